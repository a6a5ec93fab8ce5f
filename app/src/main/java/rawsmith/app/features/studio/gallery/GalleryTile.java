package rawsmith.app.features.studio.gallery;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.features.studio.shared.Thumbnail;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.objects.graphics.SpriteVariant;

/** One place of the gallery: a thumbnail, the game's beside it if asked, and a name where there is room. */
final class GalleryTile extends Region {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final int GAP = 4;
    private static final int LINE = 13;
    private static final int LEAST_NAMED_SIDE = 64;

    /** Room for an ID of about 14 letters, such as ALBATROSS_MAN. */
    private static final int LEAST_NAMED_WIDTH = 100;

    /**
     * How all tiles are shown.
     *
     * @param side of a thumbnail
     * @param paired whether the game's sprite stands on the left
     */
    record TileLayout(int side, boolean paired) {
        int width() {
            return Math.max(isNamed() ? LEAST_NAMED_WIDTH : 0, paired ? 2 * side + 1 + 3 * GAP : side + GAP);
        }

        int height() {
            return side + GAP + (isNamed() ? 2 * LINE + GAP / 2 : 0);
        }

        boolean isNamed() {
            return side >= LEAST_NAMED_SIDE;
        }
    }

    /** Where tiles get their pictures.  */
    interface Pictures {
        CompletableFuture<GalleryPainter.Painted> of(SpriteVariant variant);

        /** The game's sprite that a mod's replaces. */
        CompletableFuture<GalleryPainter.Painted> replacedBy(SpriteVariant variant);
    }

    private final Pictures pictures;
    private final Thumbnail picture = new Thumbnail(1);
    private final Thumbnail replaced = new Thumbnail(1);
    private final FontIcon blank = new FontIcon();
    private final Label title = new Label();
    private final Label detail = new Label();
    private final List<CompletableFuture<?>> pending = new ArrayList<>();
    private TileLayout look = new TileLayout(1, false);
    private @Nullable GalleryEntry entry;
    private String trouble = "";

    /** @param onHover gets a sentence about the tile as the mouse comes, and an empty one as it goes */
    GalleryTile(Pictures pictures, Consumer<String> onHover) {
        this.pictures = pictures;
        getStyleClass().add("gallery-tile");
        title.getStyleClass().add("gallery-title");
        detail.getStyleClass().add("gallery-detail");
        getChildren().addAll(replaced, picture, blank, title, detail);
        getChildren().forEach(child -> child.setManaged(false));
        setOnMouseEntered(event -> onHover.accept(entry == null ? "" : (trouble + " " + entry.name()).strip()));
        setOnMouseExited(event -> onHover.accept(""));
    }

    @Nullable
    GalleryEntry entry() {
        return entry;
    }

    void show(GalleryEntry next, TileLayout nextLook, boolean selected) {
        pseudoClassStateChanged(SELECTED, selected);
        boolean changed = !next.equals(entry) || nextLook.paired() != look.paired();
        // After an edit the old picture stays until the new one is drawn.
        if (entry != null && !entry.searchText().equals(next.searchText())) {
            clear();
        }
        if (!nextLook.equals(look)) {
            requestLayout();
        }
        entry = next;
        look = nextLook;
        setVisible(true);
        picture.setSide(look.side());
        replaced.setSide(look.side());
        replaced.setVisible(look.paired());
        title.setVisible(look.isNamed());
        detail.setVisible(look.isNamed());
        title.setText(look.isNamed() ? next.shortTitle() : "");
        detail.setText(look.isNamed() ? next.detail() : "");
        setAccessibleText(next.name());
        if (changed) {
            redraw();
        }
    }

    void clear() {
        entry = null;
        trouble = "";
        setVisible(false);
        picture.show(null);
        replaced.show(null);
        redraw();
    }

    void redraw() {
        pending.forEach(work -> work.cancel(false));
        pending.clear();
        SpriteVariant own = entry == null ? null : entry.variant();
        SpriteVariant games =
                entry == null || !look.paired() ? null : entry.modsVariant().orElse(null);
        blank.setIconCode(own == null ? Feather.SLASH : Feather.ALERT_TRIANGLE);
        blank.setVisible(own == null || !trouble.isEmpty());
        if (own != null) {
            await(pictures.of(own), painted -> {
                picture.show(painted.still());
                trouble = painted.trouble();
                blank.setVisible(!trouble.isEmpty());
            });
        }
        if (games == null) {
            replaced.show(null);
        } else {
            await(pictures.replacedBy(games), painted -> replaced.show(painted.still()));
        }
    }

    private void await(CompletableFuture<GalleryPainter.Painted> work, Consumer<GalleryPainter.Painted> show) {
        pending.add(work);
        Futures.detach(work.thenAccept(show));
    }

    @Override
    protected void layoutChildren() {
        int side = look.side();
        int left = (int) (getWidth() - (look.paired() ? 2 * side + 1 : side)) / 2;
        int ownLeft = look.paired() ? left + side + 1 : left;
        int top = GAP / 2;
        replaced.resizeRelocate(left, top, side, side);
        picture.resizeRelocate(ownLeft, top, side, side);
        blank.relocate(ownLeft + 2, top + 2);
        title.resizeRelocate(1, top + side + 1, getWidth() - 2, LINE);
        detail.resizeRelocate(1, top + side + 1 + LINE, getWidth() - 2, LINE);
    }
}
