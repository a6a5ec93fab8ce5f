package rawsmith.app.workbench.controls;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Shows how two versions of a text differ, under a key to which is which. */
public final class DiffView extends VBox {
    private static final int LONGEST_ROW = 2000;

    private final ListView<DiffLine> rows = new ListView<>();
    private final Label hint = new Label();

    public DiffView(String beforeName, String afterName) {
        getStyleClass().add("diff-view");
        rows.setCellFactory(list -> new Row());
        rows.setPlaceholder(hint);
        rows.setAccessibleText("Differences between " + beforeName + " and " + afterName);
        hint.setWrapText(true);
        HBox key = new HBox(keyLabel("− " + beforeName, "removed"), keyLabel("+ " + afterName, "added"));
        key.getStyleClass().add("key");
        setVgrow(rows, Priority.ALWAYS);
        getChildren().addAll(key, rows);
    }

    public void show(List<DiffLine> lines, String ifEmpty) {
        hint.setText(ifEmpty);
        rows.getItems().setAll(lines);
        rows.scrollTo(0);
    }

    public void takeFocus() {
        rows.requestFocus();
    }

    private static Label keyLabel(String text, String styleClass) {
        Label label = new Label(text);
        label.getStyleClass().add(styleClass);
        return label;
    }

    private static final class Row extends ListCell<DiffLine> {
        private String kindClass = "";

        @Override
        protected void updateItem(DiffLine line, boolean empty) {
            super.updateItem(line, empty);
            getStyleClass().remove(kindClass);
            if (empty || line == null) {
                setText(null);
                return;
            }
            kindClass = line.kind().name().toLowerCase(Locale.ROOT);
            getStyleClass().add(kindClass);
            String sign =
                    switch (line.kind()) {
                        case REMOVED -> "−";
                        case ADDED -> "+";
                        case SAME -> " ";
                        case GAP -> "…";
                    };
            String text =
                    line.text().length() > LONGEST_ROW ? line.text().substring(0, LONGEST_ROW) + "…" : line.text();
            setText(number(line.before()) + number(line.after()) + " " + sign + " " + text.replace("\t", "    "));
        }

        private static String number(int line) {
            return String.format(Locale.ROOT, "%6s", line == 0 ? "" : line);
        }
    }
}
