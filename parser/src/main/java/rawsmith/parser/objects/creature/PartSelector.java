package rawsmith.parser.objects.creature;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.problem.Quote;

/** Two fields that pick body parts, such as BY_CATEGORY:HORN. */
public record PartSelector(Criterion criterion, String value) {
    public enum Criterion {
        CATEGORY("of category "),
        TYPE("of type "),
        TOKEN("with the ID ");

        private final String phrase;

        Criterion(String phrase) {
            this.phrase = phrase;
        }
    }

    public static final PartSelector ALL = new PartSelector(Criterion.CATEGORY, "ALL");

    /** The selector that starts at a field; null if it is malformed, which the schema reports. */
    public static @Nullable PartSelector at(Fields token, int field) {
        Criterion criterion =
                switch (token.field(field)) {
                    case "BY_CATEGORY", "BYCATEGORY", "CATEGORY" -> Criterion.CATEGORY;
                    case "BY_TYPE", "BYTYPE", "TYPE" -> Criterion.TYPE;
                    case "BY_TOKEN", "BYTOKEN", "TOKEN" -> Criterion.TOKEN;
                    default -> null;
                };
        String value = token.field(field + 1);
        return criterion == null || value.isEmpty() ? null : new PartSelector(criterion, value);
    }

    boolean isAll() {
        return criterion == Criterion.CATEGORY && value.equals("ALL");
    }

    /** Whether it names a type that no part can have, which the schema reports. */
    public boolean isUnknownType() {
        return criterion == Criterion.TYPE && !Schema.get().set("part_type").contains(value);
    }

    /** Words to follow "a part". */
    public String describe() {
        return isAll() ? "of any kind" : criterion.phrase + Quote.of(value);
    }
}
