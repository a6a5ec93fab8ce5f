package rawsmith.parser.editing.overview.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.creature.TokenNesting;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;

/** The tokens of an assembled object, each with those that stand directly under it. */
public final class NestedTokens {
    private final Map<AssembledToken, TokenGroup> groups = new HashMap<>();
    private final TokenGroup root;

    public NestedTokens(ObjectMeaning object) {
        ScopedTokens tokens = object.assembled();
        TokenNesting nesting = new TokenNesting(object.object(), tokens);
        root = open(tokens.token(0));
        for (int i = 1; i < tokens.size(); i++) {
            if (tokens.spec(i) != null) {
                open(tokens.token(Math.max(0, nesting.owner(i)))).members().add(tokens.token(i));
            }
        }
    }

    private TokenGroup open(AssembledToken head) {
        return groups.computeIfAbsent(head, unused -> new TokenGroup(head, new ArrayList<>()));
    }

    /** The opening token, and what is said of the object itself. */
    public TokenGroup root() {
        return root;
    }

    /** Also for a token that a template's expansion made from one of these. */
    public TokenGroup under(AssembledToken head) {
        TokenGroup group = groups.get(head);
        if (group == null && head.call() != null) {
            group = groups.values().stream()
                    .filter(each -> each.head().source().equals(head.source()))
                    .findFirst()
                    .orElse(null);
        }
        return group != null ? group : new TokenGroup(head, List.of());
    }

    /** The object's own tokens of one name, such as its PRODUCTs. */
    public List<TokenGroup> groups(String name) {
        return root.all(name).stream().map(this::under).toList();
    }
}
