package rawsmith.app.features.studio.sprite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rawsmith.app.workbench.controls.DropDowns;
import rawsmith.app.workbench.controls.LazyTooltips;
import rawsmith.parser.objects.graphics.ItemMaterial;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.TraitChoice;

/** The form that describes an individual. A row's control is kept while its question lasts, and so is the focus. */
final class IndividualForm extends ScrollPane {
    /** A row on the screen, and how to show a new answer in it. */
    private record Shown(Node node, Consumer<IndividualRow> update) {}

    private final SpriteViewModel model;
    private final VBox rows = new VBox();
    private final Label hint = new Label("This layer set has no conditions: every individual looks the same.");
    private Map<Object, Shown> shown = Map.of();
    private boolean updating;

    IndividualForm(SpriteViewModel model) {
        this.model = model;
        rows.getStyleClass().add("individual-form");
        hint.getStyleClass().add("sprite-hint");
        setContent(rows);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    void show(List<IndividualRow> form) {
        updating = true;
        Map<Object, Shown> next = new LinkedHashMap<>();
        for (IndividualRow row : form) {
            Shown kept = shown.get(row.key());
            Shown control = kept == null ? build(row) : kept;
            control.update().accept(row);
            next.put(row.key(), control);
        }
        shown = next;
        List<Node> nodes = next.isEmpty()
                ? List.of(hint)
                : next.values().stream().map(Shown::node).toList();
        if (!nodes.equals(rows.getChildren())) {
            rows.getChildren().setAll(nodes);
        }
        updating = false;
    }

    private Shown build(IndividualRow row) {
        if (row instanceof IndividualRow.Flag flag) {
            return flag(flag);
        }
        if (row instanceof IndividualRow.Pick pick) {
            return pick(pick);
        }
        if (row instanceof IndividualRow.MadeOf madeOf) {
            return madeOf(madeOf);
        }
        if (row instanceof IndividualRow.Slot slot) {
            return slot(slot);
        }
        Label heading = literal(new Label(((IndividualRow.Heading) row).text()));
        heading.getStyleClass().add("form-heading");
        return new Shown(heading, unchanged -> {});
    }

    private Shown flag(IndividualRow.Flag flag) {
        CheckBox box = literal(new CheckBox(flag.label()));
        box.setAccessibleText(flag.trait().phrase());
        box.setOnAction(event -> model.answer(flag.trait(), box.isSelected() ? Trait.YES : Trait.NO));
        return new Shown(box, row -> box.setSelected(((IndividualRow.Flag) row).on()));
    }

    private Shown pick(IndividualRow.Pick pick) {
        ComboBox<TraitChoice.Option> box =
                new ComboBox<>(FXCollections.observableArrayList(pick.choice().options()));
        box.valueProperty().addListener((property, before, option) -> {
            if (!updating && option != null) {
                model.answer(pick.choice().trait(), option.value());
            }
        });
        return new Shown(
                labelled(pick.label(), box, pick.choice().trait().phrase()),
                row -> box.setValue(((IndividualRow.Pick) row).chosen()));
    }

    private Shown madeOf(IndividualRow.MadeOf madeOf) {
        ComboBox<ItemMaterial> box = DropDowns.of(madeOf.materials(), ItemMaterial::id);
        box.valueProperty().addListener((property, before, material) -> {
            if (!updating && material != null) {
                model.make(madeOf.item(), material);
            }
        });
        return new Shown(
                labelled("Made of", box, madeOf.item().label() + " made of"),
                row -> box.setValue(((IndividualRow.MadeOf) row).chosen()));
    }

    private Shown slot(IndividualRow.Slot slot) {
        MenuButton button = literal(new MenuButton());
        Map<Item, CheckMenuItem> ticks = new LinkedHashMap<>();
        for (Item item : slot.items()) {
            CheckMenuItem tick = new CheckMenuItem(item.label());
            tick.setMnemonicParsing(false);
            tick.setOnAction(event -> model.wear(item, tick.isSelected()));
            ticks.put(item, tick);
        }
        button.getItems().setAll(ticks.values());
        return new Shown(labelled(slot.label(), button, slot.label()), row -> {
            List<Item> worn = ((IndividualRow.Slot) row).worn();
            ticks.forEach((item, tick) -> tick.setSelected(worn.contains(item)));
            button.setText(
                    worn.isEmpty() ? "Nothing" : worn.stream().map(Item::label).collect(Collectors.joining(", ")));
        });
    }

    private static Node labelled(String text, Control control, String accessibleName) {
        Label label = literal(new Label(text));
        label.setLabelFor(control);
        LazyTooltips.set(label, text);
        control.setAccessibleText(accessibleName);
        control.getStyleClass().add("answer");
        HBox.setHgrow(control, Priority.ALWAYS);
        HBox row = new HBox(label, control);
        row.getStyleClass().add("form-row");
        return row;
    }

    /** IDs are full of underscores, which must not be taken for mnemonics. */
    private static <T extends Labeled> T literal(T control) {
        control.setMnemonicParsing(false);
        return control;
    }
}
