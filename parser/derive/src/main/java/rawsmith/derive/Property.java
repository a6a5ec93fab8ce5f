package rawsmith.derive;

import com.palantir.javapoet.TypeName;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/**
 * One declared field.
 *
 * @param tokens its token, then the other spellings of that
 * @param shape the type of one value: of an element, if the field is repeated
 * @param picks the smaller records that it is part of
 */
record Property(
        VariableElement element,
        List<String> tokens,
        Shape shape,
        Presence presence,
        Reach getter,
        Reach setter,
        List<String> picks,
        String javadoc) {
    /** Named as the run-time {@code Field.Presence}. */
    enum Presence {
        ALWAYS,
        OPTIONAL,
        REPEATED
    }

    /** Named as the annotation's {@code Visibility.Level}. */
    enum Reach {
        PUBLIC,
        PACKAGE,
        NONE;

        Modifier[] modifiers() {
            return this == PUBLIC ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
        }
    }

    String name() {
        return element.getSimpleName().toString();
    }

    String token() {
        return tokens.get(0);
    }

    boolean isFlag() {
        return shape == Shape.Simple.FLAG;
    }

    /** The name after get, set or with. A flag {@code isMetal} gives Metal, so its getter is not isIsMetal. */
    String stem() {
        return Names.capitalised(isFlag() ? name().replaceFirst("^is(?=[A-Z])", "") : name());
    }

    String getterName() {
        return (isFlag() ? "is" : "get") + stem();
    }

    /** The type of the field when it has a value. */
    TypeName presentType() {
        return presence == Presence.REPEATED ? Names.listOf(shape.type()) : shape.type();
    }

    TypeName getterType() {
        return presence == Presence.OPTIONAL ? Names.optionalOf(shape.type()) : presentType();
    }

    TypeName setterType() {
        return presence == Presence.OPTIONAL ? Names.nullable(shape.type()) : presentType();
    }
}
