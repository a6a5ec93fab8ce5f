package rawsmith.app.features.studio.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.app.drawing.scene.PaintedMod;
import rawsmith.app.editing.project.GameOptions;
import rawsmith.app.features.studio.StudioFeature;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.features.studio.shared.Thumbnail;
import rawsmith.app.window.WindowHarness;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;

class GalleryTabTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness(new StudioFeature(new SharedStudio()));

    @BeforeEach
    void write() throws IOException {
        PaintedMod.write(window.mod());
    }

    @Test
    void searchesAndListsWhatHasNoArt() {
        open();
        window.find("▾ Creatures (2)");
        search("corpse imp");
        awaitTiles("IMP · CORPSE");
        search("cave newt");
        awaitTiles("CAVE_NEWT · creature");
        window.find("▾ No art (1)");

        window.onFx(() -> ((ComboBox<?>) root().lookup(".gallery .combo-box"))
                .getSelectionModel()
                .select(1));

        awaitTiles();
        window.find("Nothing matches.");
    }

    @Test
    void aDoubleClickOrEnterGoesToTheDefinition() {
        open();
        window.robot().doubleClickOn(window.find("CORPSE").getParent());
        window.await(() -> window.workbench().editors().caret().getValue().offset()
                > window.text().indexOf("[CORPSE"));

        window.click(".gallery", "CORPSE");
        window.robot().type(KeyCode.DOWN, KeyCode.ENTER);
        window.await(() -> window.text().startsWith("creature_imp"));
    }

    @Test
    void thumbnailsFollowTheImage() {
        open();
        window.await(() -> thumbnailColors().contains(PaintedMod.RED));
        window.write(PaintedMod.ART, PaintedMod.cells(PaintedMod.WHITE, 0, 0, 0));
        window.await(() -> thumbnailColors().contains(PaintedMod.WHITE));
    }

    @Test
    void thousandsOfSpritesTakeOnlyTheTilesInSight() {
        window.write(
                "graphics/graphics_many.txt",
                "graphics_many\n[OBJECT:GRAPHICS]\n"
                        + IntStream.range(0, 3000)
                                .mapToObj(at -> "[TILE_GRAPHICS:ART:0:0:T" + at + "]\n")
                                .collect(Collectors.joining()));
        window.open(PaintedMod.GRAPHICS);
        window.run("view.gallery");
        window.click(".gallery", "CORPSE");

        window.robot().type(KeyCode.END);

        window.find("T2999");
        window.find("▾ Tiles of ART (3,000)");
        assertThat(window.get(() -> root().lookupAll(".gallery-tile"))).hasSizeLessThan(100);
    }

    @Test
    void theGamesSpriteStandsBesideTheModsEvenIfTheModKeepsItsModuleOut() {
        Path game = window.write(
                        "../game/vanilla_creatures_graphics/info.txt",
                        "[ID:vanilla_creatures_graphics][NUMERIC_VERSION:5203]")
                .getParent()
                .getParent();
        window.write("../game/vanilla_creatures_graphics/graphics/old.png", PaintedMod.cells(PaintedMod.WHITE));
        window.write(
                "../game/vanilla_creatures_graphics/graphics/graphics_old.txt",
                """
    graphics_old
    [OBJECT:GRAPHICS]
    [TILE_PAGE:ART][FILE:old.png][TILE_DIM:2:2][PAGE_DIM:1:1]
    [CREATURE_GRAPHICS:IMP][DEFAULT:ART:0:0]
    """);
        window.write("info.txt", "[ID:imps][CONFLICTS_WITH_ID:vanilla_creatures_graphics]");
        new GameOptions(GameOptions.Source.FOLDER, game, null).write(window.settings());
        open();
        search("default");
        awaitTiles("IMP · DEFAULT, in layers");

        window.onFx(() -> ((CheckMenuItem) menuItem("The Game's Sprite Beside the Mod's")).setSelected(true));

        window.await(() -> thumbnailColors().equals(List.of(PaintedMod.WHITE, PaintedMod.RED)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Contact Sheet…", "Contact Sheet with Names…"})
    void aContactSheetHasEverySpriteThatIsListed(String command) throws IOException {
        open();
        Path file = window.mod().resolveSibling("sheet.png");
        window.dialogs().answer("Actual size");
        window.dialogs().pick(file);

        window.onFx(() -> menuItem(command).fire());

        window.await(() -> Files.exists(file));
        PixelImage sheet = Images.read(file);
        int[] pixels = new int[sheet.width() * sheet.height()];
        sheet.pixels().get(pixels);
        assertThat(pixels).contains(PaintedMod.RED, PaintedMod.GREEN, PaintedMod.BLUE);
        assertThat(Arrays.stream(pixels).anyMatch(pixel -> pixel == 0xFFE6E6E6))
                .as("letters")
                .isEqualTo(command.contains("Names"));
    }

    private void open() {
        window.open(PaintedMod.GRAPHICS);
        window.run("view.gallery");
        awaitTiles("IMP · CORPSE", "IMP · DEFAULT, in layers", "CAVE_NEWT · creature");
    }

    private void search(String text) {
        window.onFx(() -> ((TextField) root().lookup(".gallery .text-field")).setText(text));
    }

    private MenuItem menuItem(String text) {
        return root().lookupAll(".gallery .menu-button").stream()
                .flatMap(menu -> ((MenuButton) menu).getItems().stream())
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private List<Integer> thumbnailColors() {
        return root().lookupAll(".gallery .thumbnail").stream()
                .sorted(Comparator.comparing(Node::getLayoutX))
                .map(node -> ((Thumbnail) node).image())
                .filter(Objects::nonNull)
                .map(image -> image.getPixelReader().getArgb(0, 0))
                .toList();
    }

    private void awaitTiles(String... names) {
        window.await(() -> root().lookup(".gallery-grid") instanceof GalleryGrid grid
                && grid.entries().stream().map(GalleryEntry::name).toList().equals(List.of(names)));
    }

    private Parent root() {
        return window.stage().getScene().getRoot();
    }
}
