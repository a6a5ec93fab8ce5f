package rawsmith.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import rawsmith.app.AppCorpus;
import rawsmith.app.base.system.ConsoleStream;
import rawsmith.parser.source.io.Folders;

/** start.sh and the files of options, with real JVMs. .ci/try-msi.ps1 does the like for start.cmd. */
@DisabledOnOs(OS.WINDOWS)
class StartScriptTest {
    private static final List<String> RELEASE_1 = List.of("check", "show", "get", "set", "unset", "export", "render");
    private static final List<String> CLASS_PATH =
            List.of(System.getProperty("java.class.path").split(File.pathSeparator));
    private static final String SAMPLE =
            AppCorpus.PROJECT.resolve("resources/sample-mod").toAbsolutePath().toString();

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void layOutTheProgram() throws IOException {
        Path dist = Files.createDirectory(folder.resolve("dist"));
        for (Path file : Folders.list(AppCorpus.PROJECT.resolve("app/src/main/launcher"))) {
            Files.copy(file, dist.resolve(file.getFileName()));
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        CLASS_PATH.stream()
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(Files.newOutputStream(dist.resolve("rawsmith.jar")), manifest).close();
        environment.put("dist", dist.toString());
        environment.put("cache", folder.resolve("cache").toString());
        environment.put("window_archive", folder.resolve("cache/window.jsa").toString());
        environment.put(
                "java", Path.of(System.getProperty("java.home"), "bin/java").toString());
        environment.put(
                "javafx",
                CLASS_PATH.stream()
                        .filter(entry -> entry.matches(".*/javafx-\\w+-[\\d.]+-.*jar"))
                        .collect(Collectors.joining(File.pathSeparator)));
        environment.put("JDK_JAVA_OPTIONS", "'-Drawsmith.home=" + folder.resolve("home") + "'");
    }

    @ParameterizedTest
    @EnumSource
    void theScriptAndTheProgramAgreeOnWhatIsACommand(CommandTable command) throws Exception {
        String name = command.words().get(0);
        List<String> withPath = List.of(name, "dist");
        assertThat(isCommand(withPath)).isTrue();
        assertThat(command.givesWayToPaths(withPath, folder)).isFalse();

        Files.createDirectory(folder.resolve(name));

        for (List<String> paths : List.of(List.of(name), withPath, List.of(name, "--", "dist"))) {
            assertThat(isCommand(paths)).isEqualTo(RELEASE_1.contains(name));
            assertThat(command.givesWayToPaths(paths, folder)).isEqualTo(!RELEASE_1.contains(name));
        }
        for (List<String> words : List.of(List.of(name, "--help"), List.of(name, "absent"))) {
            assertThat(isCommand(words)).isTrue();
            assertThat(command.givesWayToPaths(words, folder)).isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource({"explain", "conflicts", "diff", "install", "pack", "lsp", "not-yet-written"})
    void theScriptNeedsNoChangeForANewCommand(String name) throws Exception {
        assertThat(isCommand(List.of(name))).isTrue();
        assertThat(isCommand(List.of(name, "dist"))).isTrue();
    }

    @Test
    void pathsAndNothingAtAllAreForTheWindow() throws Exception {
        assertThat(isCommand(List.of())).isFalse();
        assertThat(isCommand(List.of("dist"))).isFalse();
        assertThat(isCommand(List.of("./check"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "_JAVA_OPTIONS, -Xmx512M",
        "_JAVA_OPTIONS, -XX:+UseG1GC",
        "_JAVA_OPTIONS, -Xmx64m -XX:+UseG1GC",
        "JAVA_TOOL_OPTIONS, -XX:MaxHeapSize=256m -XX:+UseParallelGC"
    })
    void commandsAndTheWindowStartUnderTheUsersOwnOptions(String variable, String options) throws Exception {
        environment.put(variable, options);

        CommandResult check = shell("start_command \"$@\"", "check", SAMPLE);
        assertThat(check.status()).as(check.err()).isZero();
        assertThat(check.out()).contains("0 errors");
        assertThat(shell("start_window --version").out()).startsWith("Rawsmith ");
    }

    @Test
    void theWindowsArchiveIsLeftToALiveMakerAndTakenOverFromADeadOne() throws Exception {
        Path cache = Files.createDirectory(folder.resolve("cache"));
        Files.writeString(cache.resolve("window.jsa.list"), "java/lang/Object\njava/util/ArrayList\njava/ut");
        Path maker = cache.resolve("window.jsa.maker");
        Files.createSymbolicLink(
                maker, Path.of(String.valueOf(ProcessHandle.current().pid())));

        shell("archive_window");
        assertThat(cache.resolve("window.jsa")).doesNotExist();

        Files.delete(maker);
        Files.createSymbolicLink(maker, Path.of("99999999"));
        Files.createFile(cache.resolve("window.jsa.list99999999"));

        shell("archive_window");
        assertThat(Folders.list(cache))
                .extracting(Folders::name)
                .containsExactlyInAnyOrder("window.jsa", "window.jsa.list");
    }

    @Test
    void onlyACommandThatLoadsModsAsksForMuchMemory() throws Exception {
        environment.put("JAVA_TOOL_OPTIONS", "-XX:+PrintFlagsFinal");

        String version = shell("start_command --version").err();
        assertThat(flag("InitialHeapSize", version)).isLessThan(flag("MaxHeapSize", version) / 20);
        assertThat(version).containsPattern("UseSerialGC += true");
        assertThat(flag("NewSize", shell("start_command check --help").err())).isEqualTo(96 << 20);
    }

    @Test
    void aHeapTooSmallForTheModIsStatusTwoWithAdvice() throws Exception {
        for (int file = 0; file < 16; file++) {
            ScratchMod.raw(
                    folder.resolve("big"), "creature_" + file, "CREATURE", "[CREATURE:A][FLIER]\n".repeat(50_000));
        }
        environment.put("_JAVA_OPTIONS", "-Xmx24m");

        assertOutOfMemory(shell("start_command check big --game none"));
    }

    @Test
    void aFullHeapOnAnotherThreadIsTooAndDoesNotHang() throws Exception {
        assertOutOfMemory(shell("\"$java\" -Xmx16m -cp \"$dist/rawsmith.jar\" \"$1\"", FillsTheHeap.class.getName()));
    }

    @ParameterizedTest
    @CsvSource({"chekc, 2", "dist, 75", "--version, 0"})
    void startCmdLearnsFromTheStatusWhetherToOpenTheWindow(String word, int status) throws Exception {
        assertThat(Files.readString(folder.resolve("dist/start.cmd")))
                .contains("-Drawsmith.windowStatus=75 ", "if not %errorlevel%==75 exit /b %errorlevel%");
        environment.put("_JAVA_OPTIONS", "-Drawsmith.windowStatus=75");

        CommandResult result = shell("start_command --from-start-cmd \"$1\"", word);

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.err().contains("no such file, folder or command")).isEqualTo(status == 2);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void setWritesTheCharacterThatWasTypedNotTheCodePagesQuestionMark() throws Exception {
        Path raw = ScratchMod.raw(folder, "inorganic_a", "INORGANIC", "[INORGANIC:A][TILE:5]");
        String start = "export LC_ALL=C.UTF-8 RAWSMITH_ARGUMENTS=\"$(printf \"$1\")\"; shift; start_command \"$@\"";
        String typed = "set inorganic_a.txt INORGANIC:A TILE '\\342\\230\\272'";

        shell(start, typed, "--from-start-cmd", "set", "inorganic_a.txt", "INORGANIC:A", "TILE", "'?'");
        assertThat(raw).content().endsWith("[TILE:'\1']");

        // Without the first argument, the variable is one that was inherited from another run.
        shell(start, typed, "set", "inorganic_a.txt", "INORGANIC:A", "TILE", "7");
        assertThat(raw).content().endsWith("[TILE:7]");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aWindowThatCannotStartShowsABoxAndLogsWhy() throws Exception {
        Path zenity = Files.writeString(folder.resolve("zenity"), "#!/bin/sh\necho \"$@\" >box.new; mv box.new box\n");
        assertThat(zenity.toFile().setExecutable(true)).isTrue();
        environment.put("PATH", folder + ":" + System.getenv("PATH"));
        environment.put("DISPLAY", "not-a-display");
        environment.put("_JAVA_OPTIONS", "-Dprism.order=none");

        CommandResult result = shell("start_window");

        Path log = folder.resolve("home/state/rawsmith.log");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("rawsmith: the window cannot start", "No toolkit found");
        assertThat(log).content().contains("Could not start", "No toolkit found");
        assertThat(shell("until [ -f box ]; do sleep 1; done; cat box").out())
                .contains("could not start", "No toolkit found", log.toString());
    }

    /** Waits for ever on a thread that dies with the heap still full. */
    static final class FillsTheHeap {
        private static Object[] held = {};

        public static void main(String[] arguments) {
            Thread.setDefaultUncaughtExceptionHandler(new BackgroundFailures(ConsoleStream.standardError()));
            new Thread(() -> {
                        while (held != null) {
                            held = new Object[] {held};
                        }
                    })
                    .start();
            new CompletableFuture<>().join();
        }
    }

    private static void assertOutOfMemory(CommandResult result) {
        assertThat(result.status()).as(result.err()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err().lines().filter(line -> !line.contains("Picked up")))
                .singleElement()
                .asString()
                .contains("rawsmith: out of memory", "-Xmx2g");
    }

    private static long flag(String name, String flags) {
        Matcher value = Pattern.compile(" " + name + " += (\\d+)").matcher(flags);
        assertThat(value.find()).as(flags).isTrue();
        return Long.parseLong(value.group(1));
    }

    private boolean isCommand(List<String> words) throws Exception {
        return shell("is_command \"$@\"", words.toArray(String[]::new)).status() == 0;
    }

    private CommandResult shell(String script, String... words) throws Exception {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("sh", "-c", ". \"$dist/start.sh\"; " + script, "sh"), Stream.of(words))
                                .toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeAll(List.of("_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "RAWSMITH_DEBUG"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("%s ends", script)
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new CommandResult(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
