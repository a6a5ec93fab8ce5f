package rawsmith.parser.model.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a text that takes all of a token's remaining arguments, with the colons between them. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.FIELD)
public @interface Rest {}
