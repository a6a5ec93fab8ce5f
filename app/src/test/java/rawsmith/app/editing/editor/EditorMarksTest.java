package rawsmith.app.editing.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;

class EditorMarksTest {
    private static final String FILLER = "[PREFSTRING:x]\n".repeat(150);

    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @BeforeEach
    void openALongFile() {
        window.write(
                "objects/creature_long.txt",
                "creature_long\n[OBJECT:CREATURE]\n[SELECT_CREATURE:DOG]\n" + FILLER + "[SELECT_CREATURE:CAT]\n"
                        + FILLER + "[FLEIR]\n" + FILLER);
        window.open("objects/creature_long.txt");
    }

    @Test
    void theThumbOfALongFileCanStillBeGrabbed() {
        window.onFx(() -> window.editor().area().appendText("\n".repeat(5000)));

        Node thumb = window.find(".virtualized-scroll-pane > .scroll-bar:vertical > .thumb");
        window.await(() -> thumb.getLayoutBounds().getHeight() == 30);
    }

    @Test
    void aProblemIsMarkedInProportionBesideTheScrollBarAndAClickGoesThere() {
        Node mark = window.find(".scroll-mark.severity-error");

        assertThat(window.get(() -> mark.getLayoutY()
                        / mark.getParent().getParent().getLayoutBounds().getHeight()))
                .isBetween(0.65, 0.68);
        window.click(".scroll-mark.severity-error");
        window.await(() -> window.caretLine() == 305);
    }

    @Test
    void matchesAreMarkedWhileTheFindBarIsOpen() {
        window.run("edit.find");
        window.robot().write("SELECT");
        window.await(() -> window.countNodes(".match-mark") == 2);

        window.robot().push(KeyCode.ESCAPE);

        window.await(() -> window.countNodes(".match-mark") == 0);
    }

    @Test
    void changedLinesAreMarkedUntilTheyAreSaved() {
        window.caretAt("DOG]|");
        window.robot().write("x");
        window.await(() -> window.countNodes(".line-changed") == 1);
        window.onFx(() -> window.editor().area().replaceSelection("\nnew"));
        window.await(() -> window.countNodes(".line-added") == 1);

        window.run("file.save");

        window.await(() -> window.countNodes(".line-changed") + window.countNodes(".line-added") == 0);
    }

    @Test
    void theOpeningLineStaysInSightAndLeadsBack() {
        window.caretAt("[FLEIR]");
        Parent line = (Parent) window.find(".opening-line");

        assertThat(window.get(() -> line.getChildrenUnmodifiable().stream()
                        .map(part -> ((Text) part).getText())
                        .collect(Collectors.joining())))
                .isEqualTo("154[SELECT_CREATURE:CAT]");
        window.click(".opening-line");
        window.await(() -> window.caretLine() == 154);
        window.caretAt("creature_long");
        window.await(() -> !line.isVisible());
    }

    @Test
    void theOpeningLineMakesWayForTheCaret() {
        window.caretAt("[FLEIR]");
        Node line = window.find(".opening-line");
        window.onFx(() -> window.editor().area().showParagraphAtTop(303));
        window.await(() -> window.editor().area().firstVisibleParToAllParIndex() == 303);

        window.robot().push(KeyCode.UP);

        window.await(() -> window.caretLine() == 304
                && window.editor().area().getCaretBounds().orElseThrow().getMinY()
                        >= line.localToScreen(line.getLayoutBounds()).getMaxY() - 2);
    }
}
