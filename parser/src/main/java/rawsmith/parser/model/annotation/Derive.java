package rawsmith.parser.model.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has parser/derive write a model from this declaration.
 *
 * <p>On an abstract class, the model is a public subclass with typed and by-name accessors for the class's fields,
 * inherited ones included. On a sealed class or interface, it is a sealed interface over the models of its members.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Derive {
    /** The simple name of the type to write. */
    String value();
}
