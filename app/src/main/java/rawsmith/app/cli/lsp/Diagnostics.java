package rawsmith.app.cli.lsp;

import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import rawsmith.parser.mods.problem.Problem;

/** Puts a problem into the protocol's form. */
final class Diagnostics {
    static final String SOURCE = "rawsmith";

    private Diagnostics() {}

    static Diagnostic of(Problem problem) {
        Range range = new Range(
                new Position(problem.line() - 1, problem.column() - 1),
                new Position(problem.endLine() - 1, problem.endColumn() - 1));
        DiagnosticSeverity severity =
                switch (problem.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case INFO -> DiagnosticSeverity.Information;
                };
        Diagnostic diagnostic = new Diagnostic(
                range, problem.message(), severity, SOURCE, problem.code().id());
        diagnostic.setData(Map.of("cause", problem.cause()));
        return diagnostic;
    }
}
