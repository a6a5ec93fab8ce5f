package rawsmith.app.features.studio.sprite;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.parser.objects.graphics.ItemMaterial;

/** The loaded materials, to see an item or a building in one of them. */
final class MaterialList extends VBox {
    private static final ItemMaterial AS_PAINTED = new ItemMaterial("", "", "");

    private final TextField filter = new TextField();
    private final ListView<ItemMaterial> list = new ListView<>();
    private List<ItemMaterial> materials = List.of();
    private String chosen = "";
    private boolean updating;

    MaterialList(Consumer<String> choose) {
        filter.setPromptText("Filter materials");
        filter.setAccessibleText("Filter materials by ID or colour");
        filter.textProperty().subscribe(this::fill);
        list.getStyleClass().add("material-list");
        list.setAccessibleText("What it is made of");
        list.setCellFactory(view -> new MaterialCell());
        list.getSelectionModel().selectedItemProperty().subscribe((before, material) -> {
            if (!updating && material != null) {
                choose.accept(material.id());
            }
        });
        setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(ToolbarParts.bar(ToolbarParts.stretched(filter)), list);
    }

    void show(List<ItemMaterial> loaded, String id) {
        chosen = id;
        if (!loaded.equals(materials) || id.isEmpty()) {
            materials = loaded;
            fill();
        }
    }

    private void fill() {
        String wanted = filter.getText().strip().toUpperCase(Locale.ROOT).replace('_', ' ');
        List<ItemMaterial> listed = Stream.concat(
                        Stream.of(AS_PAINTED),
                        materials.stream().filter(material -> (material.id() + " " + material.color())
                                .replace('_', ' ')
                                .contains(wanted)))
                .toList();
        updating = true;
        if (!listed.equals(list.getItems())) {
            list.getItems().setAll(listed);
        }
        list.getSelectionModel()
                .clearAndSelect(listed.stream().map(ItemMaterial::id).toList().indexOf(chosen));
        updating = false;
    }

    private static final class MaterialCell extends ListCell<ItemMaterial> {
        MaterialCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable ItemMaterial material, boolean empty) {
            super.updateItem(material, empty);
            setText(
                    material == null
                            ? null
                            : material.equals(AS_PAINTED)
                                    ? "As painted"
                                    : material.id() + " · "
                                            + material.color()
                                                    .toLowerCase(Locale.ROOT)
                                                    .replace('_', ' '));
        }
    }
}
