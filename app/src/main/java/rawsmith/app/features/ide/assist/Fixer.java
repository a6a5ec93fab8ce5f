package rawsmith.app.features.ide.assist;

import java.util.List;
import rawsmith.app.features.ide.create.ChangeWriter;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.objects.scaffold.Changes;

/** Carries out the quick fixes for one document's problems. */
record Fixer(Ide ide, Document document, ChangeWriter writer) {
    void apply(Analysis basis, Fix fix) {
        if (fix instanceof Fix.Edit edit) {
            Futures.detach(ide.apply(basis, edit.edits()));
        } else if (fix instanceof Fix.Convert convert) {
            document.setContent(convert.conversion().apply(document.content()));
        } else if (fix instanceof Fix.MoveFile move) {
            writer.move(document, move.to());
        } else if (fix instanceof Fix.CreateFile create) {
            writer.write(
                    basis,
                    new Changes(
                            List.of(),
                            List.of(new Changes.NewText(create.file(), create.text())),
                            List.of(),
                            List.of(),
                            create.file(),
                            create.text().length()));
        }
    }
}
