package rawsmith.parser.objects.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Corpus;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.source.change.WorkspaceEdit;

class NewObjectTest {
    @TempDir
    Path parent;

    @ParameterizedTest
    @ValueSource(strings = {"vanilla-50.09/vanilla", "vanilla-52.03"})
    void everyTemplateChecksCleanAgainstVanilla(String game) throws Exception {
        addOneOfEach(ScratchMod.create(parent, new GameChoice.Folder(Corpus.path(game))));
    }

    @Test
    void everyTemplateChecksCleanWithNoGame() throws Exception {
        addOneOfEach(ScratchMod.create(parent));
    }

    @Test
    void theOlderGameGetsItsTemplatesInItsOwnEntityFile() throws Exception {
        Path game = Corpus.path("vanilla-0.47.05/raw");
        Path objects = Files.createDirectories(parent.resolve("raw/objects"));
        Files.copy(game.resolve("objects/entity_default.txt"), objects.resolve("entity_default.txt"));
        ScratchMod mod = new ScratchMod(objects.getParent(), new GameChoice.Folder(game));
        for (ObjectTemplate template : ObjectTemplate.of(GameVersion.V47)) {
            mod.add(template, "MOSS_" + template, "moss " + template);
        }
        assertClean(mod);
        assertThat(mod.text("objects/entity_default.txt")).containsOnlyOnce("[PERMITTED_REACTION:MOSS_REACTION]");
        assertThatThrownBy(() -> mod.add(ObjectTemplate.TILE_PAGE, "PAGE", "")).hasMessageContaining("version 50");
    }

    private static void addOneOfEach(ScratchMod mod) throws Exception {
        for (ObjectTemplate template : ObjectTemplate.values()) {
            mod.add(
                    template,
                    template == ObjectTemplate.CREATURE_GRAPHICS ? "MOSS_CREATURE" : "MOSS_" + template,
                    "moss " + template);
        }
        assertClean(mod);
        assertThat(mod.analysis().catalog().find("PLANT", "MOSS_TREE")).isNotNull();
    }

    private static void assertClean(ScratchMod mod) throws Exception {
        // It is for the author to say what yields the metal and who has the power, and to draw the gear on people.
        assertThat(mod.problems())
                .filteredOn(problem -> !problem.matches(".* No layer in .* draws MOSS_(ARMOR|WEAPON), .*"))
                .satisfiesExactly(
                        metal -> assertThat(metal).contains("MOSS_METAL will never turn up"),
                        power -> assertThat(power).contains("MOSS_INTERACTION will never happen"));
    }

    @Test
    void fillsInTheNameAndPutsTheCaretOnTheObject() throws Exception {
        ScratchMod mod = ScratchMod.create(parent);
        mod.add(ObjectTemplate.CREATURE, "FIRST", "first");
        WorkspaceEdit changes = mod.add(ObjectTemplate.CREATURE, "MOSS_FOX", "$ID moss fox");
        assertThat(mod.text("objects/creature_moss.txt")
                        .substring(changes.focus().caret()))
                .startsWith("[CREATURE:MOSS_FOX]\n\t[NAME:$ID moss fox:$ID moss foxes:$ID moss fox]");
    }

    @Test
    void givesWhatItAddsToTheDwarvesInOnePatch() throws Exception {
        ScratchMod mod = ScratchMod.create(parent);
        mod.add(ObjectTemplate.REACTION, "CARVE", "carve");
        mod.add(ObjectTemplate.WEAPON, "SABRE", "sabre");
        mod.add(ObjectTemplate.REACTION, "WHITTLE", "whittle");
        assertThat(mod.text("objects/entity_moss_patches.txt"))
                .endsWith(
                        "[SELECT_ENTITY:MOUNTAIN]\n\t[WEAPON:SABRE]\n\t[PERMITTED_REACTION:CARVE]\n\t[PERMITTED_REACTION:WHITTLE]\n");
    }

    @Test
    void graphicsTakeAPageAndAnImageThatAreFree() throws Exception {
        ScratchMod mod = ScratchMod.create(parent);
        mod.add(ObjectTemplate.CREATURE, "FOX_2", "fox");
        mod.add(ObjectTemplate.TILE_PAGE, "FOX_2", "");
        mod.add(ObjectTemplate.TILE_PAGE, "fox 2 2", "");
        mod.add(ObjectTemplate.CREATURE_GRAPHICS, "FOX_2", "");
        assertThat(mod.text("graphics/graphics_moss.txt")).contains("[DEFAULT:FOX_2_2:0:0:AS_IS]");
        assertThat(mod.text("graphics/tile_page_moss.txt")).contains("[FILE:images/fox_2_2_2.png]");
        assertThat(mod.problems()).isEmpty();
    }

    @Test
    void theOpenFileGetsTheObjectIfItsTypeFits() throws Exception {
        Analysis analysis = Raws.mod().with("PLANT", "").analysis();
        Mod mod = ScratchMod.modOf(analysis);
        Path open = mod.files().get(0).path();
        WorkspaceEdit crop = NewObject.in(
                analysis.workspace(),
                analysis.catalog(),
                mod,
                new NewObject.Request(ObjectTemplate.CROP, "A", "a", open));
        WorkspaceEdit gem = NewObject.in(
                analysis.workspace(),
                analysis.catalog(),
                mod,
                new NewObject.Request(ObjectTemplate.GEM, "A", "a", open));
        assertThat(crop.focus().file()).isEqualTo(open);
        assertThat(gem.focus().file()).hasFileName("inorganic_trial.txt");
    }

    @Test
    void refusesATakenIdAndGraphicsForNoCreature() throws Exception {
        ScratchMod mod = ScratchMod.create(parent);
        assertThatThrownBy(() -> mod.add(ObjectTemplate.METAL, "IRON", "iron")).hasMessageContaining("IRON is taken");
        assertThatThrownBy(() -> mod.add(ObjectTemplate.TOOL, "ITEM_WEAPON_WHIP", "whip"))
                .hasMessageContaining("is taken");
        assertThatThrownBy(() -> mod.add(ObjectTemplate.CREATURE_GRAPHICS, "NOBODY", ""))
                .hasMessageContaining("no creature NOBODY");
    }

    @Test
    void anEmptyFileGetsItsHeadingFirst() throws Exception {
        ScratchMod mod = ScratchMod.create(parent);
        Files.createFile(mod.root.resolve("objects/inorganic_moss.txt"));
        mod.add(ObjectTemplate.STONE, "TUFF", "tuff");
        assertThat(mod.text("objects/inorganic_moss.txt"))
                .startsWith("inorganic_moss\n\n[OBJECT:INORGANIC]\n\n[INORGANIC:TUFF]");
    }
}
