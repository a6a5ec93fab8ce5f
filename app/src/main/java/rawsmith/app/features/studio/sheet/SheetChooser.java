package rawsmith.app.features.studio.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.app.features.studio.sheet.SheetState.Subject;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.Icons;

/** A list of the tile pages, and a button that opens any other image. */
public final class SheetChooser extends HBox {
    private static final String NO_PAGES = "No tile pages";

    private final ComboBox<String> pages =
            ToolbarParts.stretched(Icons.describe(new ComboBox<>(), "The sheet to show"));
    private boolean updating;

    public SheetChooser(Workbench workbench, SheetViewModel model) {
        getStyleClass().add("sheet-chooser");
        // A prompt text would not come back once the box has had a value.
        pages.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String page, boolean empty) {
                super.updateItem(page, empty);
                setText(page == null || empty ? NO_PAGES : page);
            }
        });
        pages.setPromptText(NO_PAGES);
        pages.valueProperty().subscribe((before, page) -> {
            if (!updating && page != null) {
                model.choose(new Subject(page, null));
            }
        });
        getChildren().addAll(pages, Icons.button(Feather.FOLDER, "Open a PNG or BMP sheet", () -> askForImage(
                        workbench, model)
                .ifPresent(model::open)));
        model.state().subscribe(this::show);
    }

    static Optional<Path> askForImage(Workbench workbench, SheetViewModel model) {
        ShownSheet shown = model.state().getValue().shown();
        Path folder = shown == null ? null : shown.source().image().getParent();
        return workbench.dialogs().files().openFile("Open a Sheet", folder, "*.png", "*.bmp");
    }

    private void show(SheetState state) {
        String name = state.subject().name();
        List<String> names = new ArrayList<>(state.pages());
        if (!name.isEmpty() && !names.contains(name)) {
            names.add(0, name);
        }
        updating = true;
        if (!names.equals(pages.getItems())) {
            pages.getItems().setAll(names);
        }
        pages.setValue(name.isEmpty() ? null : name);
        updating = false;
    }
}
