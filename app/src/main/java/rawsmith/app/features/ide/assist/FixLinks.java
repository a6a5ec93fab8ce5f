package rawsmith.app.features.ide.assist;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import rawsmith.app.workbench.Analyses;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.HoverSource;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.assist.QuickFixes;
import rawsmith.parser.mods.problem.Fix;

/** The part of the hover that offers a problem's fixes to the mouse. */
record FixLinks(Analyses analyses, Document document, Fixer fixer) implements HoverSource {
    @Override
    public Optional<Node> at(int offset) {
        Analysis analysis = analyses.fresh().orElse(null);
        if (analysis == null || document.isReadOnly()) {
            return Optional.empty();
        }
        List<Fix> fixes = QuickFixes.under(analysis, document.path(), offset);
        VBox links = new VBox(2);
        links.setId("fix-links");
        for (Fix fix : fixes) {
            Hyperlink link = new Hyperlink(fix.title());
            link.setMnemonicParsing(false);
            link.setWrapText(true);
            link.setFocusTraversable(false);
            link.setOnAction(event -> fixer.apply(analysis, fix));
            links.getChildren().add(link);
        }
        return fixes.isEmpty() ? Optional.empty() : Optional.of(links);
    }
}
