package rawsmith.app.base.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("settings.properties");
    }

    private static List<String> warnings(Settings settings) {
        List<String> warnings = new ArrayList<>();
        settings.onWarning(warnings::add);
        return warnings;
    }

    @Test
    void opensTheSampleOfFormatOne() throws IOException {
        try (InputStream sample = getClass().getResourceAsStream("settings-1.properties")) {
            Files.copy(sample, file());
        }
        Settings settings = Settings.load(folder);
        assertThat(settings.get("editor.fontSize", 0.0)).isEqualTo(13.5);
        assertThat(settings.get("view.dark", false)).isTrue();
        assertThat(settings.get("window.width", 0)).isEqualTo(1280);
        assertThat(settings.get("recent.files", List.of())).containsExactly("/mods/café/info.txt", "/mods/100% moss+é");
        assertThat(warnings(settings)).isEmpty();
    }

    @Test
    void awkwardValuesSurviveARestart() {
        List<String> items = List.of("", "a\nb\r", "%0A", " C:\\mods\\é ", "#=");
        Settings settings = Settings.load(folder);
        settings.put("list", items);
        settings.put("empty", List.of());
        settings.put("day", DayOfWeek.FRIDAY);
        settings.put("gone", "soon");
        settings.flush();
        settings.remove("gone");
        settings.flush();

        Settings again = Settings.load(folder);
        assertThat(again.get("list", List.of())).isEqualTo(items);
        assertThat(again.get("empty", List.of("default"))).isEmpty();
        assertThat(again.get("day", DayOfWeek.MONDAY)).isEqualTo(DayOfWeek.FRIDAY);
        assertThat(again.get("gone", "default")).isEqualTo("default");
    }

    @Test
    void aValueOfTheWrongTypeGivesTheDefault() throws IOException {
        Files.writeString(file(), "\ufeffformat=1\na=wide\nb=NaN\n");
        Settings settings = Settings.load(folder);
        assertThat(settings.get("a", "")).isEqualTo("wide");
        assertThat(settings.get("a", 7)).isEqualTo(7);
        assertThat(settings.get("a", true)).isTrue();
        assertThat(settings.get("a", DayOfWeek.MONDAY)).isEqualTo(DayOfWeek.MONDAY);
        assertThat(settings.get("b", 0.5)).isEqualTo(0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\0\0\0\0", "format=1\na=\\u12", "format=1\na=\u00ff", "{\"a\": 1}"})
    void aDamagedFileIsSetAside(String content) throws IOException {
        byte[] bytes = content.getBytes(StandardCharsets.ISO_8859_1);
        Files.write(file(), bytes);
        Settings settings = Settings.load(folder);
        settings.put("a", 2);
        settings.flush();
        assertThat(folder.resolve("settings.properties.damaged")).hasBinaryContent(bytes);
        assertThat(warnings(settings)).singleElement().asString().contains("damaged");
        assertThat(Settings.load(folder).get("a", 0)).isEqualTo(2);
    }

    @Test
    void aFileFromANewerRawsmithIsLeftAlone() throws IOException {
        Files.writeString(file(), "format=2\na=1\n");
        Settings settings = Settings.load(folder);
        settings.put("a", 5);
        settings.flush();
        assertThat(file()).hasContent("format=2\na=1\n");
        assertThat(settings.get("a", 0)).isEqualTo(5);
        assertThat(warnings(settings).get(0)).contains("newer");
    }

    @Test
    void twoRunningCopiesMergeTheirChangesAndKeepUnknownKeys() throws IOException {
        Files.writeString(file(), "format=1\nfrom.the.future=kept\n");
        List<CompletableFuture<Void>> copies = new ArrayList<>();
        for (String name : List.of("a", "b")) {
            Settings copy = Settings.load(folder);
            copies.add(CompletableFuture.runAsync(() -> {
                for (int i = 0; i < 10; i++) {
                    copy.put(name + i, i);
                    copy.flush();
                }
            }));
        }
        copies.forEach(CompletableFuture::join);
        assertThat(Files.readAllLines(file())).hasSize(22).contains("from.the.future=kept", "a9=9", "b0=0");
    }

    @Test
    void eachWorkspaceHasItsOwnSettings() {
        Settings settings = Settings.load(folder);
        settings.forWorkspace(Path.of("one")).put("ignored", "x");
        settings.flush();
        Settings again = Settings.load(folder);
        assertThat(again.forWorkspace(Path.of("./one")).get("ignored", "")).isEqualTo("x");
        assertThat(again.forWorkspace(Path.of("two")).get("ignored", "")).isEmpty();
        assertThat(again.get("ignored", "")).isEmpty();
    }

    @Test
    void anUnwritableFolderWarnsAndKeepsTheValue() throws IOException {
        Settings settings = Settings.load(Files.createFile(folder.resolve("blocked")));
        settings.put("a", 1);
        settings.flush();
        assertThat(settings.get("a", 0)).isEqualTo(1);
        assertThat(warnings(settings)).anyMatch(warning -> warning.startsWith("Cannot save"));
    }

    @Test
    void aFileWrittenByHandNeedsNoFormatLine() throws IOException {
        Files.writeString(file(), "renderer=software\r\n");
        Settings settings = Settings.load(folder);
        assertThat(settings.get("renderer", "")).isEqualTo("software");
        assertThat(warnings(settings)).isEmpty();
    }
}
