package rawsmith.parser.checks.tokens;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;

/** The tokens of tissues and materials that a creature later removes. The game never resolves their references. */
final class RemovedLocals {
    private final Set<AssembledToken> members = Collections.newSetFromMap(new IdentityHashMap<>());

    private RemovedLocals(ObjectMeaning object) {
        ScopedTokens reading = object.assembled();
        Map<String, Integer> lastRemoval = new HashMap<>();
        for (int i = 0; i < reading.size(); i++) {
            TokenSpec spec = reading.spec(i);
            if (spec != null && spec.removes()) {
                lastRemoval.put(reading.token(i).name() + ":" + reading.token(i).field(1), i);
            }
        }
        Set<Integer> removedOwners = new HashSet<>();
        for (int i = 0; i < reading.size() && !lastRemoval.isEmpty(); i++) {
            AssembledToken token = reading.token(i);
            if (removedOwners.contains(reading.owner(i))) {
                members.add(token);
                removedOwners.add(i);
            } else if (lastRemoval.getOrDefault(removalOf(token), -1) > i) {
                removedOwners.add(i);
            }
        }
    }

    static boolean contains(ObjectMeaning object, AssembledToken token) {
        return object.derive(RemovedLocals.class, RemovedLocals::new).members.contains(token);
    }

    /** The token that would remove what this one opens. */
    private static String removalOf(AssembledToken token) {
        return switch (token.name()) {
            case "TISSUE", "USE_TISSUE", "USE_TISSUE_TEMPLATE", "SELECT_TISSUE" -> "REMOVE_TISSUE:" + token.field(1);
            case "MATERIAL", "USE_MATERIAL", "USE_MATERIAL_TEMPLATE", "SELECT_MATERIAL" ->
                "REMOVE_MATERIAL:" + token.field(1);
            default -> "";
        };
    }
}
