package rawsmith.app.ide.assist;

import java.util.List;
import rawsmith.app.ide.Ide;
import rawsmith.app.ide.create.ChangeWriter;
import rawsmith.app.workbench.Document;
import rawsmith.app.workbench.Futures;
import rawsmith.parser.analysis.Analysis;
import rawsmith.parser.problem.Fix;
import rawsmith.parser.scaffold.Changes;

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
