package rawsmith.parser.editing.overview.reaction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Fact;
import rawsmith.parser.objects.world.MaterialName;
import rawsmith.parser.objects.world.Reagent;

/**
 * Which reagents can never be had, however far back the cause lies. Something that only reactions make is there once
 * one of them can be done, so reactions that feed only each other never start.
 */
final class DeadEnds {
    private final LoadedObjects loaded;

    /** For each item or inorganic that was asked for, the reactions that make it; none if it has another source. */
    private final Map<ObjectMeaning, List<ObjectMeaning>> onlyMakers = new HashMap<>();

    private final Set<ObjectMeaning> explored = new HashSet<>();
    private final Set<ObjectMeaning> workable = new HashSet<>();

    DeadEnds(LoadedObjects loaded) {
        this.loaded = loaded;
    }

    /** Why nothing can ever be this reagent; null if something can, or if that cannot be told. */
    @Nullable
    Fact of(Reagent reagent) {
        Fact direct = loaded.world().supplyOf(reagent).deadEnd();
        if (direct != null) {
            return direct;
        }
        for (ObjectMeaning need : needsOf(reagent)) {
            List<ObjectMeaning> makers = makersOf(need);
            explore(makers);
            if (!isThere(need)) {
                return new Fact(
                        makers.size() == 1
                                ? "Only \"" + loaded.name(makers.get(0)) + "\" makes it, and that can never be done."
                                : "None of the " + makers.size() + " reactions that make it can ever be done.",
                        reagent.token());
            }
        }
        return null;
    }

    /** Whether nobody may do a reaction, or one of its reagents is a dead end. */
    boolean stops(ObjectMeaning reaction) {
        explore(List.of(reaction));
        return !workable.contains(reaction);
    }

    /** Settles these reactions and all that feed them. */
    private void explore(List<ObjectMeaning> reactions) {
        Deque<ObjectMeaning> todo = new ArrayDeque<>(reactions);
        // The farthest back come first, so that a chain is settled in one pass.
        Deque<ObjectMeaning> waiting = new ArrayDeque<>();
        while (!todo.isEmpty()) {
            ObjectMeaning reaction = todo.poll();
            if (explored.add(reaction) && !failsOnItsOwn(reaction)) {
                waiting.push(reaction);
                needsOf(reaction).forEach(need -> todo.addAll(makersOf(need)));
            }
        }
        for (int before = -1; before != workable.size(); ) {
            before = workable.size();
            for (ObjectMeaning reaction : waiting) {
                if (!workable.contains(reaction) && needsOf(reaction).stream().allMatch(this::isThere)) {
                    workable.add(reaction);
                }
            }
        }
    }

    private boolean failsOnItsOwn(ObjectMeaning reaction) {
        return ReactionOverview.isForNobody(reaction, loaded)
                || Reagent.allOf(reaction).stream()
                        .anyMatch(reagent -> loaded.world().supplyOf(reagent).deadEnd() != null);
    }

    private boolean isThere(ObjectMeaning need) {
        List<ObjectMeaning> makers = makersOf(need);
        return makers.isEmpty() || makers.stream().anyMatch(workable::contains);
    }

    private List<ObjectMeaning> needsOf(ObjectMeaning reaction) {
        return Reagent.allOf(reaction).stream()
                .flatMap(reagent -> needsOf(reagent).stream())
                .toList();
    }

    /** The item and the stone or metal that it names. */
    private List<ObjectMeaning> needsOf(Reagent reagent) {
        MaterialName material = reagent.item().material();
        List<ObjectMeaning> needs = new ArrayList<>(2);
        ObjectMeaning item =
                loaded.find("ITEM_" + reagent.item().type(), reagent.item().subtype());
        if (item != null) {
            needs.add(item);
        }
        ObjectMeaning inorganic =
                material.kind().equals("INORGANIC") ? loaded.find("INORGANIC", material.owner()) : null;
        if (inorganic != null) {
            needs.add(inorganic);
        }
        return needs;
    }

    private List<ObjectMeaning> makersOf(ObjectMeaning need) {
        return onlyMakers.computeIfAbsent(need, this::findOnlyMakers);
    }

    private List<ObjectMeaning> findOnlyMakers(ObjectMeaning need) {
        if (!loaded.world().isWhole()
                || !need.assembly().isComplete()
                || loaded.world().isScripted(need.object().id())) {
            return List.of();
        }
        Meanings meanings = loaded.world().meanings();
        List<ObjectMeaning> makers = new ArrayList<>();
        for (Fact way : loaded.world().occurrenceOf(need).ways()) {
            RawObject maker = meanings.catalog().objectOf(way.token().source());
            if (maker == null || !maker.kind().equals("REACTION")) {
                return List.of();
            }
            makers.add(meanings.of(maker));
        }
        return makers;
    }
}
