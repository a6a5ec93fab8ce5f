package rawsmith.app.features.studio.gallery;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.drawing.scene.Drawing;
import rawsmith.app.features.studio.shared.Thumbnail;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.syntax.Token;

/** A row of the gallery: a thumbnail, what it is of, and why there is none if it cannot be drawn. */
final class GalleryCell extends ListCell<GalleryEntry> {
    private static final int SIDE = 64;
    private static final PseudoClass BARE = PseudoClass.getPseudoClass("bare");

    private final Function<SpriteVariant, CompletableFuture<Drawing>> painter;
    private final Thumbnail picture;
    private final FontIcon blank = new FontIcon(Feather.SLASH);
    private final Label title = new Label();
    private final Label detail = new Label();
    private final Label trouble = new Label();
    private final HBox row;
    private @Nullable CompletableFuture<Drawing> pending;

    GalleryCell(Display display, Function<SpriteVariant, CompletableFuture<Drawing>> painter, Consumer<Token> reveal) {
        this.painter = painter;
        picture = new Thumbnail(display, SIDE);
        picture.getChildren().add(blank);
        title.getStyleClass().add("gallery-title");
        detail.getStyleClass().add("gallery-detail");
        trouble.getStyleClass().add("gallery-trouble");
        trouble.managedProperty().bind(trouble.textProperty().isNotEmpty());
        VBox words = new VBox(title, detail, trouble);
        words.setAlignment(Pos.CENTER_LEFT);
        row = new HBox(picture, words);
        row.getStyleClass().add("gallery-row");
        setPrefWidth(0);
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && !isEmpty()) {
                reveal.accept(getItem().token());
            }
        });
    }

    @Override
    protected void updateItem(@Nullable GalleryEntry entry, boolean empty) {
        GalleryEntry before = getItem();
        super.updateItem(entry, empty);
        setGraphic(entry == null ? null : row);
        if (entry == null || before == null || !entry.searchText().equals(before.searchText())) {
            picture.show(null);
            trouble.setText("");
        }
        if (entry != null) {
            title.setText(entry.title());
            detail.setText(entry.detail());
            blank.setVisible(entry.variant() == null);
            setAccessibleText(entry.title() + ", " + entry.detail());
        }
        pseudoClassStateChanged(BARE, entry != null && entry.variant() == null);
        redraw();
    }

    /** Draws the picture again, as after an edit or a change to an image. */
    void redraw() {
        if (pending != null) {
            pending.cancel(false);
        }
        SpriteVariant variant = getItem() == null ? null : getItem().variant();
        if (variant != null) {
            pending = painter.apply(variant);
            Futures.detach(pending.thenAccept(drawing -> {
                picture.show(drawing.scene());
                trouble.setText(drawing.troubles().stream().findFirst().orElse(""));
            }));
        }
    }
}
