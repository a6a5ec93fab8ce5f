package rawsmith.parser.checks;

import java.util.function.Consumer;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.objects.meaning.Meanings;

/** Looks at everything, on every edit, so it must be quick. Findings in files that are not reported are dropped. */
public non-sealed interface WorkspaceCheck extends Check {
    void check(Meanings meanings, Consumer<Finding> report);
}
