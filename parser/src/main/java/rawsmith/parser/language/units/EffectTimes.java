package rawsmith.parser.language.units;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;

/**
 * When an effect of a syndrome acts, in ticks of fortress mode after it is caught.
 *
 * @param peak null if it is at full strength from the start
 * @param end null if it never ends
 */
public record EffectTimes(long start, @Nullable Long peak, @Nullable Long end) {
    /** Reads a CE_ token. DWF_STRETCH multiplies its times in fortress mode. */
    public static EffectTimes of(Fields effect) {
        long stretch = Math.max(1, Objects.requireNonNullElse(after("DWF_STRETCH", effect, 1), 1L));
        return new EffectTimes(
                Objects.requireNonNullElse(after("START", effect, stretch), 0L),
                after("PEAK", effect, stretch),
                after("END", effect, stretch));
    }

    private static @Nullable Long after(String keyword, Fields effect, long factor) {
        for (int field = effect.fieldCount() - 2; field > 0; field--) {
            String value = effect.field(field + 1);
            if (effect.field(field).equals(keyword) && GameNumbers.isInteger(value) && GameNumbers.read(value) >= 0) {
                return GameNumbers.readInt(value) * factor;
            }
        }
        return null;
    }

    /** Such as "starts at once, peaks at 2 hours, ends at 3 days". */
    public String describe() {
        return "starts " + at(start) + (peak == null || peak == start ? "" : ", peaks " + at(peak))
                + (end == null ? ", never ends" : ", ends " + at(end));
    }

    private static String at(long ticks) {
        return ticks == 0 ? "at once" : "at " + RealUnits.duration((double) ticks);
    }
}
