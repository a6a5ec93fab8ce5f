package rawsmith.parser.language.schema;

import org.jspecify.annotations.Nullable;

/** Text that is filled in when a variation, plan or template is used, and so cannot be checked where it is written. */
public enum Placeholders {
    NONE,
    /** !ARG1 and so on, anywhere in a field of a creature variation. */
    VARIATION,
    /** The whole fields ARG1 to ARG5 of a body detail plan. */
    PLAN,
    /** Fields starting with ARG_ in a layer set template. */
    TEMPLATE;

    /** What stands before the number of a variation's argument. */
    public static final String VARIATION_PREFIX = "!ARG";

    static Placeholders of(@Nullable String notation) {
        if (notation == null) {
            return NONE;
        }
        return switch (notation) {
            case VARIATION_PREFIX -> VARIATION;
            case "ARG" -> PLAN;
            case "ARG_" -> TEMPLATE;
            default -> throw new IllegalStateException("Unknown placeholders in the schema: " + notation);
        };
    }

    public boolean areIn(String field) {
        if (this == PLAN) {
            return planArgument(field) > 0;
        }
        return this == VARIATION ? field.contains(VARIATION_PREFIX) : this == TEMPLATE && field.startsWith("ARG_");
    }

    /** The number in a field that is one of ARG1 to ARG5; otherwise 0. */
    public static int planArgument(String field) {
        int number = field.length() == 4 && field.startsWith("ARG") ? field.charAt(3) - '0' : 0;
        return number >= 1 && number <= 5 ? number : 0;
    }

    /** The number in a field that is !ARG and a number, and nothing more; otherwise 0. */
    public static int variationArgument(String field) {
        if (!field.startsWith(VARIATION_PREFIX)) {
            return 0;
        }
        String number = field.substring(VARIATION_PREFIX.length());
        return number.matches("[0-9]{1,4}") ? Integer.parseInt(number) : 0;
    }
}
