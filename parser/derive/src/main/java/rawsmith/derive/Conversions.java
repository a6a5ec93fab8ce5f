package rawsmith.derive;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the code that turns a field into a {@code Value} and back, as loops: lambdas would slow a cold start. */
final class Conversions {
    private static final ClassName TUPLE = Names.VALUE.nestedClass("Tuple");
    private static final ClassName REPEATED = Names.VALUE.nestedClass("Repeated");

    private Conversions() {}

    static CodeBlock encode(Property property) {
        CodeBlock field = CodeBlock.of("this.$L", property.name());
        return switch (property.presence()) {
            case ALWAYS -> property.shape().encode(field);
            case OPTIONAL -> property.shape().encodeOptional(field);
            case REPEATED -> CodeBlock.of("from$LList($L)", property.shape().label(), field);
        };
    }

    /** Converts a variable called {@code value}. */
    static CodeBlock decode(Property property) {
        CodeBlock value = CodeBlock.of("value");
        return switch (property.presence()) {
            case ALWAYS -> property.shape().decode(value);
            case OPTIONAL -> property.shape().decodeOptional(value);
            case REPEATED -> CodeBlock.of("to$LList(value)", property.shape().label());
        };
    }

    /** The private methods that the code for those properties calls, each once. */
    static Collection<MethodSpec> helpersFor(List<Property> properties) {
        Set<MethodSpec> helpers = new LinkedHashSet<>();
        for (Property property : properties) {
            if (property.shape() instanceof Shape.Tuple tuple)
                helpers.addAll(List.of(fromRecord(tuple), toRecord(tuple)));
            if (property.presence() == Property.Presence.REPEATED) {
                helpers.addAll(List.of(fromList(property.shape()), toList(property.shape())));
            }
        }
        return helpers;
    }

    private static MethodSpec fromRecord(Shape.Tuple tuple) {
        List<CodeBlock> parts = new ArrayList<>();
        for (Shape.Part part : tuple.parts()) {
            CodeBlock component = CodeBlock.of("value.$L()", part.name());
            parts.add(
                    part.optional()
                            ? part.shape().encodeOptional(component)
                            : part.shape().encode(component));
        }
        return helper("from" + tuple.label(), tuple.type(), Names.VALUE)
                .addStatement("return new $T($T.of(\n$L))", TUPLE, List.class, CodeBlock.join(parts, ",\n"))
                .build();
    }

    private static MethodSpec toRecord(Shape.Tuple tuple) {
        List<CodeBlock> parts = new ArrayList<>();
        for (Shape.Part part : tuple.parts()) {
            CodeBlock argument = CodeBlock.of("tuple.at($L)", parts.size());
            parts.add(
                    part.optional()
                            ? part.shape().decodeOptional(argument)
                            : part.shape().decode(argument));
        }
        return helper("to" + tuple.label(), Names.VALUE, tuple.type())
                .addStatement("$1T tuple = ($1T) value", TUPLE)
                .addStatement("return new $T(\n$L)", tuple.type(), CodeBlock.join(parts, ",\n"))
                .build();
    }

    private static MethodSpec fromList(Shape shape) {
        return helper("from" + shape.label() + "List", Names.listOf(shape.type()), Names.VALUE)
                .addStatement("$T items = new $T<>()", Names.listOf(Names.VALUE), ArrayList.class)
                .addStatement("for ($T item : value) items.add($L)", shape.type(), shape.encode(CodeBlock.of("item")))
                .addStatement("return new $T(items)", REPEATED)
                .build();
    }

    private static MethodSpec toList(Shape shape) {
        return helper("to" + shape.label() + "List", Names.VALUE, Names.listOf(shape.type()))
                .addStatement("$T items = new $T<>()", Names.listOf(shape.type()), ArrayList.class)
                .addStatement(
                        "for ($T item : (($T) value).items()) items.add($L)",
                        Names.VALUE,
                        REPEATED,
                        shape.decode(CodeBlock.of("item")))
                .addStatement("return $T.copyOf(items)", List.class)
                .build();
    }

    private static MethodSpec.Builder helper(String name, TypeName from, TypeName to) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(from, "value")
                .returns(to);
    }
}
