package rawsmith.parser.model.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Has parser/derive write the superclass of this declaration, with a field for each token of one scope. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface FromSchema {
    /** The name of the scope in the schema. */
    String scope();

    /** The token under which the object's own ID is kept, in a field {@code id}. By default there is no such field. */
    String id() default "";
}
