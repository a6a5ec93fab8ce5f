package rawsmith.derive;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Writes the superclass of a {@code @FromSchema} declaration: the fields that one would otherwise type by hand. */
final class SchemaFieldsWriter {
    private static final ClassName NAMED = ClassName.get(Names.ANNOTATIONS, "Named");
    private static final ClassName REST = ClassName.get(Names.ANNOTATIONS, "Rest");
    private static final ClassName VISIBILITY = ClassName.get(Names.ANNOTATIONS, "Visibility");

    private final SchemaTokens schema;

    /** Scopes include one another, so several models may hold the same record. */
    private final Set<ClassName> recordsWritten = new HashSet<>();

    SchemaFieldsWriter(SchemaTokens schema) {
        this.schema = schema;
    }

    /** The superclass, and a record for each token that has several arguments and names no record. */
    Map<ClassName, TypeSpec.Builder> write(TypeElement declaration) throws Misuse {
        String scope = Annotations.attribute(declaration, "FromSchema", "scope").get(0);
        List<SchemaTokens.Token> tokens = schema.of(scope);
        if (tokens.isEmpty()) throw new Misuse(declaration, "the schema has no tokens in a scope named " + scope);
        String model = Annotations.attribute(declaration, "Derive", "value").get(0);
        ClassName name = ClassName.get(declaration).peerClass(model + "Tokens");
        if (!declaration.getSuperclass().toString().endsWith(name.simpleName())) {
            throw new Misuse(declaration, "a @FromSchema class must extend " + name.simpleName());
        }
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc("The tokens of the schema's scope $L.\n", scope)
                .addModifiers(Modifier.ABSTRACT)
                .addAnnotation(AnnotationSpec.builder(VISIBILITY)
                        .addMember("set", "$T.Level.PACKAGE", VISIBILITY)
                        .build());
        for (String id : Annotations.attribute(declaration, "FromSchema", "id")) {
            type.addField(FieldSpec.builder(String.class, "id")
                    .addJavadoc("Its ID; for a part of a creature or a plant, the ID within that owner.\n")
                    .addAnnotation(named(List.of(id)))
                    .initializer("$S", "")
                    .build());
        }
        Map<ClassName, TypeSpec.Builder> written = new LinkedHashMap<>();
        for (SchemaTokens.Token token : tokens) type.addField(field(token, valueType(token, name, written)));
        written.put(name, type);
        return written;
    }

    private TypeName valueType(SchemaTokens.Token token, ClassName owner, Map<ClassName, TypeSpec.Builder> written) {
        if (token.arguments().isEmpty()) return TypeName.BOOLEAN;
        if (token.arguments().size() == 1)
            return token.arguments().get(0).shape().type();
        String shared = token.attributes().get("record");
        if (shared != null) return Names.ARGUMENTS.nestedClass(shared);
        String stem = token.attributes()
                .getOrDefault("field", Names.field(token.names().get(0)));
        ClassName own = owner.peerClass(Names.capitalised(stem) + "Arguments");
        if (recordsWritten.add(own)) written.put(own, record(own, token));
        return own;
    }

    private static FieldSpec field(SchemaTokens.Token token, TypeName value) {
        boolean flag = token.arguments().isEmpty();
        boolean list = token.repeats() && !flag;
        String name = Names.field(token.names().get(0));
        if (list) name += name.endsWith("s") ? "es" : "s";
        FieldSpec.Builder field = FieldSpec.builder(
                        flag ? value : list ? Names.listOf(value) : Names.nullable(value),
                        token.attributes().getOrDefault("field", name))
                .addJavadoc("$L\n", javadoc(token.description()))
                .addAnnotation(named(token.names()));
        if (token.arguments().size() == 1 && token.arguments().get(0).shape() == Shape.Simple.REST) {
            field.addAnnotation(REST);
        }
        return (list ? field.initializer("$T.of()", List.class) : field).build();
    }

    private static TypeSpec.Builder record(ClassName name, SchemaTokens.Token token) {
        MethodSpec.Builder components = MethodSpec.constructorBuilder();
        Set<String> taken = new HashSet<>();
        for (Shape.Part part : token.arguments()) {
            String component = part.name();
            for (int number = 2; !taken.add(component); number++) component = part.name() + number;
            TypeName type = part.shape().type();
            ParameterSpec.Builder parameter =
                    ParameterSpec.builder(part.optional() ? Names.nullable(type) : type, component);
            if (part.shape() == Shape.Simple.REST) parameter.addAnnotation(REST);
            components.addParameter(parameter.build());
        }
        return TypeSpec.recordBuilder(name)
                .addJavadoc("The arguments of $L.\n", token.names().get(0))
                .addModifiers(Modifier.PUBLIC)
                .recordConstructor(components.build());
    }

    private static AnnotationSpec named(List<String> tokens) {
        AnnotationSpec.Builder named = AnnotationSpec.builder(NAMED);
        tokens.forEach(token -> named.addMember("value", "$S", token));
        return named.build();
    }

    private static String javadoc(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("@", "&#64;")
                .replace("\\", "&#92;")
                .replace("*/", "*&#47;");
    }
}
