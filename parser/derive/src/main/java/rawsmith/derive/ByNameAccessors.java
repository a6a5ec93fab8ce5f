package rawsmith.derive;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes a model's list of fields, and the switches that reach them by name. {@code Model} builds the rest on these. */
final class ByNameAccessors {
    private static final ClassName DONE = Names.RESULT.nestedClass("Done");
    private static final ClassName NO_SUCH_FIELD = Names.RESULT.nestedClass("NoSuchField");

    private ByNameAccessors() {}

    static void addTo(TypeSpec.Builder type, Declaration model) {
        TypeName fields = Names.listOf(Names.FIELD);
        CodeBlock entries =
                model.properties().stream().map(ByNameAccessors::field).collect(CodeBlock.joining(",\n"));
        type.addField(FieldSpec.builder(fields, "FIELDS", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer("$T.of(\n$>$>$L$<$<)", List.class, entries)
                        .build())
                .addMethod(ModelWriter.overriding("modelName", ClassName.get(String.class))
                        .addStatement("return $S", model.name().simpleName())
                        .build())
                .addMethod(ModelWriter.overriding("fields", fields)
                        .addStatement("return FIELDS")
                        .build())
                .addMethod(setToken(model))
                .addMethod(get(model))
                .addMethod(set(model))
                .addMethod(take(model));
    }

    private static CodeBlock field(Property property) {
        List<Shape.Part> parts = property.shape() instanceof Shape.Tuple tuple
                ? tuple.parts()
                : property.isFlag() ? List.of() : List.of(new Shape.Part("", (Shape.Simple) property.shape(), false));
        CodeBlock types = parts.stream()
                .map(part ->
                        CodeBlock.of("$T.Type.$L", Names.FIELD, part.shape().name()))
                .collect(CodeBlock.joining(", "));
        long required = parts.stream().filter(part -> !part.optional()).count();
        return CodeBlock.of(
                "new $1T($2S, $4T.of($7L), $1T.Presence.$3L, $4T.of($5L), $6L)",
                Names.FIELD,
                property.token(),
                property.presence(),
                List.class,
                types,
                required,
                quoted(property.tokens().subList(1, property.tokens().size())));
    }

    private static MethodSpec setToken(Declaration model) {
        MethodSpec.Builder method = byName("setToken", TypeName.BOOLEAN);
        List<Property> flags =
                model.properties().stream().filter(Property::isFlag).toList();
        if (flags.isEmpty()) return method.addStatement("return false").build();
        method.beginControlFlow("switch (name)");
        flags.forEach(flag -> method.addStatement("case $L -> this.$L = true", quoted(flag.tokens()), flag.name()));
        return method.beginControlFlow("default ->")
                .addStatement("return false")
                .endControlFlow()
                .endControlFlow()
                .addStatement("return true")
                .build();
    }

    private static MethodSpec get(Declaration model) {
        MethodSpec.Builder method = byName("get", Names.RESULT).addCode("return switch (name) {\n$>");
        for (Property property : model.properties()) {
            method.addStatement("case $L -> new $T($L)", quoted(property.tokens()), DONE, Conversions.encode(property));
        }
        return method.addStatement("default -> new $T(name)", NO_SUCH_FIELD)
                .addCode("$<};\n")
                .build();
    }

    private static MethodSpec set(Declaration model) {
        MethodSpec.Builder method = byName("set", Names.RESULT)
                .addParameter(Names.VALUE, "value")
                .addStatement("$T field = field(name).orElse(null)", Names.FIELD)
                .addStatement("if (field == null) return new $T(name)", NO_SUCH_FIELD)
                .addStatement(
                        "if (!field.accepts(value)) return new $T(field, value)", Names.RESULT.nestedClass("WrongType"))
                .beginControlFlow("switch (name)");
        for (Property property : model.properties()) {
            method.addStatement(
                    "case $L -> this.$L = $L",
                    quoted(property.tokens()),
                    property.name(),
                    Conversions.decode(property));
        }
        return method.addStatement("default -> throw new $T(name)", AssertionError.class)
                .endControlFlow()
                .addStatement("return new $T(value)", DONE)
                .build();
    }

    private static MethodSpec take(Declaration model) {
        return byName("take", Names.RESULT)
                .addStatement("$T initial = new $T().get(name)", Names.RESULT, model.name())
                .addStatement("return initial instanceof $T done ? replace(name, done.value()) : initial", DONE)
                .build();
    }

    private static CodeBlock quoted(List<String> names) {
        return names.stream().map(name -> CodeBlock.of("$S", name)).collect(CodeBlock.joining(", "));
    }

    private static MethodSpec.Builder byName(String method, TypeName returns) {
        return ModelWriter.overriding(method, returns).addParameter(String.class, "name");
    }
}
