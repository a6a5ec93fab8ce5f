package rawsmith.parser.objects.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
import rawsmith.parser.objects.graphics.layer.Trait;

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
}
