package rawsmith.parser;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Real raws, which are not part of the project. A test that asks for them is skipped where they are absent. */
public final class Corpus {
    private Corpus() {}

    public static Path root() {
        String named = System.getenv("RAWSMITH_CORPUS");
        Path project = Path.of(System.getProperty("rawsmith.root", "."));
        Path root = project.resolve(named == null || named.isEmpty() ? "../shared/corpus" : named)
                .toAbsolutePath()
                .normalize();
        if (!Files.isDirectory(root) && Boolean.getBoolean("rawsmith.requireCorpus")) {
            throw new AssertionError("The corpus is required but is not at " + root);
        }
        assumeTrue(Files.isDirectory(root), "no corpus at " + root);
        return root;
    }

    /** A folder or file of the corpus, such as {@code mods/krampus}. */
    public static Path path(String relative) {
        return root().resolve(relative);
    }

    /** Every .txt file under a folder of the corpus, sorted; "" for all. */
    public static List<Path> textFiles(String relative) {
        try (Stream<Path> all = Files.walk(path(relative))) {
            return all.filter(file -> file.toString().endsWith(".txt") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
