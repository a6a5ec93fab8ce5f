package rawsmith.app.features.studio.glyph;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.glyph.GlyphSpot.Glyph;
import rawsmith.app.features.studio.glyph.GlyphSpot.Site;
import rawsmith.app.features.studio.grid.CellGrid;
import rawsmith.app.features.studio.grid.CellView;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.shared.StudioTab.Export;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.app.features.studio.tileset.CurrentGlyphStyle;
import rawsmith.app.features.studio.tileset.GlyphStyle;
import rawsmith.app.features.studio.tileset.GlyphStyleMenu;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Caret;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.SceneLayer;

/** The glyphs under the caret as the game would draw them, with pickers that rewrite the text. */
public final class GlyphPanel extends VBox {
    /** Shown for a colour that has no tile: a medium shade shows the foreground and the background alike. */
    private static final int SAMPLE_GLYPH = 177;

    private final Workbench workbench;
    private final CurrentGlyphStyle styles;
    private final Label title = ToolbarParts.stretched(new Label());
    private final Label colorName = new Label();

    private final CellView picture;
    private final GlyphPicker glyphPicker;
    private final GlyphColorPicker colorPicker;
    private @Nullable GlyphSpot spot;

    public GlyphPanel(Studio studio) {
        workbench = studio.workbench();
        styles = studio.glyphs();
        picture = new CellView(studio.display(), "glyph-picture", "The glyph under the caret");
        picture.makeSelectable(false, pick -> goTo(pick.cells()));
        glyphPicker = new GlyphPicker(studio.display(), styles.style(), code -> edit(glyph -> glyph.withCode(code)));
        colorPicker = new GlyphColorPicker(styles.style(), color -> edit(glyph -> glyph.withColor(color)));

        getStyleClass().add("glyph-panel");
        colorName.getStyleClass().add("caption");
        HBox summary = new HBox(ToolbarParts.stretched(picture), new VBox(colorPicker, colorName));
        summary.getStyleClass().add("glyph-summary");
        VBox.setVgrow(glyphPicker, Priority.ALWAYS);
        getChildren()
                .addAll(
                        ToolbarParts.bar(title, new GlyphStyleMenu(styles), studio.exportButton()),
                        summary,
                        glyphPicker);
        styles.style().subscribe(style -> draw());
    }

    public void show(GlyphSpot newSpot) {
        if (spot == null || !spot.title().equals(newSpot.title())) {
            styles.refresh();
        }
        spot = newSpot;
        draw();
    }

    public Optional<Export> export() {
        return Optional.ofNullable(picture.view().shown()).map(scene -> new Export(title.getText(), scene));
    }

    private void draw() {
        GlyphStyle style = styles.style().getValue();

        if (spot == null) {
            return;
        }
        CellGrid grid = new CellGrid(
                spot.columns(),
                spot.rows(),
                style.tileset().tileWidth(),
                style.tileset().tileHeight());
        List<SceneLayer> quads = spot.glyphs().stream()
                .<SceneLayer>map(glyph -> style.glyph(glyph.code() < 0 ? SAMPLE_GLYPH : glyph.code(), glyph.color())
                        .at(glyph.column() * grid.cellWidth(), glyph.row() * grid.cellHeight()))
                .toList();
        picture.show(new Scene(grid.columns() * grid.cellWidth(), grid.rows() * grid.cellHeight(), quads), grid);
        Glyph current = spot.current();
        picture.selectionProperty().set(quads.size() > 1 ? Cells.single(current.column(), current.row()) : null);
        title.setText(spot.title());
        colorName.setText(current.color() + "  " + current.color().describe());
        glyphPicker.show(current.code(), current.color());
        glyphPicker.setDisable(current.tileSite() == null);
        colorPicker.show(current.color(), current.hasBackground());
        colorPicker.setDisable(current.colorSite() == null);
    }

    /** The pickers change the glyph at the caret, so choosing another of several moves the caret. */
    private void goTo(Cells cell) {
        withFreshSpot(fresh -> fresh.glyphs().stream()
                .filter(glyph -> fresh.glyphs().size() > 1 && cell.contains(glyph.column(), glyph.row()))
                .flatMap(glyph -> Optional.<Site>ofNullable(glyph.tileSite()).stream())
                .findFirst()
                .ifPresent(site -> workbench
                        .editors()
                        .reveal(fresh.file(), Span.at(site.span().start()))));
    }

    private void edit(Function<Glyph, Optional<TextEdit>> change) {
        withFreshSpot(fresh -> change.apply(fresh.current())
                .ifPresent(
                        edit -> Futures.detach(workbench.documents().apply(List.of(FileEdit.of(fresh.file(), edit))))));
    }

    /** What is shown may be a keystroke behind the text, and its spans with it. */
    private void withFreshSpot(Consumer<GlyphSpot> action) {
        String shown = title.getText();
        workbench.analyses().whenFresh(analysis -> {
            Caret caret = workbench.editors().caret().getValue();
            if (caret != null) {
                GlyphFinder.at(analysis.meanings(), caret.path(), caret.offset())
                        .flatMap(finder -> finder.onCaretLine().or(finder::ofObject))
                        .filter(fresh -> fresh.title().equals(shown))
                        .ifPresent(action);
            }
        });
    }
}
