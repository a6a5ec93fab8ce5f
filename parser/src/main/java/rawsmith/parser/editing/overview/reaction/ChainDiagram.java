package rawsmith.parser.editing.overview.reaction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rawsmith.parser.editing.overview.content.OverviewPart.Box;
import rawsmith.parser.editing.overview.content.OverviewPart.Diagram;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Fact;
import rawsmith.parser.objects.world.Reagent;
import rawsmith.parser.objects.world.World;
import rawsmith.parser.objects.world.WorldTokens;

/** The chain that feeds a reaction: its reagents, the reactions that make those, and so on. */
final class ChainDiagram {
    private static final int MOST_MAKERS = 3;
    private static final int MOST_STEPS = 4;
    private static final int MOST_REACTIONS = 12;
    private static final int MOST_SOURCES = 3;

    private final LoadedObjects loaded;
    private final DeadEnds deadEnds;

    /** The reactions whose reagents are drawn, each with the first reagent that led to it. */
    private final Map<ObjectMeaning, Reagent> openedFor = new HashMap<>();

    private final ObjectMeaning root;

    ChainDiagram(ObjectMeaning root, DeadEnds deadEnds, LoadedObjects loaded) {
        this.deadEnds = deadEnds;
        this.root = root;
        this.loaded = loaded;
    }

    void write(OverviewWriter out) {
        if (Reagent.allOf(root).isEmpty()) {
            return;
        }
        out.section("What feeds it");
        chooseNearest();
        out.add(new Diagram(List.of(reaction(root, true))));
    }

    // Breadth first, so that a large first branch does not use up the room of the others.
    private void chooseNearest() {
        List<ObjectMeaning> level = List.of(root);
        for (int step = 1; step < MOST_STEPS; step++) {
            List<ObjectMeaning> next = new ArrayList<>();
            for (ObjectMeaning reaction : level) {
                for (Reagent reagent : Reagent.allOf(reaction)) {
                    List<World.Use> makers = ReagentSources.makers(reagent, reaction, loaded);
                    for (World.Use maker : makers.subList(0, Math.min(MOST_MAKERS, makers.size()))) {
                        if (openedFor.size() < MOST_REACTIONS
                                && !maker.object().equals(root)
                                && openedFor.putIfAbsent(maker.object(), reagent) == null) {
                            next.add(maker.object());
                        }
                    }
                }
            }
            level = next;
        }
    }

    private Box reaction(ObjectMeaning reaction, boolean open) {
        Recipe recipe = new Recipe(reaction, loaded);
        List<Phrase> details = new ArrayList<>();
        if (!recipe.place().isEmpty()) {
            details.add(Phrase.of(recipe.place(), WorldTokens.of(reaction).last("BUILDING")));
        }
        if (ReactionOverview.isForNobody(reaction, loaded)) {
            details.add(loaded.link(reaction).reworded("nobody may do it"));
        }
        List<Box> reagents = new ArrayList<>();
        if (open) {
            Reagent.allOf(reaction).forEach(reagent -> reagents.add(reagent(reagent, reaction, recipe)));
        } else if (!Reagent.allOf(reaction).isEmpty()) {
            boolean elsewhere = reaction.equals(root) || openedFor.containsKey(reaction);
            details.add(Phrase.plain(elsewhere ? "followed in another branch" : "not followed further"));
        }
        return new Box(loaded.link(reaction), details, deadEnds.stops(reaction), reagents);
    }

    private Box reagent(Reagent reagent, ObjectMeaning user, Recipe recipe) {
        Phrase name = Phrase.of(recipe.reagent(reagent), reagent.token());
        Fact deadEnd = loaded.world().supplyOf(reagent).deadEnd();
        if (deadEnd != null) {
            return new Box(name, List.of(Phrase.of(deadEnd)), true, List.of());
        }
        List<Phrase> details = new ArrayList<>(ReagentSources.of(reagent, MOST_SOURCES, loaded));
        List<World.Use> makers = ReagentSources.makers(reagent, user, loaded);
        if (makers.size() > MOST_MAKERS) {
            details.add(Phrase.plain(RealUnits.count((double) makers.size() - MOST_MAKERS, "further reaction")));
        }
        return new Box(
                name,
                details,
                deadEnds.of(reagent) != null,
                makers.stream()
                        .limit(MOST_MAKERS)
                        .map(maker -> reaction(maker.object(), reagent.equals(openedFor.get(maker.object()))))
                        .toList());
    }
}
