package rawsmith.parser.objects.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.SpellingIndex;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.syntax.Token;

/**
 * Which object each ID leads to, by its position in load order. It depends on the opening tokens alone, so it is
 * compared by identity and outlives every edit inside an object.
 */
public final class IdIndex {
    final Map<String, Map<String, Integer>> inForce = new HashMap<>();
    final Map<Token, Integer> byHead = new HashMap<>();
    final Map<String, List<Catalog.Cut>> cutsById = new HashMap<>();
    final List<Catalog.Cut> cuts;
    final BundledIds bundled;
    final List<Finding> findings;
    final boolean[] reported;
    private final Map<String, SpellingIndex> spellings = new ConcurrentHashMap<>();

    IdIndex(CatalogBuilder.Result built, Workspace workspace) {
        cuts = built.cuts();
        bundled = built.bundled();
        findings = built.findings();
        reported = new boolean[built.drafts().size()];
        for (Catalog.Cut cut : cuts) {
            cutsById.computeIfAbsent(cut.id(), id -> new ArrayList<>()).add(cut);
        }
        for (int position = 0; position < reported.length; position++) {
            add(built.drafts().get(position), position, workspace);
        }
    }

    private void add(CatalogBuilder.PendingObject draft, int position, Workspace workspace) {
        for (Block block : draft.blocks) {
            byHead.put(block.head(), position);
            reported[position] |=
                    !draft.switchedOff && workspace.fileOf(block.head()).reported();
        }
        if (draft.inForce) {
            inForce.computeIfAbsent(draft.kind, kind -> new LinkedHashMap<>()).put(draft.id, position);
        }
    }

    /** The position of the definition in force, or -1. The kind may be a group, such as ITEM. */
    public int find(String kind, String id) {
        Map<String, Integer> ofKind = inForce.get(kind);
        if (ofKind != null) {
            return ofKind.getOrDefault(id, -1);
        }
        List<String> members = Schema.get().kindsIn(kind);
        for (int i = 0; i < members.size(); i++) {
            Integer found = inForce.getOrDefault(members.get(i), Map.of()).get(id);
            if (found != null) {
                return found;
            }
        }
        return -1;
    }

    /** The IDs of a kind or group, the bundled ones among them. */
    Set<String> ids(String kind) {
        Set<String> ids = new LinkedHashSet<>();
        for (String member : Schema.get().kindsIn(kind)) {
            ids.addAll(inForce.getOrDefault(member, Map.of()).keySet());
            ids.addAll(bundled.ids(member));
        }
        return ids;
    }

    /** The same IDs, for guessing which one was meant. */
    public SpellingIndex spelling(String kind) {
        return spellings.computeIfAbsent(kind, unused -> new SpellingIndex(() -> ids(kind)));
    }

    /** The position of the object that has a block with this first token, or -1. */
    public int positionOf(Token head) {
        return byHead.getOrDefault(head, -1);
    }

    /** Whether the object at a position has text in a reported file. */
    public boolean isReported(int position) {
        return reported[position];
    }

    /** Whether the ID is defined, or is in the bundled list that stands in for a game that is not loaded. */
    public boolean knows(String kind, String id) {
        return find(kind, id) >= 0 || bundled.kindOf(kind, id) != null;
    }
}
