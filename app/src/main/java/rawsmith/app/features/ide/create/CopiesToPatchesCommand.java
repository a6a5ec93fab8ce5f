package rawsmith.app.features.ide.create;

import java.nio.file.Path;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.objects.compare.CopyToPatch;

/** Turn Copies into Patches: keeps only what a file's copies of the game's objects change. */
final class CopiesToPatchesCommand {
    private final Ide ide;

    CopiesToPatchesCommand(Ide ide) {
        this.ide = ide;
    }

    void run(Editor editor) {
        Path file = editor.document().path();
        ide.workbench().analyses().whenFresh(whole -> {
            Analysis analysis = whole.seenFrom(file);
            ide.inBackground(
                    "Comparing with the game",
                    () -> new CopyToPatch(analysis.workspace(), analysis.catalog(), file).ofWholeFile(),
                    conversion -> apply(whole, conversion));
        });
    }

    private void apply(Analysis analysis, CopyToPatch.Conversion conversion) {
        String refusals = Counts.firstLines(conversion.refusals());
        if (conversion.edits().isEmpty()) {
            String nothing = analysis.workspace().usesBundledIds()
                    ? "This needs the game's own files. Choose its folder in File > Game and Mods."
                    : "This file has no copy of one of the game's objects.";
            ide.workbench().notices().show(refusals.isEmpty() ? Notice.info(nothing) : Notice.warning(refusals));
            return;
        }
        String done = "Wrote " + conversion.patched() + (conversion.patched() == 1 ? " patch" : " patches")
                + ", and removed " + Counts.of(conversion.dropped(), "unchanged object") + ".";
        Futures.detach(ide.apply(analysis, conversion.edits()).thenAccept(applied -> {
            if (applied) {
                ide.workbench()
                        .notices()
                        .show(refusals.isEmpty() ? Notice.info(done) : Notice.warning(done + "\n" + refusals));
            }
        }));
    }
}
