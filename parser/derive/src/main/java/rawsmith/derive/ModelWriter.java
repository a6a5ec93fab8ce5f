package rawsmith.derive;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the class of one model. */
final class ModelWriter {
    private ModelWriter() {}

    static TypeSpec.Builder write(Declaration model, @Nullable Family family) {
        TypeSpec.Builder type = TypeSpec.classBuilder(model.name())
                .addJavadoc(
                        "$L\n\n<p>Mutable, and for one thread at a time. Only what is marked nullable may be null.\n",
                        model.javadoc())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(ClassName.get(model.element()))
                .addSuperinterface(family == null ? Names.MODEL : family.name())
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Makes one with nothing set.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .build());
        Set<String> inherited = family == null ? Set.of() : FamilyWriter.inheritedMethods(family);
        for (Property property : model.properties()) {
            for (MethodSpec accessor : TypedAccessors.of(model.name(), property)) {
                type.addMethod(
                        inherited.contains(accessor.name())
                                ? accessor.toBuilder()
                                        .addAnnotation(Override.class)
                                        .build()
                                : accessor);
            }
            if (inherited.contains("find" + property.stem()) && property.getter() == Property.Reach.PUBLIC) {
                type.addMethod(FamilyWriter.finderOfMember(property));
            }
        }
        ByNameAccessors.addTo(type, model);
        addPicks(type, model);
        type.addMethod(copy(model)).addMethods(objectMethods(model.name()));
        return type.addMethods(Conversions.helpersFor(model.properties()));
    }

    private static void addPicks(TypeSpec.Builder type, Declaration model) {
        Map<String, List<Property>> picks = new LinkedHashMap<>();
        for (Property property : model.properties()) {
            property.picks().forEach(pick -> picks.computeIfAbsent(pick, key -> new ArrayList<>())
                    .add(property));
        }
        picks.forEach((name, properties) -> {
            MethodSpec.Builder components = MethodSpec.constructorBuilder();
            TypeSpec.Builder record = TypeSpec.recordBuilder(name)
                    .addModifiers(Modifier.PUBLIC)
                    .addJavadoc("An immutable part of a {@link $T}.\n\n", model.name());
            for (Property property : properties) {
                components.addParameter(property.setterType(), property.name());
                record.addJavadoc(
                        "@param $L $L\n",
                        property.name(),
                        property.javadoc().lines().findFirst().orElse("The " + property.token() + " token."));
            }
            ClassName recordName = model.name().nestedClass(name);
            type.addType(record.recordConstructor(components.build()).build());
            type.addMethod(MethodSpec.methodBuilder("to" + name)
                    .addJavadoc("The present values, as a {@link $T}.\n", recordName)
                    .addModifiers(Modifier.PUBLIC)
                    .returns(recordName)
                    .addStatement(
                            "return new $T($L)",
                            recordName,
                            properties.stream().map(Property::name).collect(Collectors.joining(", ")))
                    .build());
        });
    }

    private static MethodSpec copy(Declaration model) {
        MethodSpec.Builder copy = MethodSpec.methodBuilder("copy")
                .addJavadoc("A copy that changes independently.\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(model.name())
                .addStatement("$1T copy = new $1T()", model.name());
        Stream.concat(model.properties().stream().map(Property::name), model.skipped().stream())
                .forEach(name -> copy.addStatement("copy.$1L = this.$1L", name));
        return copy.addStatement("return copy").build();
    }

    private static List<MethodSpec> objectMethods(ClassName name) {
        return List.of(
                overriding("equals", TypeName.BOOLEAN)
                        .addParameter(Names.nullable(ClassName.OBJECT), "other")
                        .addStatement("return other instanceof $T that && values().equals(that.values())", name)
                        .build(),
                overriding("hashCode", TypeName.INT)
                        .addStatement("return values().hashCode()")
                        .build(),
                overriding("toString", ClassName.get(String.class))
                        .addStatement("return modelName() + values()")
                        .build());
    }

    static MethodSpec.Builder overriding(String name, TypeName returns) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(returns);
    }
}
