package rawsmith.app.studio.sprite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.ComboBox;
import rawsmith.app.workbench.Icons;
import rawsmith.parser.graphics.Look;

/** Names what is shown, and offers the other looks of the same thing. */
final class LookBox extends ComboBox<LookBox.Entry> {
    /** Looks can share a label, as when a mod redraws what the game has drawn, so the index tells them apart. */
    record Entry(int index, String label) {
        @Override
        public String toString() {
            return label;
        }
    }

    private boolean updating;

    LookBox(SpriteViewModel model) {
        getStyleClass().add("look-box");
        Icons.describe(this, "Which sprite to show");
        valueProperty().addListener((property, before, entry) -> {
            if (!updating && entry != null) {
                model.showLook(entry.index());
            }
        });
    }

    void show(List<Look> looks, Look shown) {
        Map<String, Long> counts = looks.stream().collect(Collectors.groupingBy(LookBox::label, Collectors.counting()));
        List<Entry> entries = new ArrayList<>();
        for (Look look : looks) {
            boolean shared = counts.getOrDefault(label(look), 0L) > 1;
            entries.add(new Entry(
                    entries.size(),
                    label(look) + (shared ? " (" + look.token().file().getFileName() + ")" : "")));
        }
        updating = true;
        if (!entries.equals(getItems())) {
            getItems().setAll(entries);
        }
        getSelectionModel().select(looks.indexOf(shown));
        updating = false;
    }

    private static String label(Look look) {
        return look.owner().id() + " · " + look.purpose().label();
    }
}
