package rawsmith.app.features.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.text.Encoding;
import rawsmith.parser.source.text.LineEnds;
import rawsmith.parser.source.text.TextFile;

class JournalTest {
    @TempDir
    Path journals;

    static UnsavedText unsaved(Path file, String text) {
        return UnsavedText.of(file, text, TextFile.of(""), TextFile.of("old"));
    }

    /** Another running copy: it journals some text, says so, and waits to be killed. */
    static final class OtherCopy {
        public static void main(String[] arguments) throws IOException {
            try (Journal journal = Journal.start(Path.of(arguments[0]))) {
                journal.put(unsaved(Path.of(arguments[0], "a.txt"), "theirs €"));
                System.out.println("journalled");
                System.in.readAllBytes();
            }
        }
    }

    @Test
    void theJournalOfAKilledProcessIsOfferedAndThatOfALiveOneIsNot() throws Exception {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        ProcessBuilder command = new ProcessBuilder(java.toString(), OtherCopy.class.getName(), journals.toString());
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process other = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        try (BufferedReader said = other.inputReader(UTF_8)) {
            assertThat(said.readLine()).isEqualTo("journalled");
            try (Journal ours = Journal.start(journals)) {
                ours.put(unsaved(journals.resolve("a.txt"), "ours"));
                assertThat(Journal.abandoned(journals)).isEmpty();

                other.destroyForcibly().waitFor();
                List<Journal> abandoned = Journal.abandoned(journals);
                assertThat(abandoned).hasSize(1);
                try (Journal theirs = abandoned.get(0)) {
                    assertThat(theirs.entries()).extracting(UnsavedText::text).containsExactly("theirs €");
                    assertThat(Journal.abandoned(journals)).as("offered twice").isEmpty();
                }
            }
        } finally {
            other.destroyForcibly();
        }
    }

    @Test
    void opensTheSampleOfFormatOne() throws IOException {
        try (InputStream sample = getClass().getResourceAsStream("journal-1.unsaved")) {
            Files.copy(sample, journals.resolve("sample"));
        }
        UnsavedText text = UnsavedText.read(journals.resolve("sample"));
        assertThat(text.path().endsWith("my mod/objects/creature_moss.txt")).isTrue();
        assertThat(text.text()).isEqualTo("creature_moss\n\n[PREFSTRING:naïve €]\n");
        assertThat(text.encoding()).isEqualTo(Encoding.CP437);
        assertThat(text.lineEnds()).isEqualTo(LineEnds.CRLF);
        assertThat(text.time()).isEqualTo(Instant.parse("2026-12-21T06:00:00Z"));
        assertThat(text.wasTypedOver(TextFile.of("old"))).isTrue();
    }

    @Test
    void anEntryThatCannotBeReadIsKeptAndHidesNoOther() throws IOException {
        Path newer;
        try (Journal journal = Journal.start(journals)) {
            journal.put(unsaved(journals.resolve("a.txt"), "fine"));
            Path folder = Folders.list(journals).get(0);
            newer = Files.writeString(folder.resolve("newer.unsaved"), "rawsmith-journal 2\n\ntext");
            Files.writeString(folder.resolve("damaged.unsaved"), "rawsmith-journal 1\nfile: ?\n\n");
            assertThat(journal.entries()).extracting(UnsavedText::text).containsExactly("fine");
            journal.remove(journals.resolve("a.txt"));
        }
        assertThat(newer).exists();
    }

    @Test
    void anEmptiedJournalLeavesNothing() throws IOException {
        try (Journal journal = Journal.start(journals)) {
            journal.put(unsaved(journals.resolve("a.txt"), ""));
            journal.remove(journals.resolve("a.txt"));
        }
        assertThat(journals).isEmptyDirectory();
    }

    @Test
    void whereThereAreNoLocksNothingIsLeftOpenOrBehind() {
        List<FileChannel> opened = new ArrayList<>();
        assertThatIOException()
                .isThrownBy(() -> Journal.start(journals, file -> {
                    opened.add(file);
                    throw new IOException("No locks available");
                }))
                .withMessage("No locks available");
        assertThat(opened).extracting(FileChannel::isOpen).containsExactly(false);
        assertThat(journals).isEmptyDirectory();
    }
}
