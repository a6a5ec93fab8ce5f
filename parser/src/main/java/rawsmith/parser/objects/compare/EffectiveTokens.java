package rawsmith.parser.objects.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.objects.catalog.ObjectKey;
import rawsmith.parser.objects.creature.ObjectSections;
import rawsmith.parser.objects.meaning.ScopedTokens;

/**
 * What an object comes to: the tokens that reach it and each of its castes, materials and other parts, without those
 * that a later one replaces. Two objects are the same to the game if these are equal.
 */
final class EffectiveTokens {
    static final Set<String> PART_KINDS = Set.of("CASTE", "MATERIAL", "TISSUE", "GROWTH", "POSITION");

    private static final String CASTE = "CASTE";
    private static final String ALL = "ALL";

    /** By kind and ID. The ID {@code ALL} has what a part starts with if it is first named later. */
    private final Map<ObjectKey, List<TokenTree>> parts = new TreeMap<>();

    private final Map<String, Set<ObjectKey>> selected = new HashMap<>();

    private EffectiveTokens() {}

    static Map<ObjectKey, List<TokenTree>> of(ScopedTokens reading) {
        EffectiveTokens effect = new EffectiveTokens();
        TokenTree.membersOf(reading).forEach(effect::add);
        if (effect.partsOf(CASTE).size() > 1) {
            effect.parts.remove(new ObjectKey(CASTE, ALL));
        }
        effect.parts.replaceAll((part, tokens) -> TokenRules.sorted(
                lastWords(tokens),
                tree -> TokenRules.isListItem(tree) ? tree.name() + " " + tree.text() : TokenRules.sortKey(tree)));
        effect.parts.values().removeIf(List::isEmpty);
        return effect.parts;
    }

    /** The kind of part that a token opens, if it is one that tokens can return to. */
    static ValueType.@Nullable Id partOpenedBy(@Nullable TokenSpec spec) {
        ValueType.Id id = spec == null || spec.opens() == null ? null : ObjectSections.localId(spec);
        return id != null && PART_KINDS.contains(id.kind()) ? id : null;
    }

    private void add(TokenTree tree) {
        ValueType.Id id = partOpenedBy(tree.spec());
        if (id == null) {
            part(TokenRules.isOfCastes(tree.spec()) ? new ObjectKey(CASTE, ALL) : new ObjectKey("", ""))
                    .add(tree);
            return;
        }
        ObjectKey key = new ObjectKey(id.kind(), tree.field(1));
        if (id.defines()) {
            define(key, tree);
        }
        Set<ObjectKey> reached = new HashSet<>(Set.of(key));
        if (tree.name().equals("SELECT_ADDITIONAL_CASTE") || tree.name().equals("PLUS_MATERIAL")) {
            reached.addAll(selected.getOrDefault(id.kind(), Set.of()));
        } else if (key.id().equals(ALL)) {
            reached.addAll(partsOf(id.kind()));
        }
        selected.put(id.kind(), reached);
        reached.forEach(each -> part(each).addAll(tree.children()));
    }

    /** Defining a part again is no way to change it, so that stays visible as a second opening token. */
    private void define(ObjectKey key, TokenTree opener) {
        if (!parts.containsKey(key)) {
            boolean copies = opener.name().equals("USE_" + key.kind());
            List<TokenTree> start = copies
                    ? part(new ObjectKey(key.kind(), opener.field(2)))
                    : key.kind().equals(CASTE) ? part(new ObjectKey(CASTE, ALL)) : List.of();
            parts.put(key, new ArrayList<>(start));
        }
        part(key).add(opener.withChildren(List.of()));
    }

    private List<TokenTree> part(ObjectKey key) {
        List<TokenTree> start = parts.getOrDefault(new ObjectKey(key.kind(), ALL), List.of());
        return parts.computeIfAbsent(key, unused -> new ArrayList<>(start));
    }

    private List<ObjectKey> partsOf(String kind) {
        return parts.keySet().stream().filter(key -> key.kind().equals(kind)).toList();
    }

    private static List<TokenTree> lastWords(List<TokenTree> tokens) {
        List<TokenTree> kept = new ArrayList<>();
        Set<String> settled = new HashSet<>();
        for (int i = tokens.size() - 1; i >= 0; i--) {
            TokenTree tree = tokens.get(i);
            TokenSpec spec = tree.spec();
            boolean once = TokenRules.takesOneValue(spec)
                    || (spec != null && spec.isFlag() && !spec.repeats() && spec.opens() == null);
            if (!once || settled.add(tree.slot())) {
                kept.add(tree.children().isEmpty() ? tree : tree.withChildren(lastWords(tree.children())));
            }
        }
        Collections.reverse(kept);
        return kept;
    }
}
