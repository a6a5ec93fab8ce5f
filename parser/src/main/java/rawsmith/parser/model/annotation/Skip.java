package rawsmith.parser.model.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Leaves a field without accessors, and out of by-name access and equality. Copies still carry it. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.FIELD)
public @interface Skip {}
