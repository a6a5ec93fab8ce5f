package rawsmith.parser.schema;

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

    static Placeholders of(@Nullable String notation) {
        if (notation == null) {
            return NONE;
        }
        return switch (notation) {
            case "!ARG" -> VARIATION;
            case "ARG" -> PLAN;
            case "ARG_" -> TEMPLATE;
            default -> throw new IllegalStateException("Unknown placeholders in the schema: " + notation);
        };
    }

    public boolean areIn(String field) {
        if (this == PLAN) {
            return field.length() == 4 && field.startsWith("ARG") && field.charAt(3) >= '1' && field.charAt(3) <= '5';
        }
        return this == VARIATION ? field.contains("!ARG") : this == TEMPLATE && field.startsWith("ARG_");
    }
}
