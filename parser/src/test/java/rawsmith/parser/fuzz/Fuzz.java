package rawsmith.parser.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs one target under Jazzer: {@code Fuzz Lexer|Assembler|ErrorLog SECONDS}. See docs/fuzzing.md. */
public final class Fuzz {
    /** Only the fuzz profile puts Jazzer on the class path. */
    private static final String JAZZER = "com.code_intelligence.jazzer.Jazzer";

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
}
