package rawsmith.app.editing.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;

class EditsAcrossFilesTest {
    private static final String A = "creature_a\n[OBJECT:CREATURE]\n";
    private static final String B = "creature_b\n[OBJECT:CREATURE]\n";

    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    private Path first;
    private Path second;

    @BeforeEach
    void openTheFirst() {
        first = window.write("objects/creature_a.txt", A);
        second = window.write("objects/creature_b.txt", B);
        window.open("objects/creature_a.txt");
    }

    @Test
    void oneUndoTakesBackAnEditToAnOpenAndAClosedFile() throws IOException {
        window.caretAt("[OBJECT");
        assertThat(applyToBoth()).isTrue();
        assertThat(texts()).containsExactly("new " + A, "new " + B);
        assertThat(window.get(() -> window.editor().area().getCaretPosition())).isEqualTo(("new " + A).indexOf('['));
        assertThat(Files.readString(second)).isEqualTo(B);

        window.robot().push(KeyCode.SHORTCUT, KeyCode.Z);
        window.await(() -> texts().equals(List.of(A, B)));
        window.robot().push(KeyCode.SHORTCUT, KeyCode.Y);
        window.await(() -> texts().equals(List.of("new " + A, "new " + B)));
    }

    @Test
    void nothingChangesIfAClosedFileIsNoLongerAsItWasAnalysed() {
        window.write("objects/creature_b.txt", "rewritten\n");

        assertThat(applyToBoth()).isFalse();

        assertThat(texts()).containsExactly(A);
        assertThat(window.notices()).singleElement().asString().contains("creature_b.txt has changed");
    }

    @Test
    void undoLeavesAFileThatWasEditedSinceAndSaysSo() {
        applyToBoth();
        window.join(
                () -> window.workbench().documents().apply(List.of(FileEdit.of(second, TextEdit.insert(0, "later ")))));

        window.run("edit.undo");

        assertThat(texts()).containsExactly(A, "later new " + B);
        assertThat(window.notices()).singleElement().asString().endsWith("creature_b.txt.");
    }

    @Test
    void saveAllWritesEveryFileOrNone() throws IOException {
        applyToBoth();
        assertThat(second.toFile().setWritable(false, false)).isTrue();
        window.run("file.saveAll");
        window.await(() -> !window.notices().isEmpty());
        assertThat(window.notices().get(0)).contains("creature_b.txt", "read-only", "No file was saved");
        assertThat(Files.readString(first)).isEqualTo(A);

        assertThat(second.toFile().setWritable(true)).isTrue();
        window.run("file.saveAll");
        window.await(() -> window.notices().isEmpty());

        assertThat(List.of(Files.readString(first), Files.readString(second))).containsExactly("new " + A, "new " + B);
    }

    private boolean applyToBoth() {
        return window.join(() -> window.workbench()
                .documents()
                .apply(List.of(
                        FileEdit.of(first, TextEdit.insert(0, "new ")),
                        FileEdit.of(second, TextEdit.insert(0, "new ")))));
    }

    private List<String> texts() {
        return window.get(() -> window.workbench().documents().all().stream()
                .map(Document::text)
                .toList());
    }
}
