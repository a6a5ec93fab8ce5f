package rawsmith.parser.objects.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ModRelations;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.syntax.Token;

/** Every definition, SELECT and CUT of one ID in load order, and what came of each. */
public final class ObjectHistory {
    /** One block, with the index of its mod in the workspace as {@code place}. */
    public record Step(int place, Mod mod, Block block) {
        /** The tokens after the opening one. */
        public List<Token> members() {
            return block.tokens().subList(1, block.tokens().size());
        }

        public boolean is(TokenSpec.Role role) {
            return block.role() == role;
        }

        // A mod's own equals and hashCode would go through all its files.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Step step && block.equals(step.block);
        }

        @Override
        public int hashCode() {
            return block.hashCode();
        }
    }

    /** A patch, or a definition that had replaced an earlier one, and the CUT that costs it its effect. */
    public record Loss(Step lost, Step cut) {}

    /** A definition that met another still in force. */
    public record Repeat(Step first, Step second) {}

    private final ObjectKey key;
    private final boolean bundled;
    private final List<Step> steps;
    private final List<Step> standing = new ArrayList<>();
    private final List<Loss> losses = new ArrayList<>();
    private final List<Repeat> repeats = new ArrayList<>();
    private final List<Step> withoutTarget = new ArrayList<>();
    private @Nullable Step definition;
    private @Nullable Step lastCut;
    private boolean exists;

    private ObjectHistory(ObjectKey key, List<Step> steps, boolean bundled) {
        this.key = key;
        this.steps = List.copyOf(steps);
        this.bundled = bundled;
        exists = bundled;
        for (Step step : steps) {
            if (step.is(TokenSpec.Role.DEFINES)) {
                define(step);
            } else if (step.is(TokenSpec.Role.SELECTS)) {
                select(step);
            } else {
                cut(step);
            }
        }
    }

    /** The histories of the objects whose IDs pass, in the order in which each is first named. */
    public static Map<ObjectKey, ObjectHistory> of(Workspace workspace, Catalog catalog, Predicate<String> wanted) {
        List<Step> all = new ArrayList<>();
        Set<ObjectKey> defined = new HashSet<>();
        for (int place = 0; place < workspace.mods().size(); place++) {
            Mod mod = workspace.mods().get(place);
            for (Block block : catalog.blocksOf(mod)) {
                boolean named = block.role() != TokenSpec.Role.MEMBER && block.role() != TokenSpec.Role.STARTS;
                if (named && !block.id().isEmpty() && wanted.test(block.id())) {
                    all.add(new Step(place, mod, block));
                    if (block.role() == TokenSpec.Role.DEFINES) {
                        defined.add(new ObjectKey(block.kind(), block.id()));
                    }
                }
            }
        }
        BundledIds bundled = new BundledIds(workspace);
        Map<ObjectKey, List<Step>> byKey = new LinkedHashMap<>();
        for (Step step : all) {
            byKey.computeIfAbsent(keyOf(step.block(), defined, bundled), key -> new ArrayList<>())
                    .add(step);
        }
        Map<ObjectKey, ObjectHistory> histories = new LinkedHashMap<>();
        byKey.forEach((key, steps) ->
                histories.put(key, new ObjectHistory(key, steps, bundled.kindOf(key.kind(), key.id()) != null)));
        return histories;
    }

    /** SELECT_ITEM and CUT_ITEM name a group of kinds. */
    private static ObjectKey keyOf(Block block, Set<ObjectKey> defined, BundledIds bundled) {
        for (String kind : Schema.get().kindsIn(block.kind())) {
            ObjectKey key = new ObjectKey(kind, block.id());
            if (defined.contains(key) || bundled.kindOf(kind, block.id()) != null) {
                return key;
            }
        }
        return new ObjectKey(block.kind(), block.id());
    }

    private void define(Step step) {
        if (definition != null) {
            repeats.add(new Repeat(definition, step));
        } else {
            definition = step;
            standing.add(0, step);
            exists = true;
        }
    }

    private void select(Step step) {
        if (exists) {
            standing.add(step);
        } else if (lastCut != null && definitionAfter(step) == null) {
            losses.add(new Loss(step, lastCut));
        } else {
            withoutTarget.add(step);
        }
    }

    private void cut(Step step) {
        if (!exists) {
            if (lastCut == null) {
                withoutTarget.add(step);
            }
            return;
        }
        for (Step each : standing) {
            // Removing the original is what a CUT is for.
            if (each.is(TokenSpec.Role.SELECTS) || lastCut != null) {
                losses.add(new Loss(each, step));
            }
        }
        standing.clear();
        definition = null;
        exists = false;
        lastCut = step;
    }

    public ObjectKey key() {
        return key;
    }

    public List<Step> steps() {
        return steps;
    }

    /** Whether it is one of the game's objects, which is not loaded. */
    public boolean isBundled() {
        return bundled;
    }

    /** Whether the object is there when all has loaded. */
    public boolean exists() {
        return exists;
    }

    /** The definition in force; null if it is cut or not loaded. */
    public @Nullable Step definition() {
        return definition;
    }

    /** The blocks that make up the object in the end: its definition, if that is loaded, and then its patches. */
    public List<Step> standing() {
        return Collections.unmodifiableList(standing);
    }

    public List<Repeat> repeats() {
        return Collections.unmodifiableList(repeats);
    }

    /** The SELECTs and CUTs that found nothing to act on. */
    public List<Step> withoutTarget() {
        return Collections.unmodifiableList(withoutTarget);
    }

    /** The first definition that loads after a step, or null. */
    public @Nullable Step definitionAfter(Step step) {
        for (Step later : steps.subList(steps.indexOf(step) + 1, steps.size())) {
            if (later.is(TokenSpec.Role.DEFINES)) {
                return later;
            }
        }
        return null;
    }

    /** What one mod's CUT takes from another mod, unless the object gets all of it back. */
    public List<Loss> losses() {
        List<Loss> real = new ArrayList<>();
        for (Loss loss : losses) {
            if (loss.lost().place() != loss.cut().place()
                    && !loss.lost().mod().isVanilla()
                    && !missingTokens(loss.lost()).isEmpty()) {
                real.add(loss);
            }
        }
        return real;
    }

    /** The tokens of a step that are not written in the object as it ends up. */
    public List<Token> missingTokens(Step step) {
        Set<String> present = new HashSet<>();
        for (Step each : standing) {
            each.members().forEach(token -> present.add(Fields.of(token).text()));
        }
        return step.members().stream()
                .filter(token -> !present.contains(Fields.of(token).text()))
                .toList();
    }

    /** Whether a mod was written to choose among others: it requires them all, and they are at least two. */
    public static boolean arbitrates(Mod judge, Collection<Step> contenders) {
        Set<String> others = new HashSet<>();
        for (Step step : contenders) {
            if (!step.mod().isVanilla() && !step.mod().isTheSameAs(judge)) {
                others.add(step.mod().id());
            }
        }
        return others.size() > 1 && ModRelations.of(judge).required().containsAll(others);
    }

    /** The {@link #losses} that nobody chose. */
    public List<Loss> unsettledLosses() {
        List<Loss> real = losses();
        boolean settled = !real.isEmpty() && lastCut != null && arbitrates(lastCut.mod(), steps);
        return settled ? List.of() : real;
    }
}
