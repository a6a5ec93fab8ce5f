package rawsmith.app.features.ide.assist;

import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Fix;

/** Carries out the quick fixes for one document's problems. */
public record Fixer(Ide ide, Document document) {
    public void apply(Analysis basis, Fix fix) {
        if (fix instanceof Fix.Edit edit) {
            Futures.detach(ide.apply(basis, edit.change()));
        } else if (fix instanceof Fix.Unavailable unavailable) {
            ide.workbench().notices().show(Notice.warning(unavailable.reason()));
        } else if (fix instanceof Fix.Convert convert) {
            document.setContent(convert.conversion().apply(document.content()));
        }
    }
}
