package rawsmith.derive;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Writes the getter, the chainable setters, {@code with} and {@code without} of one property. */
final class TypedAccessors {
    private final ClassName model;
    private final Property property;

    private TypedAccessors(ClassName model, Property property) {
        this.model = model;
        this.property = property;
    }

    static List<MethodSpec> of(ClassName model, Property property) {
        TypedAccessors accessors = new TypedAccessors(model, property);
        List<MethodSpec> methods = new ArrayList<>();
        if (property.getter() != Property.Reach.NONE) methods.add(accessors.getter());
        if (property.setter() == Property.Reach.NONE) return methods;
        methods.add(accessors.setter());
        if (property.presence() == Property.Presence.REPEATED) methods.add(accessors.adder());
        methods.add(accessors.with());
        if (property.isFlag() || property.presence() != Property.Presence.ALWAYS) methods.add(accessors.without());
        return methods;
    }

    /** The start of a getter, shared with the family's abstract one. */
    static MethodSpec.Builder getterHead(Property property) {
        return MethodSpec.methodBuilder(property.getterName())
                .addJavadoc(
                        "$L\n",
                        property.javadoc().isEmpty() ? "The " + property.token() + " token." : property.javadoc())
                .addModifiers(property.getter().modifiers())
                .returns(property.getterType());
    }

    /** The start of a setter, shared with the family's abstract one. */
    static MethodSpec.Builder setterHead(ClassName owner, Property property) {
        return changingMethod(owner, property, "set", "Sets %s, and returns this.")
                .addParameter(property.setterType(), "value");
    }

    private static MethodSpec.Builder changingMethod(ClassName owner, Property property, String verb, String sentence) {
        String carried = property.javadoc().isEmpty() ? "" : "\n\n<p>" + property.javadoc();
        return MethodSpec.methodBuilder(verb + property.stem())
                .addJavadoc("$L$L\n", sentence.replace("%s", "{@code " + property.name() + "}"), carried)
                .addModifiers(property.setter().modifiers())
                .returns(owner);
    }

    private MethodSpec getter() {
        CodeBlock value = property.presence() == Property.Presence.OPTIONAL
                ? CodeBlock.of("$T.ofNullable($L)", Optional.class, property.name())
                : CodeBlock.of("$L", property.name());
        return getterHead(property).addStatement("return $L", value).build();
    }

    private MethodSpec setter() {
        CodeBlock value = CodeBlock.of("value");
        if (property.presence() == Property.Presence.REPEATED) {
            value = CodeBlock.of("$T.copyOf(value)", List.class);
        } else if (property.presence() == Property.Presence.ALWAYS
                && !property.presentType().isPrimitive()) {
            value = CodeBlock.of("$T.requireNonNull(value)", Objects.class);
        }
        return setterHead(model, property)
                .addStatement("this.$L = $L", property.name(), value)
                .addStatement("return this")
                .build();
    }

    private MethodSpec adder() {
        return changingMethod(model, property, "addTo", "Appends to %s, and returns this.")
                .addParameter(property.shape().type(), "value")
                .addStatement("$T longer = new $T<>(this.$L)", property.presentType(), ArrayList.class, property.name())
                .addStatement("longer.add(value)")
                .addStatement("return set$L(longer)", property.stem())
                .build();
    }

    private MethodSpec with() {
        MethodSpec.Builder with = changingMethod(model, property, "with", "A copy with %s set.");
        if (!property.isFlag()) with.addParameter(property.presentType(), "value");
        return with.addStatement("return copy().set$L($L)", property.stem(), property.isFlag() ? "true" : "value")
                .build();
    }

    private MethodSpec without() {
        CodeBlock nothing =
                switch (property.presence()) {
                    case ALWAYS -> CodeBlock.of("false");
                    case OPTIONAL -> CodeBlock.of("null");
                    case REPEATED -> CodeBlock.of("$T.of()", List.class);
                };
        return changingMethod(model, property, "without", "A copy without %s.")
                .addStatement("return copy().set$L($L)", property.stem(), nothing)
                .build();
    }
}
