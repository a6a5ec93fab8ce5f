package rawsmith.app.features.safety;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Moments as the user's clock showed them. */
final class Times {
    private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm:ss", Locale.ENGLISH);

    private Times() {}

    static String describe(Instant time) {
        return FORMAT.format(time.atZone(ZoneId.systemDefault()));
    }
}
