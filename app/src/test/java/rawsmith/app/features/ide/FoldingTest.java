package rawsmith.app.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.parser.syntax.Span;

class FoldingTest {
    private static final String FILE = "objects/creature_trial.txt";
    private static final String HEAD = "creature_trial\n\n[OBJECT:CREATURE]\n";
    private static final String TWO = "[CREATURE:X]\n[PET]\n[EVIL]\n[CREATURE:Y]\n[GOOD]\n[FLIER]";

    @RegisterExtension
    final WindowHarness window = new WindowHarness(new IdeFeature(new SharedStudio()));

    private FoldingArea open(String body) {
        window.write(FILE, HEAD + body);
        window.open(FILE);
        window.caretAt("[CREATURE:X]");
        window.find(".ide-fold");
        return window.editor().area();
    }

    /** Counted from 1. */
    private List<Integer> hiddenLines() {
        FoldingArea area = window.editor().area();
        return window.get(() -> IntStream.rangeClosed(1, area.lineCount())
                .filter(line -> area.isHidden(area.rowOf(line - 1)))
                .boxed()
                .toList());
    }

    @Test
    void foldingChangesNoTextAndAJumpOpensIt() {
        open(TWO);
        window.caretAt("[P|ET");
        window.run("view.fold");

        assertThat(hiddenLines()).containsExactly(5, 6);
        assertThat(window.get(() -> window.editor().document().modified().getValue()))
                .isFalse();
        window.caretAt("[EV|IL");
        assertThat(hiddenLines()).isEmpty();
        assertThat(window.caretLine()).isEqualTo(6);
    }

    @Test
    void foldsAndUnfoldsEveryObjectAtOnce() {
        open(TWO);
        window.run("view.foldAll");
        assertThat(hiddenLines()).containsExactly(5, 6, 8, 9);
        window.run("view.unfoldAll");
        assertThat(hiddenLines()).isEmpty();
    }

    @Test
    void anObjectOfAnyLengthFoldsAndTheLinesBelowKeepTheirNumbers() {
        FoldingArea area = open("[CREATURE:X]" + "\n[PREFSTRING:x]".repeat(20_000) + "\n[CREATURE:Y]");
        window.run("view.fold");
        window.robot().push(KeyCode.DOWN);

        window.await(() -> window.caretLine() == 20_005);
        assertThat(window.get(() -> area.getParagraphs().size())).isEqualTo(6);
        assertThat(window.get(area::getTotalWidthEstimate)).isLessThan(1000);
    }

    @Test
    void aFoldIsCopiedAndPastedWithItsLines() {
        FoldingArea area = open(TWO);
        window.run("view.foldAll");

        window.onFx(() -> {
            area.selectRange(HEAD.length(), HEAD.length() + TWO.indexOf("[CREATURE:Y]"));
            area.copy();
            area.moveTo(HEAD.length());
            area.paste();
        });

        assertThat(window.text()).isEqualTo(HEAD + "[CREATURE:X]\n[PET]\n[EVIL]\n" + TWO);
        assertThat(hiddenLines()).containsExactly(8, 9, 11, 12);
    }

    @Test
    void textAndLineNumbersStayRightThroughAnyFoldsEditsAndUndoing() {
        FoldingArea area = open((TWO + "\n\n").repeat(6));
        Random random = new Random(1);
        List<String> pieces = List.of("", "x", "\n", "a\nb", "\n\n\n");
        for (int step = 0; step < 300; step++) {
            window.onFx(() -> {
                String before = window.text();
                int start = random.nextInt(before.length() + 1);
                int end = Math.min(before.length(), start + random.nextInt(30));
                String piece = pieces.get(random.nextInt(pieces.size()));
                switch (random.nextInt(5)) {
                    case 0 -> window.run("edit.undo");
                    case 1 -> {
                        area.replaceText(start, Math.min(end, start + 2), piece);
                        assertThat(window.text())
                                .isEqualTo(before.substring(0, start)
                                        + piece
                                        + before.substring(Math.min(end, start + 2)));
                    }
                    default -> {
                        area.fold(List.of(new Span(start, end)));
                        assertThat(window.text()).isEqualTo(before);
                    }
                }
                assertRowsFit(area, window.text());
            });
        }
    }

    private static void assertRowsFit(FoldingArea area, String text) {
        assertThat(FoldingArea.withLineEnds(area.getText())).isEqualTo(text);
        for (int row = 0; row < area.getParagraphs().size(); row++) {
            int line = text.substring(0, area.getAbsolutePosition(row, 0)).split("\n", -1).length - 1;
            assertThat(area.lineOf(row)).isEqualTo(line);
            assertThat(area.rowOf(line)).isEqualTo(row);
            assertThat(area.isFolded(row)).as("the style of row %d", row).isEqualTo(area.isHidden(row));
        }
    }
}
