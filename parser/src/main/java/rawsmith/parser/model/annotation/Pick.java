package rawsmith.parser.model.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Picks a field for smaller records, nested in the model: "Summary" gives {@code Summary} and {@code toSummary()}. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.FIELD)
public @interface Pick {
    /** The simple names of the records. */
    String[] value();
}
