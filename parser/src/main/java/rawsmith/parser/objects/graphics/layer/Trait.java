package rawsmith.parser.objects.graphics.layer;

/**
 * One fact about an individual that a condition can ask for.
 *
 * @param owner the tissue, body part or item that the fact is about; empty if it is about the whole individual
 * @param name which one of its kind, such as a syndrome class; empty if there is only one
 */
public record Trait(Kind kind, String owner, String name) {
    public static final String YES = "YES";
    public static final String NO = "NO";
    /** The value of a trait that an individual lacks, such as the dye of an undyed cloak. */
    public static final String NONE = "NONE";

    public static final String ADULT = "ADULT";
    public static final String CHILD = "CHILD";
    public static final String BABY = "BABY";

    public static final Trait CASTE = of(Kind.CASTE);
    public static final Trait AGE = of(Kind.AGE);
    public static final Trait GHOST = of(Kind.GHOST);
    public static final Trait PROFESSION = of(Kind.PROFESSION);

    /** The kinds of fact, in the order that a form shows them. Appearance modifiers count 100 as average. */
    public enum Kind {
        CASTE("caste", NONE),
        AGE("age", ADULT),
        PROFESSION("profession", "STANDARD"),
        GHOST("ghost", NO),
        HAUL_COUNT("items carried", "0"),
        BODY_SIZE("body size", "0"),
        SYNDROME("syndrome", NO),
        RANDOM_PART("random part", "1"),
        TISSUE_PRESENT("present", YES),
        TISSUE_COLOR("colour", NONE),
        TISSUE_LENGTH("length", "100"),
        TISSUE_DENSITY("density", "100"),
        TISSUE_CURLINESS("curliness", "100"),
        TISSUE_SHAPING("styling", NONE),
        PART_MISSING("missing", NO),
        PART_SCARRED("scarred", NO),
        PART_MODIFIER("feature", "100"),
        /** One of the loaded materials, which settles the next two. No condition asks for it. */
        ITEM_SUBSTANCE("made of", NONE),
        ITEM_MATERIAL("material", NONE),
        ITEM_COLOR("colour", NONE),
        ITEM_DYE("dye", NONE),
        ITEM_QUALITY("quality", "0"),
        ITEM_DAMAGE("wear", "0"),
        ITEM_ARTIFACT("artifact", NO),
        ITEM_FLAG("property", NO);

        private final String label;
        private final String usual;

        Kind(String label, String usual) {
            this.label = label;
            this.usual = usual;
        }

        /** The value when nothing is said. */
        public String usual() {
            return usual;
        }

        public boolean isYesOrNo() {
            return usual.equals(YES) || usual.equals(NO);
        }
    }

    public static Trait of(Kind kind) {
        return new Trait(kind, "", "");
    }

    public static Trait syndrome(String syndromeClass) {
        return new Trait(Kind.SYNDROME, "", syndromeClass);
    }

    /** The same fact about a worn item. */
    public Trait about(Item item) {
        return new Trait(kind, item.key(), name);
    }

    /** What to call the fact among others of its owner. */
    public String label() {
        return name.isEmpty() ? kind.label : name;
    }

    /** The fact in a sentence. */
    public String phrase() {
        String what = name.isEmpty() ? kind.label : kind.label + " " + name;
        return owner.isEmpty() ? what : owner + " " + what;
    }

    // Written out because a record's own are slow to link, and every check of a layered creature compares traits.
    @Override
    public boolean equals(Object other) {
        return other instanceof Trait trait
                && kind == trait.kind
                && owner.equals(trait.owner)
                && name.equals(trait.name);
    }

    @Override
    public int hashCode() {
        return (kind.hashCode() * 31 + owner.hashCode()) * 31 + name.hashCode();
    }
}
