package rawsmith.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.app.cli.CommandResult.run;
import static rawsmith.app.cli.CommandResult.runWith;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CommandRunnerTest {
    @ParameterizedTest
    @EnumSource
    void everyCommandHasHelpAndIsInTheOverview(CommandTable command) {
        String name = String.join(" ", command.words());
        CommandResult help = run((Object[]) (name + " --help").split(" "));

        assertThat(help.status()).isZero();
        assertThat(help.out()).startsWith("Usage: rawsmith " + name);
        assertThat(run("--help").out()).contains("  " + name + " ");
    }

    @Test
    void renderListsItsTwoKinds() {
        assertThat(run("render", "--help").out())
                .contains("render sheet", "render creature")
                .doesNotContain("check");
    }

    @Test
    void versionNamesTheProgram() {
        assertThat(run("--version").out()).matches("Rawsmith \\S+\n");
    }

    @ParameterizedTest
    @CsvSource({
        "check, PATH",
        "check . --colour, --colour",
        "check . --game, --game",
        "render, sheet",
        "render map, sheet",
        "chekc, chekc",
        "--frobnicate, --frobnicate"
    })
    void aWrongCommandLineGetsOneLineThatNamesTheFault(String line, String named) {
        CommandResult result = run((Object[]) line.split(" "));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("rawsmith: ").contains(named).hasLineCount(1);
    }

    @Test
    void pathsWithNoCommandOpenTheWindow(@TempDir Path mod) {
        List<Path> opened = new ArrayList<>();

        assertThat(runWith(opened::addAll, mod, ".").status()).isZero();
        assertThat(opened).containsExactly(mod, Path.of(".").toAbsolutePath());
    }

    @Test
    void anEmptyPathDoesNotMeanTheWorkingFolder() {
        assertThat(run("")).isEqualTo(new CommandResult(2, "", "rawsmith: PATH is empty\n"));
    }

    @Test
    void aBugEndsInOneLineAndNoStackTrace() {
        CommandResult result = runWith(paths -> {
            throw new IllegalStateException("first\nsecond");
        });

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("internal error", "second").hasLineCount(1);
    }

    @Test
    void aFullHeapIsRecognisedInsideAnotherException() {
        CommandResult result = runWith(paths -> {
            throw new CompletionException(new OutOfMemoryError("Java heap space"));
        });

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("out of memory", "-Xmx").hasLineCount(1);
    }

    @Test
    void anErrorIsNotMistakenForErrorsInTheInput() {
        assertThat(runWith(paths -> {
                            throw new InternalError();
                        })
                        .status())
                .isEqualTo(2);
    }

    @Test
    void controlCodesAreSpelledOutAndLettersAreNot() {
        String text = "é☼\t" + (char) 0x1b + "[2J" + (char) 0x9b + (char) 0x202e + "\r";

        assertThat(ControlCodes.escape(text)).isEqualTo("é☼\t\\u001b[2J\\u009b\\u202e\\u000d");
    }
}
