package rawsmith.parser.language.schema;

/** What one field may hold. */
public sealed interface ValueType
        permits ValueType.Literal, ValueType.OneOf, ValueType.WholeNumber, ValueType.Plain, ValueType.Id, Choice {
    /** Whether the field is well formed for this type. Ranges and the targets of references are checked later. */
    boolean accepts(String field);

    /** Exactly one word. */
    record Literal(String word) implements ValueType {
        @Override
        public boolean accepts(String field) {
            return word.equals(field);
        }
    }

    /** A member of a set; {@code soft} if the game may know more than the set lists. */
    record OneOf(ValueSet set, boolean soft) implements ValueType {
        @Override
        public boolean accepts(String field) {
            return set.contains(field);
        }
    }

    /** An integer in a range; the unit is empty if it has none. */
    record WholeNumber(long min, long max, String unit) implements ValueType {
        @Override
        public boolean accepts(String field) {
            return GameNumbers.isInteger(field);
        }
    }

    /** Types with no settings. */
    enum Plain implements ValueType {
        TILE,
        TEXT,
        WORD,
        IMAGE,
        EMPTY,
        REST,
        TOKEN,
        PREFIX;

        @Override
        public boolean accepts(String field) {
            return this == TILE
                    ? GameNumbers.isInteger(field) || GameNumbers.isTileLiteral(field)
                    : (this == EMPTY) == field.isEmpty();
        }

        /** Whether it takes this field and all after it. */
        public boolean takesTheRest() {
            return this == REST || this == TOKEN || this == PREFIX;
        }
    }

    /**
     * The definition of an ID, or a reference to one.
     *
     * @param owner for {@link Reach#OWNED}, the kind of object that holds the ID; otherwise empty
     * @param soft a missing target is only a warning
     * @param above the target must be defined before the reference
     */
    record Id(boolean defines, Reach reach, String kind, String owner, boolean soft, boolean above)
            implements ValueType {
        @Override
        public boolean accepts(String field) {
            return !field.isEmpty();
        }
    }

    /** Where an ID lives. */
    enum Reach {
        /** It names an object. */
        GLOBAL,
        /** It is local to this object. */
        LOCAL,
        /** It is local to an object that was named before it. */
        OWNED,
        /** It is local to any object. */
        ANYWHERE,
        /** It is a free label, which need not be declared. */
        LABEL
    }
}
