package rawsmith.app.features.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;

class OverviewJourneyTest {
    private static final String IMP =
            """
            creature_trial

            [OBJECT:CREATURE]
            [CREATURE:IMP][NAME:imp:imps:impish]
              [BODY:BIPED]
              [MAXAGE:10:20]
              [BODY_SIZE:0:0:1000][BODY_SIZE:2:0:30000]
              [USE_MATERIAL_TEMPLATE:SPIT:VENOM]
            [CREATURE:OGRE][NAME:ogre:ogres:ogrish]
            """;

    @RegisterExtension
    final WindowHarness window = new WindowHarness(new OverviewFeature(new SharedStudio()));

    @BeforeEach
    void showAnImp() {
        window.write(
                "objects/body_trial.txt",
                """
                body_trial

                [OBJECT:BODY]
                [BODY:BIPED][BP:UB:trunk:STP][DEFAULT_RELSIZE:8]
                [BP:H:head:STP][CON:UB][DEFAULT_RELSIZE:1]
                [BP:T:tail:STP][CON:UB][DEFAULT_RELSIZE:1]
                """);
        window.write(
                "objects/material_template_trial.txt",
                """
                material_template_trial

                [OBJECT:MATERIAL_TEMPLATE]
                [MATERIAL_TEMPLATE:VENOM]
                [SYNDROME][SYN_CONTACT]
                [CE_PAIN:SEV:5:START:0:PEAK:10:END:20][CE_PAIN:SEV:9:START:5]
                """);
        window.write("objects/creature_trial.txt", IMP);
        window.open("objects/creature_trial.txt");
        window.caretAt("[MAXAGE");
        window.run("view.overview");
        awaitWords("10 to 20 years");
    }

    private Optional<Text> words(String words) {
        return window.stage().getScene().getRoot().lookupAll("#overview .overview-text").stream()
                .map(Text.class::cast)
                .filter(text -> text.getText().equals(words))
                .findFirst();
    }

    private Text awaitWords(String words) {
        window.await(() -> words(words).isPresent());
        return window.get(() -> words(words).orElseThrow());
    }

    private void replace(String before, String after) {
        window.onFx(() -> {
            int at = window.editor().area().getText().indexOf(before);
            window.editor().area().replaceText(at, at + before.length(), after);
        });
    }

    private void press(Node link) {
        window.onFx(link::requestFocus);
        window.robot().push(KeyCode.ENTER);
    }

    @Test
    void followsEditsAndTheCaretAndKeepsWhatHasNotChanged() {
        Text head = awaitWords("head");
        replace("10:20", "10:90");
        awaitWords("10 to 90 years");
        assertThat(awaitWords("head")).isSameAs(head);
        window.caretAt("[NAME:ogre");
        awaitWords("ogre");
    }

    @Test
    void aClickOnAFactSelectsItsToken() {
        window.robot().clickOn(awaitWords("10 to 20 years"));
        window.await(() -> window.editor().area().getSelectedText().equals("[MAXAGE:10:20]"));
    }

    @Test
    void aPointOfTheGrowthCurveLeadsToItsSize() {
        press(window.get(() -> window.find(".overview-curves").lookup(".series0.data1")));
        window.await(() -> window.editor().area().getSelectedText().equals("[BODY_SIZE:2:0:30000]"));
    }

    @Test
    void staysWithItsObjectWhileALineThatItLedToIsEdited() {
        press(awaitWords("head"));
        window.await(() -> window.editor().area().getSelectedText().equals("[BP:H:head:STP]"));
        replace("H:head", "H:noggin");
        awaitWords("noggin");
        window.caretAt("[BP:T");
        window.await(() -> words("imp").isEmpty());
    }

    @Test
    void drawsPartsToTheRightOfTheirParentAndClearOfEachOther() {
        Function<String, Bounds> box = name -> {
            Text text = awaitWords(name);
            return window.get(() -> {
                window.stage().getScene().getRoot().layout();
                return text.getParent().getParent().getBoundsInParent();
            });
        };
        window.await(() -> words("head").orElseThrow().getParent().getParent().getLayoutX() > 0);
        assertThat(box.apply("head").getMinX()).isGreaterThan(box.apply("trunk").getMaxX());
        assertThat(box.apply("head").intersects(box.apply("tail"))).isFalse();
    }

    @Test
    void twoEffectsOfOneNameEachHaveARow() {
        assertThat(window.get(() -> List.copyOf(((CategoryAxis)
                                ((XYChart<?, ?>) window.stage().getScene().lookup(".overview-timeline")).getYAxis())
                        .getCategories())))
                .containsExactly("pain 2", "pain");
    }
}
