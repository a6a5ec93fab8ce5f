package rawsmith.app.features.safety;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Objects;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.source.text.Encoding;
import rawsmith.parser.source.text.LineEnds;
import rawsmith.parser.source.text.TextFile;

/** The encoding and line ends in the status bar, each a menu of the others. */
final class FormatStatus {
    private static final List<Encoding> WRITTEN =
            List.of(Encoding.CP437, Encoding.UTF_8, Encoding.UTF_8_BOM, Encoding.UTF_16LE, Encoding.WINDOWS_1252);

    private final Workbench workbench;
    private final ObservableValue<@Nullable Document> active;
    private final ObservableValue<TextFile> format;
    private final FormatActions actions;
    private final MenuButton encoding = button("encoding", "Encoding");
    private final MenuButton lineEnds = button("line-ends", "Line ends");

    FormatStatus(Workbench workbench) {
        this.workbench = workbench;
        active = workbench.documents().active();
        format = active.flatMap(Document::format);
        actions = new FormatActions(workbench);
    }

    void install() {
        format.subscribe(this::refresh);
        active.subscribe(this::refresh);
        refresh();
        workbench.status().add(10, encoding);
        workbench.status().add(11, lineEnds);
        ObservableValue<Boolean> open = active.map(Objects::nonNull).orElse(false);
        workbench
                .commands()
                .add(Command.of("file.encoding", MenuGroup.FILE_FORMAT, "Encoding…", encoding::show)
                        .enabledWhen(open));
        workbench
                .commands()
                .add(Command.of("file.lineEnds", MenuGroup.FILE_FORMAT, "Line Ends…", lineEnds::show)
                        .enabledWhen(open));
    }

    private static MenuButton button(String id, String description) {
        MenuButton button = Icons.describe(new MenuButton(), description);
        button.setId(id);
        button.setPopupSide(Side.TOP);
        button.setMnemonicParsing(false);
        button.getStyleClass().addAll(Styles.FLAT, Tweaks.NO_ARROW, "format-button");
        return button;
    }

    private void refresh() {
        Document document = active.getValue();
        TextFile present = format.getValue();
        encoding.setVisible(document != null);
        lineEnds.setVisible(document != null);
        if (document == null || present == null) {
            // The items would keep a closed document alive, with its undo history.
            encoding.getItems().clear();
            lineEnds.getItems().clear();
            return;
        }
        encoding.setText(present.encoding().label());
        lineEnds.setText(present.lineEnds().label());
        encoding.setAccessibleText("Encoding: " + encoding.getText());
        lineEnds.setAccessibleText("Line ends: " + lineEnds.getText());

        Menu reopen = new Menu("Reopen As");
        for (Encoding each : Encoding.values()) {
            reopen.getItems()
                    .add(item(label(each), each == present.encoding(), () -> actions.reopenAs(document, each)));
        }
        Menu convert = new Menu("Convert To");
        for (Encoding each : WRITTEN) {
            convert.getItems()
                    .add(item(label(each), each == present.encoding(), () -> actions.convert(document, each)));
        }
        convert.setDisable(document.isReadOnly());
        encoding.getItems().setAll(reopen, convert);

        lineEnds.getItems().clear();
        for (LineEnds each : List.of(LineEnds.CRLF, LineEnds.LF)) {
            String label = "Convert to " + each.label() + (each == LineEnds.CRLF ? " (Windows)" : " (Linux, macOS)");
            MenuItem item = item(label, each == present.lineEnds(), () -> actions.convert(document, each));
            item.setDisable(document.isReadOnly());
            lineEnds.getItems().add(item);
        }
    }

    private static String label(Encoding encoding) {
        return encoding == Encoding.CP437 ? "CP437 (what the game reads)" : encoding.label();
    }

    /** The tick follows the document, not the click, which may be refused. */
    private static MenuItem item(String label, boolean ticked, Runnable action) {
        CheckMenuItem item = new CheckMenuItem(label);
        item.setSelected(ticked);
        item.setOnAction(event -> {
            item.setSelected(ticked);
            action.run();
        });
        return item;
    }
}
