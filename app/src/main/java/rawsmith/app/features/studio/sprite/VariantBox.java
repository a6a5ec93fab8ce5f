package rawsmith.app.features.studio.sprite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.ComboBox;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.objects.graphics.SpriteVariant;

/** Names what is shown, and offers the other variants of the same thing. */
final class VariantBox extends ComboBox<VariantBox.Entry> {
    /** Variants can share a label, as when a mod redraws what the game has drawn, so the index tells them apart. */
    record Entry(int index, String label) {
        @Override
        public String toString() {
            return label;
        }
    }

    private boolean updating;

    VariantBox(SpriteViewModel model) {
        getStyleClass().add("variant-box");
        Icons.describe(this, "Which sprite to show");
        valueProperty().addListener((property, before, entry) -> {
            if (!updating && entry != null) {
                model.showVariant(entry.index());
            }
        });
    }

    void show(List<SpriteVariant> variants, SpriteVariant shown) {
        Map<String, Long> counts =
                variants.stream().collect(Collectors.groupingBy(VariantBox::label, Collectors.counting()));
        List<Entry> entries = new ArrayList<>();
        for (SpriteVariant variant : variants) {
            boolean shared = counts.getOrDefault(label(variant), 0L) > 1;
            entries.add(new Entry(
                    entries.size(),
                    label(variant) + (shared ? " (" + variant.token().file().getFileName() + ")" : "")));
        }
        updating = true;
        if (!entries.equals(getItems())) {
            getItems().setAll(entries);
        }
        getSelectionModel().select(variants.indexOf(shown));
        updating = false;
    }

    private static String label(SpriteVariant variant) {
        return variant.owner().id() + " · " + variant.use().label();
    }
}
