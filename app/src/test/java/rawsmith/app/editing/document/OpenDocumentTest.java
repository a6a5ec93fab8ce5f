package rawsmith.app.editing.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import rawsmith.app.workbench.text.TextChange;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.text.LineEnds;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.Span;

class OpenDocumentTest {
    private final OpenDocument document = open("one\ntwo\n");

    @Test
    void typingJoinsIntoWords() {
        type(0, "[A:1][B] c");

        document.step(UndoDirection.UNDO);
        assertThat(document.text()).startsWith("[A:1][B]one");
        document.step(UndoDirection.UNDO);
        assertThat(document.text()).startsWith("[A:1]one");
        document.step(UndoDirection.UNDO);
        assertThat(document.nextStep(UndoDirection.UNDO)).isNull();
    }

    @Test
    void aRunOfBackspacesIsOneStep() {
        document.typed(List.of(new TextChange(2, "e", "")));
        document.typed(List.of(new TextChange(1, "n", "")));

        document.step(UndoDirection.UNDO);

        assertThat(document.text()).isEqualTo("one\ntwo\n");
    }

    @Test
    void undoingToTheSavedTextClearsTheMark() {
        type(0, "ab");
        document.markSaved(document.content(), document.checkpoint());
        type(2, "c");
        assertThat(document.modified().getValue()).isTrue();

        document.step(UndoDirection.UNDO);
        assertThat(document.modified().getValue()).isFalse();
        document.step(UndoDirection.UNDO);
        assertThat(document.modified().getValue()).isTrue();
    }

    @Test
    void textTypedDuringASaveStaysUnsaved() {
        type(0, "a");
        TextFile written = document.content();
        long checkpoint = document.checkpoint();
        type(1, "b");

        document.markSaved(written, checkpoint);

        assertThat(document.modified().getValue()).isTrue();
    }

    @Test
    void aConversionIsAnUnsavedStepThatUndoes() {
        document.setContent(document.content().withLineEnds(LineEnds.CRLF));
        assertThat(document.modified().getValue()).isTrue();
        assertThat(document.content().lineEnds()).isEqualTo(LineEnds.CRLF);

        document.step(UndoDirection.UNDO);

        assertThat(document.modified().getValue()).isFalse();
        assertThat(document.content().lineEnds()).isEqualTo(LineEnds.LF);
    }

    @Test
    void aReloadChangesOnlyWhatDiffersAndCountsAsSaved() {
        List<TextChange> heard = new ArrayList<>();
        document.onChange(heard::add);

        document.reload(TextFile.of("one\nand\ntwo\n"));

        assertThat(heard).containsExactly(new TextChange(4, "", "and\n"));
        assertThat(document.modified().getValue()).isFalse();
    }

    @Test
    void overlappingEditsAreRefused() {
        List<TextEdit> edits = List.of(new TextEdit(new Span(0, 3), "x"), new TextEdit(new Span(2, 4), "y"));

        assertThatThrownBy(() -> TextChanges.of(document.text(), edits)).isInstanceOf(IllegalArgumentException.class);
    }

    @Property(seed = "437", tries = 200)
    void anySeriesOfEditsUndoesAndRedoesExactly(@ForAll long seed) {
        Random random = new Random(seed);
        String original = "[A:1]\n".repeat(400);
        OpenDocument edited = open(original);
        String expected = original;
        for (int round = 0; round < 8; round++) {
            List<TextEdit> edits = new ArrayList<>();
            int stride = random.nextBoolean() ? 8 : 900;
            for (int at = random.nextInt(stride); at + 3 < expected.length(); at += 3 + random.nextInt(stride)) {
                edits.add(new TextEdit(new Span(at, at + random.nextInt(3)), "x\n".substring(random.nextInt(3))));
            }
            expected = TextEdit.apply(expected, edits);
            edited.edit(TextChanges.of(edited.text(), edits), null);
            int at = random.nextInt(expected.length());
            expected = expected.substring(0, at) + "k" + expected.substring(at);
            edited.typed(List.of(new TextChange(at, "", "k")));
            assertThat(edited.text()).isEqualTo(expected);
        }
        stepThroughAll(edited, UndoDirection.UNDO);
        assertThat(edited.text()).isEqualTo(original);
        stepThroughAll(edited, UndoDirection.REDO);
        assertThat(edited.text()).isEqualTo(expected);
    }

    private static void stepThroughAll(OpenDocument edited, UndoDirection direction) {
        while (edited.nextStep(direction) != null) {
            edited.step(direction);
        }
    }

    private void type(int offset, String text) {
        for (int i = 0; i < text.length(); i++) {
            document.typed(List.of(new TextChange(offset + i, "", text.substring(i, i + 1))));
        }
    }

    private static OpenDocument open(String text) {
        return new OpenDocument(Path.of("creature_x.txt"), TextFile.of(text), false);
    }
}
