package rawsmith.parser.editing.assist;

import static rawsmith.parser.language.units.RealUnits.DAYS_IN_A_YEAR;
import static rawsmith.parser.language.units.RealUnits.TICKS_IN_A_DAY;

import java.util.Locale;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.language.units.RealUnits;

/** The game's units in familiar ones. */
final class Units {
    private Units() {}

    /** Empty where the argument is no number, or has no unit worth converting. */
    static String familiar(Argument argument) {
        if (!(argument.type() instanceof ValueType.WholeNumber type)) {
            return "";
        }
        long value = GameNumbers.read(argument.value());
        return switch (type.unit()) {
            case "temperature" ->
                number(RealUnits.celsius(value)) + " °C, " + number(RealUnits.fahrenheit(value)) + " °F";
            case "volume" -> volume(value);
            case "density" -> number(value / 1000.0) + " g/cm³, where water is 1";
            case "ticks" ->
                value < TICKS_IN_A_DAY
                        ? number(value * 24.0 / TICKS_IN_A_DAY) + " hours in fortress mode"
                        : days((double) value / TICKS_IN_A_DAY) + " in fortress mode";
            case "days" -> value < DAYS_IN_A_YEAR ? "" : days((double) value);
            default -> "";
        };
    }

    private static String volume(long cubicCentimetres) {
        double litres = cubicCentimetres / 1000.0;
        return litres < 1
                ? cubicCentimetres + " cm³: as much as " + cubicCentimetres + " g of water"
                : number(litres) + " litres: as much as " + number(litres) + " kg (" + number(litres * 2.20462)
                        + " lb) of water";
    }

    private static String days(double days) {
        return days < DAYS_IN_A_YEAR ? number(days) + " days" : number(days / DAYS_IN_A_YEAR) + " years";
    }

    private static String number(double value) {
        String text = String.format(Locale.ROOT, Math.abs(value) < 100 ? "%,.1f" : "%,.0f", value);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
