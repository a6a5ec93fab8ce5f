package rawsmith.app.features.art;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.ImageFiles;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.features.studio.grid.CellGrid;
import rawsmith.app.features.studio.grid.CellView;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.graphics.sprite.Page;
import rawsmith.parser.objects.scaffold.art.SheetImport;
import rawsmith.parser.objects.scaffold.art.SpriteState;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Sprite;

/** Add Sprites from an Image: copies it into the mod, writes its tile page, and gives the cells that are clicked to things. */
final class SheetDialog {
    private static final double FORM_WIDTH = 380;
    private static final double FORM_HEIGHT = 370;

    /** The pixels are null if the image could not be read, and the fault then says why. */
    private record Loaded(@Nullable PixelImage pixels, CellSizeGuess cell, String fault) {}

    /** A state, and the cells that it has been given here. */
    private record Row(SpriteState state, @Nullable Cells cells, boolean written) {}

    private final Path image;
    private final CellView sheet;
    private final TextField pageId = new TextField();
    private final TextField cellWidth = sizeField("sheet-cell-width", "Width of a cell");
    private final TextField cellHeight = sizeField("sheet-cell-height", "Height of a cell");
    private final ComboBox<SpriteOwner> owner =
            ArtForms.searchable("sheet-owner", each -> each.id() + "  (" + SignatureText.words(each.kind()) + ")");
    private final ListView<Row> states = Rows.list("sheet-states", "States", SheetDialog::row);
    private final Label hint = Rows.wrapped("", Styles.TEXT_SMALL);
    private final Button clear = new Button("Clear");
    private final List<SheetImport.Given> given = new ArrayList<>();
    private final ChangeDialog dialog;
    private Runnable plan = () -> {};
    private Runnable listStates = () -> {};

    private SheetDialog(Ide ide, Studio studio, Path image) {
        this.image = image;
        sheet = new CellView(studio.display(), "import-sheet", "The image");
        sheet.view().makeNavigable();
        sheet.gridShownProperty().set(true);
        sheet.makeSelectable(true, this::pick);
        HBox.setHgrow(sheet, Priority.ALWAYS);
        HBox form = new HBox(12, sheet, sideColumn());
        // A note takes its room from the preview, or the cells would move between two clicks.
        form.setMinHeight(FORM_HEIGHT);
        form.setPrefHeight(FORM_HEIGHT);
        dialog = new ChangeDialog(ide, "Add Sprites from " + image.getFileName(), form, true);
        dialog.addAlternative(
                "Only Look at It",
                () -> Futures.detach(ide.workbench().project().open(List.of(image))));
        // A view lets go of its textures when it leaves its window.
        dialog.onClosed(() -> form.getChildren().clear());
    }

    static void open(Ide ide, Studio studio, Path image) {
        SheetDialog form = new SheetDialog(ide, studio, image.toAbsolutePath().normalize());
        form.dialog.open(
                basis -> ide.inBackground("Reading the image", form::load, loaded -> form.fill(basis, loaded)));
    }

    private VBox sideColumn() {
        pageId.setId("sheet-page-id");
        HBox size = new HBox(6, cellWidth, new Label("by"), cellHeight, new Label("pixels"));
        size.setAlignment(Pos.CENTER_LEFT);
        GridPane grid = ArtForms.grid();
        ArtForms.addRow(grid, "Tile page", pageId);
        ArtForms.addRow(grid, "Cell size", size);
        ArtForms.addRow(grid, "Sprites for", owner);
        clear.getStyleClass().add(Styles.SMALL);
        clear.setMinWidth(Region.USE_PREF_SIZE);
        clear.setOnAction(event -> give(null));
        hint.setId("sheet-hint");
        hint.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(hint, Priority.ALWAYS);
        states.setPlaceholder(Rows.wrapped("The game has no sprite for this kind of thing.", "hint"));
        states.getSelectionModel().selectedItemProperty().subscribe(this::describe);
        VBox.setVgrow(states, Priority.ALWAYS);
        VBox column = new VBox(8, grid, states, new HBox(8, hint, clear));
        column.setMinWidth(FORM_WIDTH);
        column.setPrefWidth(FORM_WIDTH);
        return column;
    }

    private static TextField sizeField(String id, String name) {
        TextField field = new TextField();
        field.setId(id);
        field.setAccessibleText(name);
        field.setPrefColumnCount(3);
        return field;
    }

    private static HBox row(Row row) {
        return Rows.row(
                row.state().label(), row.cells() != null ? "cell " + row.cells() : row.written() ? "has a sprite" : "");
    }

    private Loaded load() {
        try {
            PixelImage pixels = ImageFiles.read(image);
            return new Loaded(pixels, CellSizeGuess.of(pixels), "");
        } catch (IOException unreadable) {
            return new Loaded(null, new CellSizeGuess(0, 0), String.valueOf(unreadable.getMessage()));
        }
    }

    private void fill(ArtContext basis, Loaded loaded) {
        PixelImage pixels = loaded.pixels();
        if (pixels == null) {
            sheet.getParent().setDisable(true);
            dialog.refuse(loaded.fault());
            return;
        }
        SheetImport importer = new SheetImport(basis.sprites(), basis.mod(), image);
        Page page = importer.existingPage();
        pageId.setText(page == null ? importer.suggestedId() : page.id());
        cellWidth.setText(String.valueOf(page == null ? loaded.cell().width() : pixels.width() / page.columns()));
        cellHeight.setText(String.valueOf(page == null ? loaded.cell().height() : pixels.height() / page.rows()));
        plan = () -> {
            SheetImport.NewPage wanted = new SheetImport.NewPage(
                    pageId.getText(), sizeIn(cellWidth), sizeIn(cellHeight), pixels.width(), pixels.height());
            List<SheetImport.Given> cells = List.copyOf(given);
            sheet.shadedProperty()
                    .set(cell -> cells.stream().anyMatch(each -> each.cells().contains(cell.x(), cell.y())));
            dialog.preview(() -> importer.change(wanted, cells, TextFiles::readBytes));
        };
        listStates = () -> states.getItems().setAll(rowsOf(owner.getValue(), basis, importer));
        for (TextField field : List.of(pageId, cellWidth, cellHeight)) {
            field.setDisable(page != null);
        }
        pageId.textProperty().subscribe((before, now) -> plan.run());
        cellWidth.textProperty().subscribe((before, now) -> cut(pixels));
        cellHeight.textProperty().subscribe((before, now) -> cut(pixels));
        owner.valueProperty().subscribe((before, now) -> {
            listStates.run();
            states.getSelectionModel().selectFirst();
            states.scrollTo(0);
        });
        owner.getItems()
                .setAll(basis.owners(
                        kind -> kind.equals(SpriteOwner.CREATURE) || kind.equals("PLANT") || kind.startsWith("ITEM_")));
        owner.setValue(owner.getItems().isEmpty() ? null : owner.getItems().get(0));
        cut(pixels);
        sheet.view().fit();
        sheet.view().requestFocus();
    }

    private List<Row> rowsOf(@Nullable SpriteOwner chosen, ArtContext basis, SheetImport importer) {
        List<Row> rows = new ArrayList<>();
        if (chosen != null) {
            for (SpriteState state : SpriteState.of(chosen, basis.analysis().meanings())) {
                Cells cells = given.stream()
                        .filter(each ->
                                each.owner().equals(chosen) && each.state().equals(state))
                        .map(SheetImport.Given::cells)
                        .findFirst()
                        .orElse(null);
                rows.add(new Row(state, cells, importer.lineOf(chosen, state) != null));
            }
        }
        return rows;
    }

    private static int sizeIn(TextField field) {
        return field.getText().strip().matches("\\d{1,5}")
                ? Integer.parseInt(field.getText().strip())
                : 0;
    }

    /** With another grid the cells that were given are other pictures, so they are forgotten. */
    private void cut(PixelImage pixels) {
        int width = Math.max(1, sizeIn(cellWidth));
        int height = Math.max(1, sizeIn(cellHeight));
        given.clear();
        sheet.selectionProperty().set(null);
        sheet.show(
                Scene.of(Sprite.of(pixels)),
                new CellGrid(pixels.width() / width, pixels.height() / height, width, height));
        listStates.run();
        states.getSelectionModel().selectFirst();
        plan.run();
    }

    private void describe(@Nullable Row row) {
        clear.setDisable(row == null || row.cells() == null);
        sheet.markProperty().set(row == null ? null : row.cells());
        hint.setText(
                row == null
                        ? "Choose a state, or something else to give sprites to."
                        : "Click the cell for " + row.state().label() + ". "
                                + row.state().description());
    }

    private void pick(CellView.Pick pick) {
        Row row = states.getSelectionModel().getSelectedItem();
        if (row == null || pick.gesture() == CellView.Gesture.ARROW_KEY) {
            return;
        }
        String refusal = row.state().refusal(pick.cells());
        if (refusal == null) {
            give(pick.cells());
        } else {
            hint.setText(refusal);
        }
    }

    /** Gives the chosen state its cells and goes on to the next, or with null takes them away. */
    private void give(@Nullable Cells cells) {
        int place = states.getSelectionModel().getSelectedIndex();
        SpriteOwner chosen = owner.getValue();
        if (place < 0 || chosen == null) {
            return;
        }
        SpriteState state = states.getItems().get(place).state();
        given.removeIf(each -> each.owner().equals(chosen) && each.state().equals(state));
        if (cells != null) {
            given.add(new SheetImport.Given(chosen, state, cells));
        }
        listStates.run();
        int next = cells == null ? place : place + 1;
        states.getSelectionModel().clearSelection();
        if (next < states.getItems().size()) {
            states.getSelectionModel().select(next);
            states.scrollTo(Math.max(0, next - 2));
        }
        plan.run();
    }
}
