package rawsmith.parser.objects.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Corpus;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.solver.LayerSolution;

class VanillaGraphicsTest {
    private static final SpriteOwner DWARF = SpriteOwner.creature("DWARF");
    private static SpriteIndex sprites;

    @BeforeAll
    static void load() throws IOException {
        Workspace game = new WorkspaceLoader().load(List.of(Corpus.path("vanilla-52.03")), GameChoice.NONE, null);
        sprites = SpriteIndex.of(Analysis.of(game, List.of()).meanings(), null);
    }

    private static List<String> dwarf(String state, Individual described) {
        PreparedSprite prepared =
                sprites.graphics().prepare(sprites.chooser(DWARF).choose(state, described));
        return ArtFixture.drawn(prepared, prepared.complete(described));
    }

    @Test
    void aDwarfHasOneOfEachPartAndOnlyMenHaveBeards() {
        List<String> man = dwarf("DEFAULT", Individual.PLAIN.with(Trait.CASTE, "MALE"));
        List<String> woman = dwarf("DEFAULT", Individual.PLAIN.with(Trait.CASTE, "FEMALE"));
        for (String part : List.of("SHADOW", "_BODY", "_FACE_", "LEFT_HAND", "RIGHT_HAND", "LEFT_FOOT", "RIGHT_FOOT")) {
            assertThat(man).filteredOn(name -> name.contains(part)).as(part).hasSize(1);
            assertThat(woman).filteredOn(name -> name.contains(part)).as(part).hasSize(1);
        }
        assertThat(man).anyMatch(name -> name.startsWith("BEARD")).noneMatch(name -> name.startsWith("CLOTHING"));
        assertThat(woman).noneMatch(name -> name.startsWith("BEARD")).hasSize(man.size() - 1);
    }

    @Test
    void aHelmHidesTheHairAndAPickIsDrawn() {
        Individual miner = Individual.PLAIN
                .with(new Item("HEAD", "HELM", "ITEM_HELM_HELM"), true)
                .with(new Item("RH", "WEAPON", "ITEM_WEAPON_PICK"), true);
        assertThat(dwarf("DEFAULT", Individual.PLAIN)).anyMatch(name -> name.contains("UNKEMPT"));
        assertThat(dwarf("DEFAULT", miner))
                .contains("CLOTHING_RH_PICK")
                .anyMatch(name -> name.startsWith("CLOTHING_HELM"))
                .noneMatch(name -> name.contains("UNKEMPT"));
    }

    @Test
    void babiesAndPortraitsHaveTheirOwnSets() {
        Individual zombie = Individual.PLAIN.with(Trait.syndrome("ZOMBIE"), Trait.YES);
        assertThat(dwarf("DEFAULT", zombie.with(Trait.AGE, Trait.BABY))).containsExactly("SHADOW", "Z_BABY");
        for (String part : List.of("_BODY_", "_MOUTH", "_EYES_", "_NOSE_", "EYEBROW")) {
            assertThat(dwarf("PORTRAIT", Individual.PLAIN))
                    .filteredOn(name -> name.contains(part))
                    .as(part)
                    .hasSize(1);
        }
    }

    @Test
    void everySpriteOfTheGameFindsItsPagesAndPalettes() {
        Random random = new Random(1);
        List<String> troubles = new ArrayList<>();
        int variants = 0;
        for (SpriteOwner owner : sprites.owners()) {
            for (SpriteVariant variant : sprites.variantsOf(owner)) {
                PreparedSprite prepared = sprites.graphics().prepare(variant);
                troubles.addAll(prepared.picture(prepared.random(random)).troubles());
                variants++;
            }
        }
        assertThat(variants).isGreaterThan(20_000);
        assertThat(troubles).isEmpty();
    }

    @Test
    void everyLayerOfTheGameIsDrawnOrShownToBeUnreachable() {
        int drawn = 0;
        for (SpriteOwner owner : sprites.owners()) {
            for (SpriteVariant variant : sprites.variantsOf(owner)) {
                if (variant instanceof SpriteVariant.Layered) {
                    drawn += solveEveryLayer(sprites.graphics().prepare(variant));
                }
            }
        }

        assertThat(drawn).isEqualTo(13_196);
    }

    private static int solveEveryLayer(PreparedSprite prepared) {
        int drawn = 0;
        for (LayerGroup group : prepared.groups()) {
            LayerSet alone =
                    new LayerSet(prepared.variant().token(), Map.of(), List.of(group), List.of(), List.of(), List.of());
            for (int at = 0; at < group.layers().size(); at++) {
                Layer layer = group.layers().get(at);
                String name = prepared.variant().fileName() + " " + layer.name();
                LayerSolution solution = prepared.solve(layer, Individual.PLAIN, Map.of());
                if (solution instanceof LayerSolution.Blocked blocked) {

                    assertThat(blocked.certain()).as(name).isTrue();
                    assertThat(Everyone.whoShows(prepared, group, layer, blocked.earlier()))
                            .as(name)
                            .isEmpty();
                } else {
                    Individual individual = prepared.complete(((LayerSolution.Shown) solution).described());
                    assertThat(alone.evaluate(individual).get(at).isDrawn())
                            .as(name)
                            .isTrue();
                    drawn++;
                }
            }
        }
        return drawn;
    }
}
