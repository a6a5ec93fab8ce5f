package rawsmith.parser.checks.file;

import java.util.function.Consumer;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.syntax.Span;

/** One bad file must not stop the rest of a mod from being checked, nor pass for a clean one. */
final class UnreadableFileCheck implements FileCheck {
    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        String reason = file.file().content().whyUnreadable();
        if (reason != null) {
            report.accept(Finding.error(
                    file.place(Span.at(0)),
                    FileChecks.UNREADABLE_FILE,
                    "This file cannot be read, so it was not checked: " + reason
                            + ". Mend it or take it out of the mod."));
        }
    }

    @Override
    public boolean checksUnreadableFiles() {
        return true;
    }

    @Override
    public boolean checksSettings() {
        return true;
    }
}
