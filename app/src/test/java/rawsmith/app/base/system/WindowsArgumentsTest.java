package rawsmith.app.base.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.app.AppCorpus;

class WindowsArgumentsTest {
    @Test
    void whatTheCodePageChangedComesBack() {
        assertThat(restored("set a.txt CREATURE:A TILE '☺'", "set", "a.txt", "CREATURE:A", "TILE", "'?'"))
                .containsExactly("set", "a.txt", "CREATURE:A", "TILE", "'☺'");
        assertThat(restored("'∞'", "'8'")).containsExactly("'∞'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            textBlock =
                    """
            "my mod"   b          # my mod|b
            C:\\mods\\ \\\\pc\\df # C:\\mods\\|\\\\pc\\df
            "C:\\my mods\\\\" b   # C:\\my mods\\|b
            a\\"b                 # a"b
            a\\\\\\"b             # a\\"b
            "a ""b"" c"           # a "b" c
            "" b                  # |b
            a"b c"d               # ab cd
            "never closed         # never closed
            """)
    void quotesAndBackslashesMeanWhatTheyDoToOtherPrograms(String line, String words) {
        assertThat(String.join("|", restored("é " + line))).isEqualTo("é|" + words);
    }

    @Test
    void wildcardsOutsideQuotesStillNameFiles(@TempDir Path folder) throws IOException {
        for (String name : List.of("b.txt", "a.TXT", "c.png")) {
            Files.createFile(folder.resolve(name));
        }
        String in = folder + File.separator;
        String quotedFolder = '"' + folder.toString() + '"' + File.separator;

        assertThat(restored("é " + quotedFolder + "*.txt \"" + in + "*.txt\" " + quotedFolder + "?.zip"))
                .containsExactly("é", in + "a.TXT", in + "b.txt", in + "*.txt", in + "?.zip");
    }

    @Test
    void anAsciiOrMissingLineLeavesJavasOwnArguments() {
        assertThat(restored("check *", "check", "a", "b")).containsExactly("check", "a", "b");
        assertThat(restored("", "check")).containsExactly("check");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Rawsmith.exe", "\"C:\\My Tools\\Rawsmith.exe\"", "C:\\\"My Tools\"\\Rawsmith.exe"})
    void theProgramsOwnNameIsNoArgument(String program) {
        assertThat(restored(WindowsArguments.withoutProgram(program + " \"D:\\мой мод\""), "D:\\??? ???"))
                .containsExactly("D:\\мой мод");
    }

    @Test
    void everyStartFromABatchFilePassesTheLine() throws IOException {
        for (String script : List.of("rawsmith.cmd", "jpackage/windows/rawsmith.cmd")) {
            assertThat(Files.readAllLines(AppCorpus.PROJECT.resolve(script)))
                    .contains("set " + WindowsArguments.VARIABLE + "=%*");
        }
        assertThat(Files.readAllLines(AppCorpus.PROJECT.resolve("app/src/main/launcher/start.cmd")))
                .filteredOn(line -> line.startsWith("\"%java%\"") || line.startsWith("start "))
                .hasSize(3)
                .allMatch(line -> line.endsWith(WindowsArguments.MARKER + " %" + WindowsArguments.VARIABLE + "%"));
    }

    private static List<String> restored(String line, String... fromJava) {
        return WindowsArguments.restore(List.of(fromJava), line);
    }
}
