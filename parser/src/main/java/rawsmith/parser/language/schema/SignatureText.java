package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Writes a token's parameters the way a manual would. */
public final class SignatureText {
    private static final int MOST_LISTED = 6;

    private SignatureText() {}

    /** Such as {@code [MAXAGE:min:max]}; what may be left out is in parentheses, and "..." marks what repeats. */
    public static String of(TokenSpec spec) {
        return "[" + spec.name() + of(spec.parameters()) + "]";
    }

    /** The parameters alone, each after a colon. */
    public static String of(List<Parameter> parameters) {
        StringBuilder text = new StringBuilder();
        for (Parameter parameter : parameters) {
            if (parameter instanceof Parameter.Slot slot) {
                text.append(':')
                        .append(
                                slot.types().size() == 1 && slot.types().get(0) instanceof ValueType.Literal only
                                        ? only.word()
                                        : slot.name());
            } else if (parameter instanceof Parameter.Compound compound) {
                text.append(of(compound.parameters()));
            } else if (parameter instanceof Parameter.Group group) {
                String inner = of(group.parameters()) + (group.repeats() ? "..." : "");
                text.append(group.optional() ? "(" + inner + ")" : inner);
            }
        }
        return text.toString();
    }

    /** What a slot takes, in words, such as "a whole number from 0 to 7, or NONE". */
    public static String describe(Parameter.Slot slot) {
        List<String> parts = new ArrayList<>();
        for (ValueType type : slot.types()) {
            parts.add(describe(type));
        }
        return either(parts);
    }

    /** Joins alternatives with commas and a last "or". */
    public static String either(List<String> parts) {
        int last = parts.size() - 1;
        return last < 1 ? String.join("", parts) : String.join(", ", parts.subList(0, last)) + " or " + parts.get(last);
    }

    /** A kind or a set's name as ordinary words: "material template" for MATERIAL_TEMPLATE. */
    public static String words(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String describe(ValueType type) {
        if (type instanceof ValueType.Literal literal) {
            return literal.word();
        } else if (type instanceof ValueType.OneOf oneOf) {
            return members(oneOf.set().name(), oneOf.set().words());
        } else if (type instanceof Choice choice) {
            return members(choice.name(), unlikeFirst(choice));
        } else if (type instanceof ValueType.WholeNumber number) {
            return "a whole number" + range(number);
        } else if (type instanceof ValueType.Id id) {
            return (id.defines() ? "a new " : "an existing ") + words(id.kind());
        }
        return switch ((ValueType.Plain) type) {
            case TILE -> "a tile (0 to 255, or one character between apostrophes)";
            case TEXT, REST -> "text";
            case WORD -> "a code word";
            case IMAGE -> "the path of an image under graphics/";
            case EMPTY -> "nothing";
            case TOKEN -> "a creature token";
            case PREFIX -> "the start of a creature token";
        };
    }

    /** In a long list, a key of another arm comes second, so that the two examples are not two spellings of one. */
    private static Set<String> unlikeFirst(Choice choice) {
        List<String> keys = new ArrayList<>(choice.keys());
        for (int i = 1; keys.size() > MOST_LISTED && i < keys.size(); i++) {
            if (!Objects.equals(choice.arm(keys.get(i)), choice.arm(keys.get(0)))) {
                keys.add(1, keys.remove(i));
                break;
            }
        }
        return new LinkedHashSet<>(keys);
    }

    private static String members(String name, Set<String> words) {
        List<String> all = new ArrayList<>(words);
        return all.size() <= MOST_LISTED
                ? either(all)
                : "one of " + all.size() + " " + words(name) + " words, such as " + either(all.subList(0, 2));
    }

    private static String range(ValueType.WholeNumber number) {
        if (number.max() >= Integer.MAX_VALUE) {
            return number.min() <= Integer.MIN_VALUE ? "" : " from " + number.min() + " up";
        }
        return number.min() <= Integer.MIN_VALUE
                ? " up to " + number.max()
                : " from " + number.min() + " to " + number.max();
    }
}
