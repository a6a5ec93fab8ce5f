package rawsmith.parser.model.annotation;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a field's token, where that is not the field's name in capitals ({@code tileDim} is TILE_DIM). */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.FIELD)
public @interface Named {
    /** The token's name, then any other spellings of it. */
    String[] value();
}
