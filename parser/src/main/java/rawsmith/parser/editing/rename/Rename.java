package rawsmith.parser.editing.rename;

import java.util.List;
import java.util.Optional;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.navigation.Symbol;
import rawsmith.parser.editing.navigation.Usages;
import rawsmith.parser.source.change.FileEdit;

/** The outcome of asking to give an object, a local ID or a label another ID. */
public sealed interface Rename {
    /** The edits, and the places that they change, for a preview. */
    record Ready(List<FileEdit> edits, List<Usages.Usage> places) implements Rename {}

    /** Why it cannot be done, in a sentence for the user. */
    record Refused(String reason) implements Rename {}

    /** Works the rename out and tries it on a copy. Slow enough to belong off the interface's thread. */
    static Rename of(Analysis analysis, Symbol symbol, String newId) {
        return new Renamer(analysis, symbol).to(newId);
    }

    /** Why the symbol cannot be renamed to anything; empty if it can. */
    static Optional<String> obstacle(Analysis analysis, Symbol symbol) {
        return Optional.ofNullable(new Renamer(analysis, symbol).obstacle());
    }
}
