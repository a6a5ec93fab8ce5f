package rawsmith.parser.objects.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.Corpus;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.scaffold.art.CopyWithArt;
import rawsmith.parser.objects.scaffold.art.CopyWithArt.Sprites;
import rawsmith.parser.objects.scaffold.art.ImageBytes;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.io.TextFiles;

class ObjectCopyTest {
    @TempDir
    Path parent;

    private static WorkspaceEdit copy(
            Analysis analysis, String kind, String id, String name, Sprites sprites, ImageBytes images)
            throws Exception {
        return CopyWithArt.in(
                Graphics.of(analysis.meanings()),
                ScratchMod.modOf(analysis),
                new ObjectCopy.Request(analysis.catalog().find(kind, id), NewNames.objectId(name), name, ""),
                sprites,
                images);
    }

    private static String written(Raws game, String kind, String id, String name, Sprites sprites) throws Exception {
        return copy(game.nextMod("mine").analysis(), kind, id, name, sprites, file -> new byte[] {1})
                .newFiles()
                .stream()
                .map(file -> file.content() == null
                        ? "image " + file.path().getFileName()
                        : file.content().text())
                .collect(Collectors.joining("\n"));
    }

    private static Raws sheep() {
        return new Raws()
                .nextMod("game")
                .with(
                        "CREATURE",
                        """
                        [CREATURE:SHEEP] woolly
                        \t[NAME:sheep:sheep:sheep][CHILDNAME:sheepling:young sheep]
                        \t[MATERIAL:SHEEP][ITEMCORPSE:STONE:NONE:CREATURE_MAT:SHEEP:SHEEP] kept
                        About the next one
                        [CREATURE:GOAT]
                        [SELECT_CREATURE:SHEEP][NOFEAR]
                        """)
                .with("TILE_PAGE", "[TILE_PAGE:SHEEP][FILE:s.png][TILE_DIM:32:32][PAGE_DIM:1:1]")
                .with(
                        "GRAPHICS",
                        """
                        [CREATURE_GRAPHICS:SHEEP]
                        [DEFAULT:SHEEP:0:0]
                        [LAYER_SET:CORPSE][LS_PALETTE:P][LS_PALETTE_FILE:p.png]
                        [ARMOR_GRAPHICS:SHEEP:0:0:CLOAK]
                        [CREATURE_GRAPHICS:GOAT]
                        """)
                .image("s.png", ImageInfo.Status.READABLE, 32, 32)
                .image("p.png", ImageInfo.Status.READABLE, 4, 4);
    }

    @Test
    void theCopyKeepsCommentsAndPatchesAndNamesItself() throws Exception {
        assertThat(written(sheep(), "CREATURE", "SHEEP", "ram", Sprites.NONE))
                .isEqualTo(
                        """
                creature_mine

                [OBJECT:CREATURE]

                [CREATURE:RAM] woolly
                \t[NAME:ram:rams:ram][CHILDNAME:sheepling:young rams]
                \t[MATERIAL:SHEEP][ITEMCORPSE:STONE:NONE:CREATURE_MAT:RAM:SHEEP] kept
                \t[NOFEAR]
                """);
    }

    @Test
    void sharedSpritesKeepTheirPageButBringTheirPalette() throws Exception {
        assertThat(written(sheep(), "CREATURE", "SHEEP", "ram", Sprites.SHARED))
                .contains(
                        "[CREATURE_GRAPHICS:RAM]\n[DEFAULT:SHEEP:0:0]", "[LS_PALETTE_FILE:images/p.png]", "image p.png")
                .doesNotContain("ARMOR_GRAPHICS", "GOAT", "TILE_PAGE");
    }

    @Test
    void copiedSpritesGetAPageOfTheirOwn() throws Exception {
        assertThat(written(sheep(), "CREATURE", "SHEEP", "ram", Sprites.COPIED))
                .contains(
                        "[DEFAULT:RAM_SHEEP:0:0]",
                        "[TILE_PAGE:RAM_SHEEP]\n\t[FILE:images/ram_sheep.png]\n\t[TILE_DIM:32:32]",
                        "image ram_sheep.png");
    }

    @Test
    void anItemTakesItsLoneLineAndItsPermission() throws Exception {
        Raws game = sheep().with("ITEM", "[ITEM_ARMOR:CLOAK][NAME:cloak:cloaks]")
                .with("ENTITY", "[ENTITY:E][SITE_CONTROLLABLE][ARMOR:CLOAK:COMMON]");
        assertThat(written(game, "ITEM_ARMOR", "CLOAK", "wrap", Sprites.SHARED))
                .contains(
                        "[ITEM_ARMOR:WRAP][NAME:wrap:wraps]",
                        "[SELECT_ENTITY:E]\n\t[ARMOR:WRAP]",
                        "[ARMOR_GRAPHICS:SHEEP:0:0:WRAP]")
                .doesNotContain("CREATURE_GRAPHICS");
    }

    @Test
    void aTakenIdIsRefused() {
        assertThatThrownBy(() -> written(sheep(), "CREATURE", "SHEEP", "goat", Sprites.NONE))
                .hasMessageContaining("GOAT is taken");
    }

    @Test
    void aCopyOfEveryKindOfTheGameHasNoError() throws Exception {
        ScratchMod mod = ScratchMod.create(parent, new GameChoice.Folder(Corpus.path("vanilla-52.03")));
        Analysis game = mod.analysis();
        Analysis analysis = game;
        List<RawObject> originals = new ArrayList<>();
        new TreeSet<>(analysis.catalog().kinds())
                .forEach(kind -> originals.add(game.catalog().defined(kind).get(0)));
        Stream.of("DWARF", "DOG", "GIANT_SPARROW")
                .forEach(id -> originals.add(game.catalog().find("CREATURE", id)));
        for (int i = 0; i < originals.size(); i++) {
            analysis = analysis.update(mod.workspace());
            mod.apply(copy(
                    analysis,
                    originals.get(i).kind(),
                    originals.get(i).id(),
                    "moss " + i,
                    i % 2 == 0 ? Sprites.SHARED : Sprites.COPIED,
                    TextFiles::readBytes));
        }
        Analysis after = analysis.update(mod.workspace());
        // The corpus has the text of the game without its images.
        assertThat(after.problems())
                .filteredOn(problem -> problem.severity() == Severity.ERROR
                        && !problem.code().id().equals("missing-image"))
                .extracting(Problem::message)
                .isEmpty();
        assertThat(after.catalog().objects().stream()
                        .filter(object -> object.role() == TokenSpec.Role.DEFINES
                                && object.id().matches("MOSS_\\d+")))
                .hasSameSizeAs(originals);
    }

    @Test
    void textThatTheGamesCharacterSetLacksIsCopiedByteForByte() throws Exception {
        ScratchMod mod = ScratchMod.create(parent);
        byte[] line = "[PREFSTRING:ŝape]".getBytes(StandardCharsets.UTF_8);
        Path other = Files.createDirectories(parent.resolve("other/objects")).getParent();
        Files.writeString(
                other.resolve("objects/creature_a.txt"),
                "creature_a\n[OBJECT:CREATURE]\n[CREATURE:A][PREFSTRING:ŝape]\n");
        Analysis analysis = Analysis.of(new WorkspaceLoader().load(List.of(other, mod.root), GameChoice.BUNDLED, null));
        mod.apply(copy(analysis, "CREATURE", "A", "b", Sprites.NONE, TextFiles::readBytes));
        assertThat(Files.readAllBytes(mod.root.resolve("objects/creature_moss.txt")))
                .containsSequence(line);
    }
}
