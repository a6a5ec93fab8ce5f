package rawsmith.parser.objects.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.TokenSpec;

/** Which tokens replace one another, and which may change places without changing the object. */
public final class TokenRules {
    /** Tokens that act on what an earlier token of another name has set, by that name. */
    private static final Map<String, String> ACTS_ON = Map.of(
            "CHANGE_BODY_SIZE_PERC", "BODY_SIZE",
            "CHANGE_FREQUENCY_PERC", "FREQUENCY",
            "MULTIPLY_VALUE", "MATERIAL_VALUE",
            "STATE_ADJ", "STATE_NAME",
            "STATE_NAME_ADJ", "STATE_NAME",
            "SUBSELECT_SYMBOL", "SELECT_SYMBOL",
            "CULL_SYMBOL", "SELECT_SYMBOL");

    /** Each of these builds on the body, the materials or the tissues as they are at that point. */
    private static final Set<String> BUILDING_STEPS = Set.of("BODY", "BODY_DETAIL_PLAN", "BODYGLOSS", "RELSIZE");

    /** These are lists of steps from top to bottom. */
    private static final Set<String> KINDS_IN_ORDER =
            Set.of("CREATURE_VARIATION", "BODY_DETAIL_PLAN", "LAYER_SET_TEMPLATE", "TEXT_SET");

    /** Sorts after every name. */
    private static final String IN_ORDER = "~";

    private TokenRules() {}

    /** Whether a later token of the same {@link #slotOf slot} replaces this one. */
    public static boolean takesOneValue(@Nullable TokenSpec spec) {
        return spec != null && !spec.repeats() && !spec.isFlag() && spec.opens() == null && !isEditing(spec);
    }

    /** Whether it edits a creature's list of tokens, as COPY_TAGS_FROM does, rather than being one of them. */
    public static boolean isEditing(TokenSpec spec) {
        return spec.scope().name().equals("creature_editing")
                || spec.scope().name().equals("variation_edits");
    }

    /** Whether it is said of castes rather than of the creature as a whole. */
    public static boolean isOfCastes(@Nullable TokenSpec spec) {
        return spec != null && spec.scope().name().equals("caste");
    }

    /** The name, with the arguments that say what it is about: {@code ETHIC:LYING}. */
    public static String slotOf(Fields token, TokenSpec spec) {
        List<String> fields = token.fieldsFrom(0);
        return String.join(":", fields.subList(0, Math.min(fields.size(), spec.keyLength() + 1)));
    }

    /** The members of an object, with those whose order does not matter sorted. */
    static List<TokenTree> sorted(String kind, List<TokenTree> members) {
        return KINDS_IN_ORDER.contains(kind) ? members : sorted(members, TokenRules::sortKey);
    }

    static List<TokenTree> sorted(List<TokenTree> siblings, Function<TokenTree, String> key) {
        List<TokenTree> result = new ArrayList<>(siblings.size());
        Comparator<TokenTree> order = Comparator.comparing(key);
        int start = 0;
        for (TokenTree tree : siblings) {
            boolean divides = changesWhatFollows(tree);
            if (divides) {
                result.subList(start, result.size()).sort(order);
                start = result.size() + 1;
            }
            result.add(tree.children().isEmpty() ? tree : tree.withChildren(sorted(tree.children(), key)));
        }
        result.subList(start, result.size()).sort(order);
        return result;
    }

    /** An inorganic's template replaces what stands before it, and PLUS_ widens the selection for what follows. */
    private static boolean changesWhatFollows(TokenTree tree) {
        TokenSpec spec = tree.spec();
        return spec != null
                && spec.opens() == null
                && (tree.name().equals("USE_MATERIAL_TEMPLATE") || tree.name().startsWith("PLUS_"));
    }

    /** Tokens with equal keys keep their order. */
    static String sortKey(TokenTree tree) {
        TokenSpec spec = tree.spec();
        if (BUILDING_STEPS.contains(tree.name()) || (spec != null && (spec.opens() != null || spec.removes()))) {
            return IN_ORDER;
        }
        return isInAChain(tree) ? ACTS_ON.getOrDefault(tree.name(), tree.name()) : tree.slot();
    }

    /** Whether it is one of a list that means the same in any order, as PREFSTRING and BIOME are. */
    static boolean isListItem(TokenTree tree) {
        TokenSpec spec = tree.spec();
        return spec != null
                && spec.repeats()
                && !isInAChain(tree)
                && !sortKey(tree).equals(IN_ORDER);
    }

    private static boolean isInAChain(TokenTree tree) {
        return ACTS_ON.containsKey(tree.name()) || ACTS_ON.containsValue(tree.name());
    }
}
