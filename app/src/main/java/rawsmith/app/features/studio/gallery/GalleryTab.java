package rawsmith.app.features.studio.gallery;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.Drawing;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.shared.StudioTab;
import rawsmith.app.features.studio.shared.TokenLinks;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.syntax.Token;

/** Every sprite of the mod, and what has none, in a list that can be searched. */
public final class GalleryTab implements StudioTab {
    /** What is listed for one analysis and one query. */
    private record Listing(@Nullable SpriteIndex sprites, List<GalleryEntry> all, List<GalleryEntry> selected) {
        static final Listing EMPTY = new Listing(null, List.of(), List.of());
    }

    private final Studio studio;
    private final GalleryPainter painter;
    private final Refresher<Listing> refresher;
    private final Set<GalleryCell> cells = Collections.newSetFromMap(new WeakHashMap<>());

    private final TextField search = new TextField();
    private final ComboBox<GalleryQuery.Show> show =
            new ComboBox<>(FXCollections.observableArrayList(GalleryQuery.Show.values()));
    private final CheckBox withGame = new CheckBox("Include the game");
    private final ListView<GalleryEntry> list = new ListView<>();
    private final Label placeholder = new Label("Looking for sprites…");
    private final Label count = new Label();
    private final VBox root = new VBox();

    private Listing listing = Listing.EMPTY;
    private Subscription following = Subscription.EMPTY;
    private @Nullable Export chosen;

    public static void install(Studio studio) {
        studio.workbench().appearance().addStylesheet(GalleryTab.class, "gallery.css");
        studio.addTab("gallery", "Gallery", () -> new GalleryTab(studio));
    }

    private GalleryTab(Studio studio) {
        this.studio = studio;
        painter = new GalleryPainter(studio, this::redraw);
        studio.workbench().onClose(painter::close);
        refresher = new Refresher<>(studio.workbench().tasks(), "Listing the sprites", this::job, this::list);
        studio.onWorkspaceClosed(refresher::request);
        layOut();
        show.setValue(GalleryQuery.Show.EVERYTHING);
        search.textProperty().subscribe(refresher::request);
        show.valueProperty().subscribe((before, after) -> refresher.request());
        withGame.setOnAction(event -> refresher.request());
        search.setOnAction(event -> list.requestFocus());
        list.setCellFactory(view -> newCell());
        list.getSelectionModel().selectedItemProperty().subscribe((before, after) -> prepareExport());
        list.setOnKeyPressed(event -> {
            GalleryEntry entry = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && entry != null) {
                reveal(entry.token());
            }
        });
    }

    private void layOut() {
        search.setPromptText("Search by ID, state or page");
        search.setAccessibleText("Search the gallery");
        Icons.describe(show, "What to list");
        show.setMinWidth(Region.USE_PREF_SIZE);
        HBox top = ToolbarParts.bar(search, show, studio.exportButton());
        HBox.setHgrow(search, Priority.ALWAYS);
        count.setMaxWidth(Double.MAX_VALUE);
        count.getStyleClass().add("gallery-count");
        HBox bottom = ToolbarParts.bar(count, withGame);
        HBox.setHgrow(count, Priority.ALWAYS);
        placeholder.getStyleClass().add("gallery-hint");
        list.setPlaceholder(placeholder);
        list.setAccessibleText("Sprites. Enter goes to the line.");
        VBox.setVgrow(list, Priority.ALWAYS);
        root.getStyleClass().add("gallery");
        root.getChildren().addAll(top, list, bottom);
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

    private Supplier<Listing> job() {
        Analysis analysis = studio.workbench().analyses().latest().getValue();
        Listing before = listing;
        GalleryQuery query = new GalleryQuery(search.getText(), show.getValue(), withGame.isSelected());
        return () -> {
            if (analysis == null) {
                return Listing.EMPTY;
            }
            SpriteIndex sprites = SpriteIndex.of(analysis.meanings(), before.sprites);
            List<GalleryEntry> all = sprites.equals(before.sprites) ? before.all : GalleryEntry.all(sprites);
            return new Listing(sprites, all, query.select(all));
        };
    }

    private void list(Listing next) {
        listing = next;
        count.setText(GalleryQuery.count(next.selected));
        if (next.sprites != null) {
            boolean narrowed = !search.getText().isBlank() || show.getValue() != GalleryQuery.Show.EVERYTHING;
            placeholder.setText(
                    narrowed
                            ? "Nothing matches."
                            : "Sprites, and the creatures, plants and items that have none, are listed here.");
        }
        GalleryEntry selected = list.getSelectionModel().getSelectedItem();
        list.getItems().setAll(next.selected);
        for (int at = 0; selected != null && at < next.selected.size(); at++) {
            if (next.selected.get(at).token().equals(selected.token())) {
                list.getSelectionModel().select(at);
            }
        }
        redraw();
    }

    private GalleryCell newCell() {
        GalleryCell cell = new GalleryCell(studio.display(), this::draw, this::reveal);
        cells.add(cell);
        return cell;
    }

    /** A cell may still hold a variant of the listing before, whose tokens the new one has lost. */
    private CompletableFuture<Drawing> draw(SpriteVariant variant) {
        SpriteIndex sprites = listing.sprites;
        return sprites == null || !sprites.variantsOf(variant.owner()).contains(variant)
                ? new CompletableFuture<>()
                : painter.draw(sprites.graphics(), variant);
    }

    private void redraw() {
        if (root.getScene() != null) {
            cells.forEach(GalleryCell::redraw);
            prepareExport();
        }
    }

    private void prepareExport() {
        chosen = null;
        GalleryEntry entry = list.getSelectionModel().getSelectedItem();
        SpriteVariant variant = entry == null ? null : entry.variant();
        if (variant != null) {
            Futures.detach(draw(variant).thenAccept(drawing -> {
                if (Objects.equals(entry, list.getSelectionModel().getSelectedItem())) {
                    chosen = Optional.ofNullable(drawing.scene())
                            .map(scene -> new Export(variant.fileName(), scene))
                            .orElse(null);
                }
            }));
        }
    }

    private void reveal(Token token) {
        TokenLinks.reveal(studio.workbench(), token);
    }
}
