package rawsmith.app.features.studio.gallery;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** The gallery's tiles under their headings. It has controls only for those in sight, so their number costs nothing. */
final class GalleryGrid extends Region {
    /** Of the scroll bar's length, so that it can be grasped. */
    private static final double LEAST_THUMB = 0.08;

    private final Supplier<GalleryTile> newTile;
    private final Consumer<GalleryEntry> open;
    private final ScrollBar bar = new ScrollBar();
    private final Pane tilePane = new Pane();
    private final List<Label> headings = new ArrayList<>();
    private final Map<Integer, GalleryTile> tiles = new HashMap<>();
    private final Deque<GalleryTile> spare = new ArrayDeque<>();
    private final Set<String> folded = new HashSet<>();
    private final ReadOnlyObjectWrapper<@Nullable GalleryEntry> selected = new ReadOnlyObjectWrapper<>();
    private List<GalleryEntry> entries = List.of();
    private GalleryTile.TileLayout look = new GalleryTile.TileLayout(1, false);
    private GalleryLayout layout = new GalleryLayout(entries, folded, 1, 1, 1);

    GalleryGrid(Supplier<GalleryTile> newTile, Consumer<GalleryEntry> open) {
        this.newTile = newTile;
        this.open = open;
        getStyleClass().add("gallery-grid");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.LIST_VIEW);
        setAccessibleText("Sprites. The arrow keys choose one, and Enter goes to its line.");
        setPrefSize(0, 0);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        bar.setOrientation(Orientation.VERTICAL);
        tilePane.setManaged(false);
        getChildren().addAll(tilePane, bar);
        bar.valueProperty().subscribe((before, now) -> place());
        layoutBoundsProperty().subscribe((before, now) -> arrange());
        addEventHandler(ScrollEvent.SCROLL, event -> {
            scrollTo(top() - event.getDeltaY() * 2);
            event.consume();
        });
        addEventHandler(KeyEvent.KEY_PRESSED, this::press);
    }

    ReadOnlyObjectProperty<@Nullable GalleryEntry> selected() {
        return selected.getReadOnlyProperty();
    }

    List<GalleryEntry> entries() {
        return entries;
    }

    /** The selection stays if its line is still listed. */
    void show(List<GalleryEntry> listed, boolean fromTheTop) {
        GalleryEntry before = selected.get();
        entries = listed;
        selected.set(
                before == null
                        ? null
                        : listed.stream()
                                .filter(entry -> entry.token().equals(before.token()))
                                .findFirst()
                                .orElse(null));
        measure(fromTheTop ? 0 : top());
    }

    void setLook(GalleryTile.TileLayout newLook) {
        look = newLook;
        arrange();
    }

    /** Draws the tiles in sight again, as after a change to an image. */
    void redraw() {
        tiles.values().forEach(GalleryTile::redraw);
    }

    @Override
    protected void layoutChildren() {
        double width = bar.prefWidth(-1);
        bar.resizeRelocate(getWidth() - width, 0, width, getHeight());
    }

    /** Lays out anew, keeping the first tile in sight at the top. */
    private void arrange() {
        List<Integer> inSight = top() == 0
                ? List.of()
                : layout.entriesBetween(top() + GalleryLayout.HEADING_HEIGHT, top() + (int) getHeight());
        measure(top());
        if (!inSight.isEmpty()) {
            scrollTo(layout.topOf(inSight.get(0)) - GalleryLayout.HEADING_HEIGHT);
        }
    }

    private void measure(int top) {
        layout = new GalleryLayout(entries, folded, room(), look.width(), look.height());
        double hidden = Math.max(0, layout.height() - getHeight());
        bar.setVisible(hidden > 0);
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * Math.max(LEAST_THUMB, getHeight() / Math.max(1, layout.height())));
        bar.setUnitIncrement(look.height());
        bar.setBlockIncrement(getHeight());
        scrollTo(top);
        place();
    }

    private int room() {
        return (int) (getWidth() - Math.max(8, bar.prefWidth(-1)));
    }

    private int top() {
        return (int) bar.getValue();
    }

    private void scrollTo(double top) {
        bar.setValue(Math.max(0, Math.min(top, bar.getMax())));
    }

    private void place() {
        int top = top();
        int bottom = top + (int) getHeight();
        List<Integer> inSight = layout.entriesBetween(top, bottom);
        Set<Integer> kept = new HashSet<>(inSight);
        for (Integer index : List.copyOf(tiles.keySet())) {
            if (!kept.contains(index)) {
                GalleryTile tile = tiles.remove(index);
                tile.clear();
                spare.add(tile);
            }
        }
        for (int index : inSight) {
            GalleryTile tile = tiles.computeIfAbsent(index, unused -> spare.isEmpty() ? addTile() : spare.remove());
            GalleryEntry entry = entries.get(index);
            tile.show(entry, look, entry.equals(selected.get()));
            tile.resizeRelocate(
                    layout.leftOf(index), layout.topOf(index) - top, layout.tileWidth(), layout.tileHeight());
        }
        placeHeadings(layout.groupsBetween(top, bottom), top);
    }

    /** The first heading stays at the top until its group has gone by. */
    private void placeHeadings(List<GalleryLayout.Group> groups, int top) {
        while (headings.size() < groups.size()) {
            Label heading = new Label();
            heading.getStyleClass().add("gallery-heading");
            heading.setManaged(false);
            headings.add(heading);
            getChildren().add(1, heading);
        }
        for (int at = 0; at < headings.size(); at++) {
            Label heading = headings.get(at);
            heading.setVisible(at < groups.size());
            if (at < groups.size()) {
                GalleryLayout.Group group = groups.get(at);
                heading.setText((group.folded() ? "▸ " : "▾ ")
                        + group.title()
                        + String.format(Locale.ROOT, " (%,d)", group.count()));
                heading.setOnMouseClicked(event -> toggle(group));
                int y = Math.min(Math.max(group.top(), top), layout.bottomOf(group) - GalleryLayout.HEADING_HEIGHT);
                heading.resizeRelocate(0, y - top, getWidth(), GalleryLayout.HEADING_HEIGHT);
            }
        }
    }

    private void toggle(GalleryLayout.Group group) {
        if (!folded.remove(group.title())) {
            folded.add(group.title());
        }
        measure(Math.min(top(), group.top()));
    }

    private GalleryTile addTile() {
        GalleryTile tile = newTile.get();
        tile.setManaged(false);
        tile.setOnMouseClicked(event -> {
            GalleryEntry entry = tile.entry();
            if (event.getButton() == MouseButton.PRIMARY && entry != null) {
                requestFocus();
                selected.set(entry);
                place();
                if (event.getClickCount() == 2) {
                    open.accept(entry);
                }
            }
        });
        tilePane.getChildren().add(tile);
        return tile;
    }

    private void press(KeyEvent event) {
        if (entries.isEmpty() || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        GalleryEntry chosen = selected.get();
        int at = chosen == null ? -1 : entries.indexOf(chosen);
        int page = Math.max(1, (int) getHeight() / look.height() - 1);
        switch (event.getCode()) {
            case LEFT -> select(at - 1);
            case RIGHT -> select(at + 1);
            case UP -> select(rowsFrom(at, 1, false));
            case DOWN -> select(rowsFrom(at, 1, true));
            case PAGE_UP -> select(rowsFrom(at, page, false));
            case PAGE_DOWN -> select(rowsFrom(at, page, true));
            case HOME -> select(0);
            case END -> select(entries.size() - 1);
            case ENTER -> Optional.ofNullable(chosen).ifPresent(open);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private int rowsFrom(int index, int rows, boolean down) {
        return index < 0 || rows == 0 ? index : rowsFrom(layout.nextRow(index, down), rows - 1, down);
    }

    private void select(int wanted) {
        int index = Math.max(0, Math.min(wanted, entries.size() - 1));
        selected.set(entries.get(index));
        if (folded.remove(entries.get(index).group())) {
            measure(top());
        }
        int y = layout.topOf(index);
        scrollTo(Math.min(y - GalleryLayout.HEADING_HEIGHT, Math.max(top(), y + look.height() - getHeight())));
        place();
    }
}
