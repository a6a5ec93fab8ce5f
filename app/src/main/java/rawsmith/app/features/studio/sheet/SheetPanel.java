package rawsmith.app.features.studio.sheet;

import atlantafx.base.theme.Styles;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.features.studio.grid.CellView;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.shared.StudioTab.Export;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.Remembered;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Sprite;

/** A sheet, the lines that use the chosen tile, and that tile large. */
final class SheetPanel extends VBox {
    private static final double SHEET_SHARE = 0.66;

    private final SheetViewModel model;
    private final SpriteRewriter rewriter;
    private final CellView sheet;
    private final TileDetail detail;
    private final UsesList uses;
    private final Label position = ToolbarParts.stretched(new Label());
    private final Button use = new Button();
    private final BooleanProperty shadeUnused;
    /** Off at every start: a click made only to look around must not change a file. */
    private final BooleanProperty writeOnClick = new SimpleBooleanProperty();

    private final ToggleButton pencil = ToolbarParts.toggle(
            Feather.EDIT_2, "Write every click or drag into the line under the caret", writeOnClick);

    SheetPanel(Studio studio, SheetViewModel model) {
        this.model = model;
        rewriter = new SpriteRewriter(studio.workbench());
        sheet = new SheetCanvas(studio.display(), "sheet", model, this::picked).cells();
        detail = new TileDetail(studio, model.transform());
        uses = new UsesList(studio.workbench());
        shadeUnused = Remembered.flag(studio.workbench().settings(), "sheet.shadeUnused", false);
        BooleanProperty grid = Remembered.flag(studio.workbench().settings(), "sheet.grid", true);
        sheet.gridShownProperty().bind(grid);

        position.setId("sheet-position");
        pencil.setId("write-on-click");
        use.setId("use-cells");
        use.setMnemonicParsing(false);
        use.getStyleClass().addAll(Styles.ACCENT, Styles.SMALL);
        Icons.describe(use, "Write the chosen cells into the line under the caret (Enter)");
        use.setOnAction(event -> write());
        ToggleButton shade = ToolbarParts.toggle(Feather.MOON, "Shade the cells that nothing uses", shadeUnused);
        shade.setId("shade-unused");

        VBox upper = new VBox(sheet, ToolbarParts.bar(position, use, pencil), uses);
        VBox.setVgrow(sheet, Priority.ALWAYS);
        Label hint = new Label("The chosen tile is shown here, with its transforms.");
        hint.getStyleClass().add("hint");
        hint.visibleProperty().bind(detail.visibleProperty().not());
        SplitPane split = new SplitPane(upper, new StackPane(detail, hint));
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(SHEET_SHARE);
        VBox.setVgrow(split, Priority.ALWAYS);
        getStyleClass().add("sheet-panel");
        getChildren()
                .addAll(
                        ToolbarParts.bar(
                                ToolbarParts.stretched(new SheetChooser(studio.workbench(), model)),
                                ToolbarParts.toggle(Feather.GRID, "Grid", grid),
                                shade,
                                ToolbarParts.zoom(sheet.view()),
                                studio.exportButton()),
                        new TileSizeBar(model),
                        split);

        model.state().subscribe(state -> {
            showSelection();
            shade();
        });
        model.selection().subscribe(cells -> showSelection());
        sheet.hoveredProperty().subscribe(cell -> showPosition());
        shadeUnused.subscribe(on -> shade());
    }

    /** The chosen tiles, transformed. */
    Optional<Export> export() {
        return chosenSprite()
                .map(sprite -> new Export(
                        model.state().getValue().subject().name() + "_"
                                + model.selection().get(),
                        Scene.of(sprite.with(model.transform().get()))));
    }

    private Optional<Sprite> chosenSprite() {
        ShownSheet shown = model.state().getValue().shown();
        Cells cells = model.selection().get();
        return shown != null && cells != null && shown.holds(cells)
                ? Optional.of(shown.sprite(cells))
                : Optional.empty();
    }

    private void picked(CellView.Pick pick) {
        if (pick.gesture() == CellView.Gesture.ENTER
                || (pick.gesture() == CellView.Gesture.CLICK && writeOnClick.get())) {
            write();
        }
    }

    private void write() {
        Cells cells = model.selection().get();
        if (cells != null && canWrite()) {
            rewriter.rewrite(model.state().getValue().subject().page(), cells);
        }
    }

    private boolean canWrite() {
        SheetState state = model.state().getValue();
        return state.target() != null
                && state.shown() != null
                && state.subject().loose() == null;
    }

    private void showSelection() {
        SheetState state = model.state().getValue();
        ShownSheet shown = state.shown();
        Cells cells = model.selection().get();
        SpriteRef target = state.target();
        Optional<Sprite> chosen = chosenSprite();
        detail.show(chosen.orElse(null));
        detail.setVisible(chosen.isPresent());
        ToolbarParts.setShown(
                uses, shown != null && cells != null && state.subject().loose() == null);
        if (shown != null && cells != null) {
            uses.show(shown.usesOf(cells));
        }
        ToolbarParts.setShown(pencil, canWrite());
        ToolbarParts.setShown(
                use,
                canWrite()
                        && target != null
                        && cells != null
                        && SpriteRewriter.differs(target, state.subject().page(), cells));
        use.setText(target == null ? "" : "Use for " + target.line().name());
        showPosition();
    }

    private void showPosition() {
        SheetState state = model.state().getValue();
        ShownSheet shown = state.shown();
        Cells hovered = sheet.hoveredProperty().get();
        Cells selected = model.selection().get();
        Cells cells = hovered == null || (selected != null && selected.contains(hovered.x(), hovered.y()))
                ? selected
                : hovered;
        boolean trouble = shown != null && hovered == null && !state.message().isEmpty();
        position.pseudoClassStateChanged(Styles.STATE_WARNING, trouble);
        position.setText(trouble ? state.message() : shown == null || cells == null ? "" : shown.describe(cells));
    }

    private void shade() {
        SheetState state = model.state().getValue();
        ShownSheet shown = state.shown();
        sheet.shadedProperty()
                .set(shown != null && shadeUnused.get() && state.subject().loose() == null ? unused(shown) : null);
    }

    private static Predicate<Cells> unused(ShownSheet shown) {
        BitSet used = new BitSet();
        shown.uses().stream().map(SpriteRef::cells).filter(shown::holds).forEach(cells -> {
            for (int row = cells.y(); row <= cells.lastY(); row++) {
                int first = shown.sheet().index(cells.x(), row);
                used.set(first, first + cells.width());
            }
        });
        return cell -> !used.get(shown.sheet().index(cell.x(), cell.y()));
    }
}
