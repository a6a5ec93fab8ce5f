package rawsmith.parser.fuzz;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Runs one target under Jazzer: {@code Fuzz Lexer|Assembler|ErrorLog SECONDS}. See docs/contributing/fuzzing.md. */
public final class Fuzz {
    /** Only the fuzz profile puts Jazzer on the class path. */
    private static final String JAZZER = "com.code_intelligence.jazzer.Jazzer";

    private static final String SANITIZERS = "com.code_intelligence.jazzer.sanitizers.";
    private static final Pattern TOKEN_ENTRY = Pattern.compile("^  ([A-Z][A-Z_0-9]+).* -- ", Pattern.MULTILINE);

    private Fuzz() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        if (arguments.length != 2 || !Seeds.TARGETS.contains(arguments[0])) {
            System.err.println("Usage: Fuzz " + String.join("|", Seeds.TARGETS) + " SECONDS");
            System.exit(2);
        }
        String target = arguments[0];
        Path folder = Path.of("target", "fuzz", target);
        Path inputs = Files.createDirectories(folder.resolve("inputs"));
        List<String> seeds = Seeds.of(target);
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(inputs.resolve("seed-" + i), seeds.get(i), StandardCharsets.ISO_8859_1);
        }
        String[] options = {
            "--target_class=" + Fuzz.class.getPackageName() + "." + target + "Fuzzer",
            "--instrumentation_includes=rawsmith.**",
            // Tracing comparisons costs far more speed than it gains; the dictionary supplies the words instead.
            "--trace=cov",
            "--disabled_hooks=" + SANITIZERS + "RegexInjection" + File.pathSeparator + SANITIZERS + "RegexRoadblocks",
            "-dict=" + Files.write(folder.resolve("dictionary"), dictionary()),
            "--reproducer_path=" + folder,
            "-artifact_prefix=" + folder + "/",
            "-max_total_time=" + arguments[1],
            "-max_len=4096",
            "-timeout=30",
            "-print_final_stats=1",
            inputs.toString()
        };
        Class.forName(JAZZER).getMethod("main", String[].class).invoke(null, (Object) options);
    }

    /** Token names and keywords, from the schema's text: classes loaded before Jazzer starts are not instrumented. */
    private static Set<String> dictionary() throws IOException {
        Set<String> words = new TreeSet<>(List.of("\"!ARG1\"", "\":ALL\"", "\":NONE\"", "\":-1\"", "\":99999999999\""));
        for (String file : schemaFile("index.txt").lines().toList()) {
            TOKEN_ENTRY.matcher(schemaFile(file)).results().forEach(entry -> {
                words.add("\"[" + entry.group(1) + ":\"");
                words.add("\"[" + entry.group(1) + "]\"");
            });
        }
        return words;
    }

    private static String schemaFile(String name) throws IOException {
        try (InputStream in = Fuzz.class.getResourceAsStream("/rawsmith/parser/language/schema/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
