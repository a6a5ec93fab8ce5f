package rawsmith.derive;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Writes a model for each declaration marked {@code @Derive}.
 *
 * <p>The annotations and the types that generated code uses live in the parser and are known here only by name, so
 * nothing of this module is needed at run time.
 */
@SupportedAnnotationTypes(Names.ANNOTATIONS + ".*")
public final class DeriveProcessor extends AbstractProcessor {
    /** Fields are inherited, so a misuse is met once for each heir but reported once. */
    private final Set<Element> reported = new HashSet<>();

    /** Declarations whose superclass was written in the last round, and so can be read in this one. */
    private final List<String> waiting = new ArrayList<>();

    private final SchemaFieldsWriter schemaFields;

    public DeriveProcessor() {
        this(SchemaTokens.bundledText());
    }

    DeriveProcessor(String schema) {
        schemaFields = new SchemaFieldsWriter(new SchemaTokens(schema));
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        DeclarationReader reader = new DeclarationReader(processingEnv.getElementUtils(), this::report);
        TypeElement derive = processingEnv.getElementUtils().getTypeElement(Names.ANNOTATIONS + ".Derive");
        if (derive == null) return false;
        List<TypeElement> declarations = readyDeclarations(round, derive);
        Map<TypeElement, Family> familyOf = new HashMap<>();
        for (TypeElement type : declarations) {
            if (!type.getModifiers().contains(Modifier.SEALED)) continue;
            reader.family(type).ifPresent(family -> {
                for (Declaration member : family.members()) {
                    if (familyOf.put(member.element(), family) != null) {
                        report(new Misuse(member.element(), "a model can belong to one family only"));
                    }
                }
                write(type, family.name(), FamilyWriter.write(family));
            });
        }
        for (TypeElement type : declarations) {
            if (type.getModifiers().contains(Modifier.SEALED)) continue;
            reader.model(type)
                    .ifPresent(model -> write(type, model.name(), ModelWriter.write(model, familyOf.get(type))));
        }
        reportStrayAnnotations(annotations, round, reader);
        return false;
    }

    /** Writes the fields that come from the schema, and leaves the declarations that inherit them to the next round. */
    private List<TypeElement> readyDeclarations(RoundEnvironment round, TypeElement derive) {
        List<TypeElement> ready = new ArrayList<>();
        waiting.forEach(name -> ready.add(processingEnv.getElementUtils().getTypeElement(name)));
        waiting.clear();
        for (TypeElement type : ElementFilter.typesIn(round.getElementsAnnotatedWith(derive))) {
            if (!Annotations.has(type, "FromSchema")) {
                ready.add(type);
                continue;
            }
            try {
                schemaFields.write(type).forEach((name, written) -> write(type, name, written));
                waiting.add(type.getQualifiedName().toString());
            } catch (Misuse misuse) {
                report(misuse);
            }
        }
        return ready;
    }

    private void reportStrayAnnotations(
            Set<? extends TypeElement> annotations, RoundEnvironment round, DeclarationReader reader) {
        for (TypeElement annotation : annotations) {
            for (VariableElement field : ElementFilter.fieldsIn(round.getElementsAnnotatedWith(annotation))) {
                if (!reader.hasMet(field)
                        && reported.isEmpty()
                        && !isInRecord(field)
                        && !isWaiting(field.getEnclosingElement())) {
                    report(new Misuse(
                            field,
                            "@" + annotation.getSimpleName() + " belongs on an instance field of a @Derive class"));
                }
            }
            for (TypeElement type : ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))) {
                if (reported.isEmpty()
                        && !isWaiting(type)
                        && annotation.getSimpleName().contentEquals("Visibility")
                        && ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                                .noneMatch(reader::hasMet)) {
                    report(new Misuse(type, "@Visibility belongs on a class that declares fields of a model"));
                }
            }
        }
    }

    private boolean isWaiting(@Nullable Element element) {
        return element instanceof TypeElement type
                && waiting.contains(type.getQualifiedName().toString());
    }

    private static boolean isInRecord(VariableElement field) {
        return field.getEnclosingElement() instanceof TypeElement owner && owner.getKind() == ElementKind.RECORD;
    }

    private void write(TypeElement origin, ClassName name, TypeSpec.Builder type) {
        type.addOriginatingElement(origin).addAnnotation(Names.GENERATED);
        try {
            JavaFile.builder(name.packageName(), type.build())
                    .addFileComment("Written by parser/derive from $L. Change that, not this.", origin.getSimpleName())
                    .indent("    ")
                    .skipJavaLangImports(true)
                    .build()
                    .writeTo(processingEnv.getFiler());
        } catch (IOException e) {
            report(new Misuse(origin, "cannot write " + name + ": " + e.getMessage()));
        }
    }

    private void report(Misuse misuse) {
        if (reported.add(misuse.element())) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, misuse.getMessage(), misuse.element());
        }
    }
}
