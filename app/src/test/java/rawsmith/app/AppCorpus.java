package rawsmith.app;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real raws, which are not part of the project. A test that asks for them is skipped where they are absent. */
public final class AppCorpus {
    public static final Path PROJECT = Path.of(System.getProperty("rawsmith.root", "."));

    private AppCorpus() {}

    /** A folder or file of the corpus, such as {@code mods/krampus}. */
    public static Path path(String relative) {
        String named = System.getenv().getOrDefault("RAWSMITH_CORPUS", "");
        Path root = PROJECT.resolve(named.isEmpty() ? "../shared/corpus" : named);
        assumeTrue(Files.isDirectory(root) || Boolean.getBoolean("rawsmith.requireCorpus"), "no corpus at " + root);
        return root.resolve(relative).toAbsolutePath().normalize();
    }
}
