package rawsmith.app.features.studio.gallery;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.shared.StudioTab;
import rawsmith.app.features.studio.shared.TokenLinks;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.MenuItems;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteVariant;

/** Every sprite of the mod, and what has none, in a grid that can be searched. */
public final class GalleryTab implements StudioTab {
    private static final int LEAST_SIDE = 32;
    private static final int USUAL_SIDE = 64;
    private static final int MOST_SIDE = 192;
    private static final int SIDE_STEP = 16;

    /** What is listed for one analysis and one query. */
    private record Listing(
            @Nullable SpriteIndex sprites,
            @Nullable GalleryQuery query,
            List<GalleryEntry> all,
            List<GalleryEntry> selected) {
        static final Listing EMPTY = new Listing(null, null, List.of(), List.of());
    }

    private final Studio studio;
    private final GalleryPainter painter;
    private final Refresher<Listing> refresher;

    private final TextField search = new TextField();
    private final ComboBox<Set<GalleryKind>> kinds = ToolbarParts.choices(
            "What to list",
            listed -> listed.size() == 1 ? listed.iterator().next().label() : "Everything",
            Stream.<Set<GalleryKind>>concat(
                            Stream.of(EnumSet.allOf(GalleryKind.class)),
                            Stream.of(GalleryKind.values()).map(EnumSet::of))
                    .toList());
    private final CheckMenuItem onePerThing = new CheckMenuItem("One Sprite of Each Thing");
    private final CheckMenuItem withGame = new CheckMenuItem("Include the Game");
    private final CheckMenuItem paired = new CheckMenuItem("The Game's Sprite Beside the Mod's");
    private final Slider side = Icons.describe(new Slider(LEAST_SIDE, MOST_SIDE, USUAL_SIDE), "Size of the pictures");
    private final GalleryGrid grid;
    private final Label placeholder = new Label("Looking for sprites…");
    private final Label status = new Label();
    private final VBox root = new VBox();

    private Listing listing = Listing.EMPTY;
    private Subscription following = Subscription.EMPTY;
    private @Nullable Export chosen;

    /** Null unless they are shown. */
    private @Nullable GameSprites game;

    public static void install(Studio studio) {
        studio.addTab("gallery", "Gallery", () -> new GalleryTab(studio));
    }

    private GalleryTab(Studio studio) {
        this.studio = studio;
        painter = new GalleryPainter(studio, this::redraw);
        studio.workbench().onClose(painter::close);
        refresher = new Refresher<>(studio.workbench().tasks(), "Listing the sprites", this::job, this::list);
        grid = new GalleryGrid(
                () -> new GalleryTile(new TilePictures(), this::say),
                entry -> TokenLinks.reveal(studio.workbench(), entry.token()));
        studio.onWorkspaceClosed(refresher::request);
        layOut();
        kinds.getSelectionModel().selectFirst();
        Stream.of(
                        search.textProperty(),
                        kinds.valueProperty(),
                        withGame.selectedProperty(),
                        onePerThing.selectedProperty())
                .forEach(input -> input.subscribe((before, now) -> refresher.request()));
        side.setValue(studio.workbench().settings().get("gallery.side", USUAL_SIDE));
        side.valueProperty().subscribe(this::restyle);
        paired.selectedProperty().subscribe(on -> {
            restyle();
            loadGame();
        });
        studio.workbench().project().gameFolder().subscribe((before, now) -> loadGame());
        search.setOnAction(event -> grid.requestFocus());
        grid.selected().subscribe((before, now) -> {
            prepareExport();
            say(now == null ? "" : now.name());
        });
    }

    private void layOut() {
        search.setPromptText("Search by ID, state or page");
        search.setAccessibleText("Search the gallery");
        kinds.setMinWidth(Region.USE_PREF_SIZE);
        kinds.setVisibleRowCount(kinds.getItems().size());
        HBox top = ToolbarParts.bar(
                ToolbarParts.stretched(search),
                kinds,
                ToolbarParts.menu(Feather.SLIDERS, "More ways to list", onePerThing, withGame, paired),
                ToolbarParts.menu(
                        Feather.DOWNLOAD,
                        "Export as PNG",
                        MenuItems.plain("Contact Sheet…", () -> exportSheet(false)),
                        MenuItems.plain("Contact Sheet with Names…", () -> exportSheet(true)),
                        MenuItems.plain("The Chosen Sprite…", () -> studio.withPicture(studio::export))));
        status.getStyleClass().add("gallery-count");
        side.setBlockIncrement(SIDE_STEP);
        side.getStyleClass().add(Styles.SMALL);
        placeholder.getStyleClass().add("gallery-hint");
        StackPane middle = new StackPane(grid, placeholder);
        middle.setMinHeight(0);
        VBox.setVgrow(middle, Priority.ALWAYS);
        root.getStyleClass().add("gallery");
        root.getChildren().addAll(top, middle, ToolbarParts.bar(ToolbarParts.stretched(status), side));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void setShowing(boolean showing) {
        following.unsubscribe();
        if (showing) {
            following = studio.workbench().analyses().atRest().subscribe(analysis -> refresher.request());
        } else {
            painter.rest();
        }
    }

    @Override
    public Optional<Export> export() {
        return Optional.ofNullable(chosen);
    }

    private void restyle() {
        int pixels =
                (int) Math.round(Math.max(LEAST_SIDE, Math.min(side.getValue(), MOST_SIDE)) / SIDE_STEP) * SIDE_STEP;
        studio.workbench().settings().put("gallery.side", pixels);
        grid.setLook(new GalleryTile.TileLayout(pixels, paired.isSelected()));
    }

    private @Nullable Path gameToShow() {
        return paired.isSelected() ? studio.workbench().project().gameFolder().getValue() : null;
    }

    private void loadGame() {
        Path folder = gameToShow();
        game = null;
        say("");
        grid.redraw();
        if (folder != null) {
            Futures.detach(studio.workbench()
                    .tasks()
                    .run("Loading the game's sprites", progress -> GameSprites.load(folder))
                    .whenComplete((loaded, failure) -> {
                        if (failure != null) {
                            paired.setSelected(false);
                        } else if (folder.equals(gameToShow())) {
                            game = loaded;
                            say("");
                            grid.redraw();
                        }
                    }));
        }
    }

    private String count() {
        return studio.workbench().analyses().latest().getValue() == null ? "" : GalleryQuery.count(listing.selected);
    }

    /** With nothing to say, the status line counts. */
    private void say(String text) {
        status.setText(
                !text.isEmpty()
                        ? text
                        : !paired.isSelected()
                                ? count()
                                : game != null
                                        ? "The game's on the left, the mod's on the right"
                                        : gameToShow() == null
                                                ? "Choose the game's folder to see its sprites"
                                                : "Loading the game's sprites…");
    }

    private Supplier<Listing> job() {
        Analysis analysis = studio.workbench().analyses().latest().getValue();
        Listing before = listing;
        GalleryQuery query =
                new GalleryQuery(search.getText(), kinds.getValue(), withGame.isSelected(), onePerThing.isSelected());
        return () -> {
            if (analysis == null) {
                return Listing.EMPTY;
            }
            SpriteIndex sprites = SpriteIndex.of(analysis.meanings(), before.sprites);
            List<GalleryEntry> all = sprites.equals(before.sprites) ? before.all : GalleryEntry.all(sprites);
            return new Listing(sprites, query, all, query.select(all));
        };
    }

    private void list(Listing next) {
        boolean asked = !Objects.equals(next.query, listing.query);
        listing = next;
        if (next.sprites != null) {
            boolean narrowed = !search.getText().isBlank() || kinds.getValue().size() == 1;
            placeholder.setText(
                    narrowed
                            ? "Nothing matches."
                            : "Sprites, and the creatures, plants and items that have none, are listed here.");
        }
        placeholder.setVisible(next.selected.isEmpty());
        grid.show(next.selected, asked);
        say("");
        redraw();
    }

    private CompletableFuture<GalleryPainter.Painted> draw(SpriteVariant variant) {
        SpriteIndex sprites = listing.sprites;
        return sprites == null || root.getScene() == null
                ? new CompletableFuture<>()
                : painter.draw(sprites.graphics(), variant);
    }

    private void redraw() {
        grid.redraw();
        prepareExport();
    }

    private void exportSheet(boolean named) {
        SpriteIndex sprites = listing.sprites;
        if (sprites != null) {
            GallerySheets.export(studio, sprites.graphics(), listing.selected, named, game);
        }
    }

    private void prepareExport() {
        chosen = null;
        GalleryEntry entry = grid.selected().get();
        SpriteVariant variant = entry == null ? null : entry.variant();
        if (variant != null) {
            Futures.detach(draw(variant).thenAccept(painted -> {
                if (Objects.equals(entry, grid.selected().get())) {
                    chosen = Optional.ofNullable(painted.scene())
                            .map(scene -> new Export(variant.fileName(), scene))
                            .orElse(null);
                }
            }));
        }
    }

    private final class TilePictures implements GalleryTile.Pictures {
        @Override
        public CompletableFuture<GalleryPainter.Painted> of(SpriteVariant variant) {
            return draw(variant);
        }

        @Override
        public CompletableFuture<GalleryPainter.Painted> replacedBy(SpriteVariant variant) {
            SpriteVariant games = game == null || root.getScene() == null ? null : game.replacedBy(variant);
            return game == null || games == null
                    ? CompletableFuture.completedFuture(new GalleryPainter.Painted(null, null, ""))
                    : painter.draw(game.sprites().graphics(), games);
        }
    }
}
