package rawsmith.app.features.studio.sprite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.ComboBox;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.objects.graphics.SpriteVariant;

/** Names what is shown, and offers the other looks of the same thing. */
final class VariantBox extends ComboBox<VariantBox.Entry> {
    /** Looks can share a label, as when a mod redraws what the game has drawn, so the index tells them apart. */
    record Entry(int index, String label) {
        @Override
        public String toString() {
            return label;
        }
    }

    private boolean updating;

    VariantBox(SpriteViewModel model) {
        getStyleClass().add("look-box");
        Icons.describe(this, "Which sprite to show");
        valueProperty().addListener((property, before, entry) -> {
            if (!updating && entry != null) {
                model.showLook(entry.index());
            }
        });
    }

    void show(List<SpriteVariant> looks, SpriteVariant shown) {
        Map<String, Long> counts =
                looks.stream().collect(Collectors.groupingBy(VariantBox::label, Collectors.counting()));
        List<Entry> entries = new ArrayList<>();
        for (SpriteVariant look : looks) {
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

    private static String label(SpriteVariant look) {
        return look.owner().id() + " · " + look.purpose().label();
    }
}
