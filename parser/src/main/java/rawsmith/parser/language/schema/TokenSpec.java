package rawsmith.parser.language.schema;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;

/** What the schema says of one token in one scope. */
public final class TokenSpec {
    /** What a token does to the object around it. */
    public enum Role {
        /** It belongs to the object that is open. */
        MEMBER,
        DEFINES,
        SELECTS,
        CUTS,
        /** It starts a block that defines no ID, as CREATURE_GRAPHICS does. */
        STARTS
    }

    private record Parsed(List<Parameter> parameters, boolean usesLocalIds, @Nullable ValueType nameType) {}

    private final Schema schema;
    private final String name;
    private final Scope scope;
    private final String group;
    private final SchemaLine entry;
    private final Versions versions;
    private final Role role;
    private final String kind;
    private final @Nullable Scope opens;
    private final @Nullable Scope closes;
    private final boolean flag;
    private final boolean unsure;
    private final boolean removes;
    private final List<String> ascending;
    private final Lazy<Parsed> parsed;
    private volatile @Nullable List<Rule> rules;

    TokenSpec(Schema schema, String name, Scope scope, String group, SchemaLine entry) {
        this.schema = schema;
        // A token of a file has its name interned too.
        this.name = name.intern();
        this.scope = scope;
        this.group = group;
        this.entry = entry;
        Attributes attributes = entry.attributes();
        versions = attributes.versions();
        role = attributes.has("defines")
                ? Role.DEFINES
                : attributes.has("selects")
                        ? Role.SELECTS
                        : attributes.has("cuts") ? Role.CUTS : attributes.has("starts") ? Role.STARTS : Role.MEMBER;
        opens = attributes.has("opens") ? schema.scope(attributes.required("opens")) : null;
        closes = attributes.has("closes") ? schema.scope(attributes.required("closes")) : null;
        flag = entry.signature().isEmpty();
        kind = role == Role.MEMBER
                ? ""
                : attributes.required(role.name().toLowerCase(Locale.ROOT)).intern();
        unsure = attributes.has("unsure");
        removes = attributes.has("removes");
        ascending = FixedList.copyOf(
                attributes.has("ascending")
                        ? SchemaLine.split(attributes.required("ascending").replace('_', ' '), ',')
                        : List.of());
        parsed = new Lazy<>() {
            @Override
            Parsed compute() {
                List<Parameter> parameters = SignatureParser.parse(schema, entry.signature());
                Parameter named = name.startsWith("<")
                        ? SignatureParser.parse(schema, name.substring(1, name.length() - 1))
                                .get(0)
                        : null;
                return new Parsed(
                        parameters,
                        usesLocalIds(parameters),
                        named instanceof Parameter.Slot slot ? slot.types().get(0) : null);
            }
        };
    }

    private static boolean usesLocalIds(List<Parameter> parameters) {
        for (Parameter parameter : parameters) {
            if ((parameter instanceof Parameter.Slot slot && usesLocalIds(slot))
                    || (parameter instanceof Parameter.Group group && usesLocalIds(group.parameters()))
                    || (parameter instanceof Parameter.Compound compound && usesLocalIds(compound.parameters()))) {
                return true;
            }
        }
        return false;
    }

    // Choices are many and large, so any choice counts rather than being searched.
    private static boolean usesLocalIds(Parameter.Slot slot) {
        for (ValueType type : slot.types()) {
            if (type instanceof Choice || (type instanceof ValueType.Id id && id.reach() == ValueType.Reach.LOCAL)) {
                return true;
            }
        }
        return false;
    }

    /** The name; for a family of names, the prefix and a star, or {@code <name:TYPE>}. */
    public String name() {
        return name;
    }

    /** Whether this stands for a family of names. */
    public boolean isPattern() {
        return name.endsWith("*") || name.startsWith("<");
    }

    /** For a {@code <name:TYPE>} pattern, the type of the name; otherwise null. */
    public @Nullable ValueType nameType() {
        return name.charAt(0) == '<' ? parsed.get().nameType : null;
    }

    /** Whether a token belongs to this family. One whose name could be any ID must also have the right arguments. */
    public boolean matchesName(Fields token) {
        ValueType type = nameType();
        if (type == null) {
            return name.endsWith("*") && token.name().regionMatches(0, name, 0, name.length() - 1);
        }
        return type.accepts(token.name())
                && (!(type instanceof ValueType.Id) || Match.of(this, token).fits());
    }

    /** The scope that declares it, which may be included in others. */
    public Scope scope() {
        return scope;
    }

    /** Its heading in the inspector and the reference; may be empty. */
    public String group() {
        return group;
    }

    public String description() {
        return entry.description();
    }

    /** The arguments that the game assumes when the token is left out; empty if none are known. */
    public String defaultValue() {
        return entry.attributes().values().getOrDefault("default", "");
    }

    /** The rules of which it may be the subject. */
    public List<Rule> rules() {
        List<Rule> known = rules;
        if (known == null) {
            known = schema.rulesAbout(this);
            rules = known;
        }
        return known;
    }

    /** Its default and its rules, a sentence each. */
    public List<String> advice() {
        return RuleSentences.about(this, null, Integer.MAX_VALUE);
    }

    /** As much of {@link #advice} as fits a tooltip. Given a token, rules for other arguments are left out. */
    public List<String> briefAdvice(@Nullable Fields token) {
        return RuleSentences.about(this, token, RuleSentences.MOST_IN_A_TOOLTIP);
    }

    public Versions versions() {
        return versions;
    }

    public List<Parameter> parameters() {
        return parsed.get().parameters;
    }

    public boolean isFlag() {
        return flag;
    }

    /** False if no argument can define or name an ID local to the object. */
    public boolean mayUseLocalIds() {
        return parsed.get().usesLocalIds;
    }

    boolean definesLocal(String localKind) {
        return entry.signature().contains("=.")
                && (localKind.isEmpty() || (entry.signature() + " ").contains("=." + localKind + " "));
    }

    public Role role() {
        return role;
    }

    /** The kind of object that it defines, selects, cuts or starts; empty for a member. */
    public String kind() {
        return kind;
    }

    public @Nullable Scope opens() {
        return opens;
    }

    public @Nullable Scope closes() {
        return closes;
    }

    /** Whether occurrences add up, rather than the last one winning. */
    public boolean repeats() {
        return entry.attributes().has("repeats");
    }

    /** How many leading arguments tell its occurrences apart; 0 if none do. */
    public int keyLength() {
        return entry.attributes().has("key")
                ? Integer.parseInt(entry.attributes().required("key"))
                : 0;
    }

    /** The names of integer arguments that must not decrease. */
    public List<String> ascending() {
        return ascending;
    }

    public boolean isRequired() {
        return entry.attributes().has("required");
    }

    public boolean isUnsure() {
        return unsure;
    }

    /** Whether the local ID that it names is gone after it. */
    public boolean removes() {
        return removes;
    }

    /** Whether defining the same local ID again is in order. */
    public boolean reopens() {
        return entry.attributes().has("reopens");
    }

    @Override
    public String toString() {
        return scope.name() + "." + name;
    }
}
