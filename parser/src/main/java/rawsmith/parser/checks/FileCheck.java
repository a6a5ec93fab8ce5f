package rawsmith.parser.checks;

import java.util.function.Consumer;
import rawsmith.parser.mods.problem.Finding;

/** Looks at one reported file by itself, and runs again whenever that file changes. */
public non-sealed interface FileCheck extends Check {
    void check(CheckedFile file, Consumer<Finding> report);

    /** Whether it also runs on a file that could not be read. */
    default boolean checksUnreadableFiles() {
        return false;
    }

    /** Whether it looks at rawsmith.toml too, which is no raw. */
    default boolean checksSettings() {
        return false;
    }
}
