package rawsmith.parser.language.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** The game's numbers in everyday units. Times are those of fortress mode. */
public final class RealUnits {
    public static final int TICKS_IN_A_DAY = 1200;
    public static final int DAYS_IN_A_MONTH = 28;
    public static final int DAYS_IN_A_YEAR = 336;

    /** The temperature that stands for none. */
    public static final int NO_TEMPERATURE = 60_001;

    public static final List<String> SEASONS = List.of("spring", "summer", "autumn", "winter");

    /** Water freezes at this temperature, and a degree is as large as a Fahrenheit one. */
    private static final int FREEZING = 10_000;

    /** A gait's speed times its km/h, as the game's own table of gaits has it. */
    private static final double GAIT_CONSTANT = 8775;

    private static final List<String> THIRDS = List.of("early ", "mid-", "late ");

    private RealUnits() {}

    /** Two significant figures below 10, and whole numbers from there, with thousands marked. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "?";
        }
        if (Math.abs(value) >= 10) {
            return String.format(Locale.ROOT, "%,.0f", value);
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(2, RoundingMode.HALF_UP))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Such as "1 day" or "2.5 days". */
    public static String count(double value, String unit) {
        String number = number(value);
        return number + " " + unit + (number.equals("1") ? "" : "s");
    }

    public static double celsius(long temperature) {
        return (temperature - FREEZING) / 1.8;
    }

    public static double fahrenheit(long temperature) {
        return temperature - FREEZING + 32.0;
    }

    public static String temperature(long temperature) {
        return temperature == NO_TEMPERATURE ? "none" : number((double) Math.round(celsius(temperature))) + " °C";
    }

    public static double kmPerHour(long gaitSpeed) {
        return GAIT_CONSTANT / gaitSpeed;
    }

    /** Of a gait, whose speed must be above 0. */
    public static String speed(long gaitSpeed) {
        return number(kmPerHour(gaitSpeed)) + " km/h";
    }

    /** A rough figure, which takes flesh to be as dense as water. */
    public static double bodyKilograms(double size) {
        return size / 1000;
    }

    /** The game drops the last digit of an item's SIZE. */
    public static double itemKilograms(long size, long density) {
        return (double) (size - size % 10) * density / 1_000_000;
    }

    /** In kilograms, or in grams where those would be a small fraction. */
    public static String mass(double kilograms) {
        return kilograms < 0.1 ? number(kilograms * 1000) + " g" : number(kilograms) + " kg";
    }

    public static String density(long density) {
        return BigDecimal.valueOf(density, 3).stripTrailingZeros().toPlainString() + " g/cm³";
    }

    public static double days(double ticks) {
        return ticks / TICKS_IN_A_DAY;
    }

    /** In minutes, hours, days or years, whichever suits. */
    public static String duration(double ticks) {
        double days = days(ticks);
        if (days * 24 < 1) {
            return count(days * 24 * 60, "minute");
        }
        if (days < 1) {
            return count(days * 24, "hour");
        }
        return days < DAYS_IN_A_YEAR ? count(days, "day") : count(days / DAYS_IN_A_YEAR, "year");
    }

    /** The month in which a tick of the year falls, such as "late summer". */
    public static String timeOfYear(long tick) {
        int month = (int) Math.max(0, Math.min(11, tick / TICKS_IN_A_DAY / DAYS_IN_A_MONTH));
        return THIRDS.get(month % 3) + SEASONS.get(month / 3);
    }

    /** From one tick of the year to another. */
    public static String partOfYear(long start, long end) {
        String first = timeOfYear(start);
        String last = timeOfYear(end - 1);
        return first.equals(last) ? first : first + " to " + last;
    }
}
