package rawsmith.parser.editing.overview.reaction;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Fact;
import rawsmith.parser.objects.world.Permissions;
import rawsmith.parser.objects.world.Reagent;
import rawsmith.parser.objects.world.Supply;
import rawsmith.parser.objects.world.World;

/** A reaction, or a workshop, which likewise takes materials and needs a permission. */
public final class ReactionOverview {
    private static final int MOST_MATERIALS = 60;

    private final ObjectMeaning object;
    private final Recipe recipe;
    private final DeadEnds deadEnds;
    private final LoadedObjects loaded;
    private final OverviewWriter out;

    public ReactionOverview(ObjectMeaning object, LoadedObjects loaded, OverviewWriter out) {
        this.object = object;
        this.loaded = loaded;
        this.out = out;
        recipe = new Recipe(object, loaded);
        deadEnds = new DeadEnds(loaded);
    }

    public void writeReaction() {
        TokenGroup tokens = loaded.tokens(object).root();
        out.fact("Recipe", recipe.whole(), tokens.head());
        out.facts("Makes", recipe.products());
        AssembledToken skill = tokens.last("SKILL");
        if (skill != null) {
            out.fact("Skill", Wording.of(skill.field(1)), skill);
        }
        out.facts("Also", Wording.flags(tokens.members(), "reaction", "Work"));
        writeReagents("What satisfies each reagent");
        writePermissions("Who may do it");
        new ChainDiagram(object, deadEnds, loaded).write(out);
    }

    public void writeWorkshop() {
        AssembledToken size = loaded.tokens(object).root().last("DIM");
        if (size != null) {
            out.fact("Size", size.field(1) + " by " + size.field(2) + " tiles", size);
        }
        out.facts(
                "Offers",
                loaded.world().uses("BUILDING", object.object().id()).stream()
                        .map(use -> Phrase.of(loaded.name(use.object()), use.token()))
                        .toList());
        writeReagents("What it is built from");
        writePermissions("Who may build it");
    }

    private void writeReagents(String title) {
        out.section(title);
        for (Reagent reagent : Reagent.allOf(object)) {
            String label = recipe.reagent(reagent);
            Supply supply = loaded.world().supplyOf(reagent);
            Fact deadEnd = deadEnds.of(reagent);
            if (deadEnd != null) {
                out.trouble(Phrase.of(label + ": " + deadEnd.text(), deadEnd.token()));
                continue;
            }
            List<Phrase> sources = new ArrayList<>(ReagentSources.of(reagent, MOST_MATERIALS, loaded));
            for (World.Use maker : ReagentSources.makers(reagent, object, loaded)) {
                sources.add(Phrase.of("made by \"" + loaded.name(maker.object()) + '"', maker.token()));
            }
            if (sources.isEmpty()) {
                sources.add(Phrase.of(
                        supply.takesAnyMaterial() ? "any, of any material" : "any such item", reagent.token()));
            }
            out.facts(label, sources);
        }
    }

    static boolean isForNobody(ObjectMeaning object, LoadedObjects loaded) {
        return loaded.world().isWhole()
                && object.assembly().isComplete()
                && loaded.world().permissionsOf(object).isForNobody()
                && !loaded.world().isScripted(object.object().id());
    }

    private void writePermissions(String title) {
        out.section(title);
        Permissions permissions = loaded.world().permissionsOf(object);
        List<Phrase> who = new ArrayList<>();
        for (Permissions.Permit permit : permissions.entities()) {
            who.add(Phrase.of(
                    loaded.civilization(permit.entity())
                            + (permit.playable() ? ", playable" : "")
                            + (permit.hasWorkshop() || recipe.place().isEmpty()
                                    ? ""
                                    : ", but may not build its workshop"),
                    permit.token()));
        }
        out.facts("Civilizations", who);
        List<Phrase> everyone = new ArrayList<>();
        addIf(permissions.everyFortress(), "every fortress", everyone);
        addIf(permissions.everyAdventurer(), "every adventurer", everyone);
        addIf(permissions.everyHistory(), "every civilization in world generation", everyone);
        out.facts("Open to", everyone);
        if (isForNobody(object, loaded)) {
            out.trouble(loaded.link(object).reworded("Nobody may: no loaded entity permits it."));
        }
    }

    private static void addIf(@Nullable AssembledToken token, String words, List<Phrase> phrases) {
        if (token != null) {
            phrases.add(Phrase.of(words, token));
        }
    }
}
