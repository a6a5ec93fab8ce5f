package rawsmith.app.features.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.shape.Shape;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;

class InspectorJourneyTest {
    private static final String STONE =
            """
            inorganic_trial

            [OBJECT:INORGANIC]
            [INORGANIC:MOSS]
              [USE_MATERIAL_TEMPLATE:SOFT]
              [MATERIAL_VALUE:2] cheap
              [TILE_COLOR:2:0:0]
            """;

    @RegisterExtension
    final WindowHarness window = new WindowHarness(new InspectorFeature(new SharedStudio()));

    @BeforeEach
    void inspectAStone() {
        window.write(
                "objects/material_template_trial.txt",
                "material_template_trial\n\n[OBJECT:MATERIAL_TEMPLATE]\n[MATERIAL_TEMPLATE:SOFT][MAX_EDGE:7][IS_STONE]\n[MATERIAL_TEMPLATE:HARD]\n");
        window.write("objects/inorganic_trial.txt", STONE);
        window.open("objects/inorganic_trial.txt");
        window.caretAt("cheap");
        find("#row-MATERIAL_VALUE", Node.class);
    }

    @Test
    void tickingAFlagWritesItAndOneUndoTakesItBack() {
        CheckBox flag = search("ITEMS_QUERN", ".check-box", CheckBox.class);
        window.robot().clickOn(flag);
        window.await(
                () -> window.workbench().documents().active().getValue().text().equals(STONE + "  [ITEMS_QUERN]\n"));
        window.await(() -> window.workbench().analyses().fresh().isPresent() && flag.isSelected());

        window.robot().push(KeyCode.SHORTCUT, KeyCode.Z);
        awaitText(STONE);
        window.await(() -> !flag.isSelected());
    }

    @Test
    void typingInTheEditorUpdatesTheForm() {
        TextField value = search("MATERIAL_VALUE", ".text-field", TextField.class);
        window.onFx(() ->
                window.workbench().editors().active().getValue().area().insertText(STONE.indexOf("] cheap"), "5"));
        window.await(() -> value.getText().equals("25"));
    }

    @Test
    void anInheritedValueNamesItsSourceAndCanBeOverridden() {
        Labeled source = search("MAX_EDGE", ".hyperlink", Labeled.class);
        assertThat(window.get(source::getText)).isEqualTo("from SOFT");
        enter(find("#row-MAX_EDGE .text-field", TextField.class), "90");
        awaitText(STONE + "  [MAX_EDGE:90]\n");
        window.await(() -> !source.isVisible());
    }

    @Test
    void anInheritedFlagIsTickedAndCannotBeUnticked() {
        CheckBox flag = search("IS_STONE", ".check-box", CheckBox.class);
        assertThat(window.get(() -> flag.isSelected() && flag.isDisabled())).isTrue();
    }

    @Test
    void aBadValueIsRefusedInWordsAndTheOldOneComesBack() {
        TextField value = search("MATERIAL_VALUE", ".text-field", TextField.class);
        enter(value, "dear");
        Labeled about = find(".inspector .about", Labeled.class);
        window.await(() ->
                about.getText().contains("whole number") && value.getText().equals("2"));
        assertThat(window.text()).isEqualTo(STONE);
    }

    @Test
    void aReferenceIsPickedFromTheLoadedObjects() {
        ComboBox<?> box = search("USE_MATERIAL_TEMPLATE", ".combo-box", ComboBox.class);
        window.onFx(box::show);
        window.await(() -> box.getItems().contains("HARD"));
        window.onFx(() -> {
            box.getSelectionModel().select(box.getItems().indexOf("HARD"));
            box.hide();
        });
        awaitText(STONE.replace("SOFT", "HARD"));
    }

    @Test
    void aColourIsPickedFromSwatches() {
        window.onFx(search("TILE_COLOR", ".picker-button", Button.class)::fire);
        find(".glyph-color-picker", Node.class);
        window.onFx(() -> window.robot()
                .lookup((Node node) -> "Foreground: yellow".equals(node.getAccessibleText()))
                .queryButton()
                .fire());
        awaitText(STONE.replace("2:0:0", "6:0:1"));
    }

    private <T extends Node> T search(String token, String selector, Class<T> type) {
        TextField search = find("#inspector-search", TextField.class);
        window.onFx(() -> {
            search.setText(token);
            search.getScene().getRoot().applyCss();
            search.getScene().getRoot().layout();
        });
        return find("#row-" + token + " " + selector, type);
    }

    private <T extends Node> T find(String selector, Class<T> type) {
        window.await(() -> window.robot().lookup(selector).tryQuery().isPresent());
        return window.get(() -> window.robot().lookup(selector).queryAs(type));
    }

    private void enter(TextField field, String text) {
        window.robot().clickOn(field);
        window.onFx(field::selectAll);
        window.robot().write(text).push(KeyCode.ENTER);
    }

    private void awaitText(String text) {
        window.await(
                () -> window.workbench().documents().active().getValue().text().equals(text));
    }

    @Test
    void everyRowOfALongFormGetsItsControlsAndALongChoiceItsOwnLine() {
        String page = "A_PAGE_WITH_A_RATHER_LONG_NAME";
        StringBuilder text = new StringBuilder("graphics_a\n[OBJECT:GRAPHICS]\n[CREATURE_GRAPHICS:DOG]\n");
        for (String state :
                "DEFAULT CHILD BABY ANIMATED CORPSE GHOST TRAINED_WAR TRAINED_HUNTER LIST_ICON".split(" ", -1))
            text.append("[" + state + ":" + page + ":0:0]\n");
        window.write("graphics/graphics_a.txt", text.toString());
        window.open("graphics/graphics_a.txt");
        window.caretAt("DOG");

        window.await(() -> window.robot().lookup(".arguments .combo-box").queryAllAs(ComboBox.class).stream()
                        .filter(choice -> page.equals(choice.getValue()))
                        .filter(choice -> choice.getWidth()
                                > 0.9 * choice.getParent().getLayoutBounds().getWidth())
                        .count()
                == 9);
    }

    @Test
    void namesTooLongToShareALineGetOneEach() {
        String name = "lesser spotted moss hound";
        window.write(
                "objects/creature_trial.txt",
                "creature_trial\n[OBJECT:CREATURE]\n[CREATURE:X][NAME:" + name + ":" + name + "s:moss]");
        window.open("objects/creature_trial.txt");
        window.caretAt("[NA|ME");
        Node row = find("#row-NAME", Node.class);
        window.await(() -> row.lookupAll(".text-field").stream()
                        .map(field -> field.localToScene(0, 0).getY())
                        .distinct()
                        .count()
                == 3);
    }

    @Test
    void aPickerIsAsDarkAsTheWindow() {
        window.onFx(search("TILE_COLOR", ".picker-button", Button.class)::fire);
        Shape border = find(".inspector-pop-over > .border", Shape.class);
        boolean dark = window.get(() -> window.workbench().appearance().dark().getValue());
        window.await(() -> border.getFill() instanceof Color fill && (fill.getBrightness() < 0.5) == dark);
    }

    @Test
    void eachArgumentOfAReagentIsLabelled() {
        window.write(
                "objects/reaction_a.txt",
                "reaction_a\n[OBJECT:REACTION]\n[REACTION:R]\n[REAGENT:ore:1:BOULDER:NONE:INORGANIC:IRON]");
        window.open("objects/reaction_a.txt");
        window.caretAt("REAG|ENT");
        window.find("quantity");
        assertThat(window.get(() -> window.robot().lookup(".argument-name").queryAllAs(Label.class).stream()
                        .filter(Label::isVisible)
                        .map(Label::getText)
                        .toList()))
                .contains("name", "quantity", "material");
    }
}
