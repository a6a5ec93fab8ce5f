package rawsmith.app.base.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.source.io.Folders;

class OldWindowsDataTest {
    private static final String MOTH = "data/sample-mod/objects/creature_moth.txt";

    private Path old;
    private Path current;
    private Path config;

    @BeforeEach
    void chooseFolders(@TempDir Path temporary) {
        Path user = temporary.resolve("100% Urist");
        old = user.resolve("Local/Rawsmith");
        current = user.resolve("Local/RawsmithData");
        config = user.resolve("Roaming/Rawsmith/config");
    }

    @Test
    void theUsersFilesOutliveTheOldUninstaller() throws IOException {
        List<String> kept =
                List.of(MOTH, "data/history/k/1-2.version", "data/recovered/a.txt", "state/journal/r/k.unsaved");
        byte[] everyByte = new byte[256];
        for (int i = 0; i < everyByte.length; i++) {
            everyByte[i] = (byte) i;
        }
        for (String name : kept) {
            Files.setLastModifiedTime(Files.write(write(old, name, ""), everyByte), FileTime.fromMillis(86_400_000));
        }
        write(old, "Rawsmith.exe", "program");
        write(old, "cache/lwjgl.dll", "library");

        copy();

        assertThat(old.resolve(MOTH)).hasBinaryContent(everyByte);
        Folders.deleteTree(old);
        for (String name : kept) {
            assertThat(current.resolve(name)).hasBinaryContent(everyByte);
            assertThat(Files.getLastModifiedTime(current.resolve(name)).toMillis())
                    .isEqualTo(86_400_000);
        }
        assertThat(current.resolve("Rawsmith.exe")).doesNotExist();
        assertThat(current.resolve("cache")).doesNotExist();
    }

    @Test
    void theSampleModReopensFromItsCopyWithItsTabs() throws IOException {
        Path moth = write(old, MOTH, "edited");
        Path elsewhere = old.resolveSibling("my mod");
        Settings before = Settings.load(config);
        before.put("workspace.last", List.of(old.resolve("data/sample-mod").toString(), elsewhere.toString()));
        before.forWorkspace(old.resolve("data/sample-mod")).put("workspace.tabs", List.of(moth.toString()));
        before.flush();

        copy();

        Settings after = Settings.load(config);
        assertThat(after.get("workspace.last", List.<String>of()))
                .containsExactly(current.resolve("data/sample-mod").toString(), elsewhere.toString());
        assertThat(after.forWorkspace(current.resolve("data/sample-mod")).get("workspace.tabs", List.<String>of()))
                .containsExactly(current.resolve(MOTH).toString());
    }

    @Test
    void historyAndUnsavedTextFollowAFileThatMoves() throws IOException {
        Path before = write(old, MOTH, "edited");
        Path after = current.resolve(MOTH);
        Path elsewhere = old.resolveSibling("creature_mine.txt");
        for (Path file : List.of(before, elsewhere)) {
            write(old, version(file), record("history", file));
            write(old, unsaved(file), record("journal", file));
        }

        copy();

        for (Path file : List.of(after, elsewhere)) {
            assertThat(current.resolve(version(file))).hasContent(record("history", file));
            assertThat(current.resolve(unsaved(file))).hasContent(record("journal", file));
        }
        assertThat(current.resolve(unsaved(before))).doesNotExist();
    }

    @Test
    void whatTheUserDeletesLaterDoesNotComeBack() throws IOException {
        write(old, MOTH, "edited");
        copy();
        Files.delete(current.resolve(MOTH));

        copy();

        assertThat(current.resolve(MOTH)).doesNotExist();
    }

    @Test
    void aCopyThatFailedIsFinishedNextTimeAndOverwritesNothing() throws IOException {
        write(old, MOTH, "old");
        write(old, "state/journal/r/k.unsaved", "unsaved");
        Path inTheWay = write(current, "state", "");
        assertThatThrownBy(this::copy).hasMessageContaining("Cannot copy").hasMessageContaining(old.toString());
        Files.delete(inTheWay);
        write(current, MOTH, "newer");

        copy();

        assertThat(current.resolve("state/journal/r/k.unsaved")).hasContent("unsaved");
        assertThat(current.resolve(MOTH)).hasContent("newer");
    }

    @Test
    void aNewUserGetsNoFiles() throws IOException {
        copy();
        assertThat(current).doesNotExist();
    }

    private void copy() throws IOException {
        new OldWindowsData(old, current, config).copy();
    }

    private static String version(Path file) {
        return "data/history/" + PathKeys.of(file) + "/1-2.version";
    }

    private static String unsaved(Path file) {
        return "state/journal/run/" + PathKeys.of(file) + ".unsaved";
    }

    private static String record(String kind, Path file) {
        return "rawsmith-" + kind + " 1\nbase: b\nfile: " + file.toUri().toASCIIString() + "\n\nfile: text\n";
    }

    private static Path write(Path folder, String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
