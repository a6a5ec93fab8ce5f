package rawsmith.app.features.ide.assist;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.parser.editing.assist.Completion;

/** A row of the completion list. The list changes with every key, so the row keeps its nodes and their styling. */
final class CompletionCell extends ListCell<Completion> {
    private static final int PICTURE_SIDE = 20;

    private final PictureViews pictures;
    private final Label name = new Label();
    private final Label detail = new Label();
    private final HBox row = Rows.row(name, detail);
    private Completion.@Nullable Picture picture;

    CompletionCell(PictureViews pictures) {
        this.pictures = pictures;
        setPrefWidth(0);
        setGraphic(row);
    }

    @Override
    protected void updateItem(@Nullable Completion item, boolean empty) {
        super.updateItem(item, empty);
        row.setVisible(item != null);
        name.setText(item == null ? "" : item.label());
        detail.setText(item == null ? "" : item.detail());
        setAccessibleText(item == null ? null : item.label() + " " + item.detail());
        showPicture(item == null ? null : item.picture());
        if (item != null) {
            List<String> style = List.of("ide-" + item.kind().name().toLowerCase(Locale.ROOT));
            if (!style.equals(row.getStyleClass())) {
                row.getStyleClass().setAll(style);
            }
        }
    }

    private void showPicture(Completion.@Nullable Picture wanted) {
        if (picture != null && !picture.equals(wanted)) {
            row.getChildren().remove(0);
        }
        if (wanted != null && !wanted.equals(picture)) {
            row.getChildren().add(0, pictures.of(wanted, PICTURE_SIDE));
        }
        picture = wanted;
    }
}
