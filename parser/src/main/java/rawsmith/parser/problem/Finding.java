package rawsmith.parser.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.Lines;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.TextEdit;
import rawsmith.parser.syntax.Token;
import rawsmith.parser.workspace.Workspace;

/**
 * What a check found. It points at a token rather than an offset, so it stays valid while other lines are edited, and
 * becomes a {@link Problem} in each snapshot. Immutable.
 */
public final class Finding {
    private final Place place;
    private final Severity severity;
    private final ProblemCode code;
    private final String message;
    private final @Nullable String suggestion;
    private final @Nullable Token seeAlso;
    private final List<Function<Workspace, @Nullable Fix>> fixes;

    private Finding(
            Place place,
            Severity severity,
            ProblemCode code,
            String message,
            @Nullable String suggestion,
            @Nullable Token seeAlso,
            List<Function<Workspace, @Nullable Fix>> fixes) {
        this.place = place;
        this.severity = severity;
        this.code = code;
        this.message = message;
        this.suggestion = suggestion;
        this.seeAlso = seeAlso;
        this.fixes = fixes;
    }

    /** A finding whose message says what is wrong and what to do, in whole sentences. */
    public static Finding of(Place place, Severity severity, ProblemCode code, String message) {
        return new Finding(place, severity, code, message, null, null, List.of());
    }

    public static Finding error(Place place, ProblemCode code, String message) {
        return of(place, Severity.ERROR, code, message);
    }

    public static Finding warning(Place place, ProblemCode code, String message) {
        return of(place, Severity.WARNING, code, message);
    }

    public static Finding info(Place place, ProblemCode code, String message) {
        return of(place, Severity.INFO, code, message);
    }

    /** With the text that should replace the place, which is also offered as a fix. */
    public Finding suggesting(@Nullable String replacement) {
        return new Finding(place, severity, code, message, replacement, seeAlso, fixes);
    }

    /** As {@link #suggesting}, and the message goes on to ask "Did you mean ...?". No change for null. */
    public Finding didYouMean(@Nullable String guess) {
        return guess == null
                ? this
                : new Finding(place, severity, code, message + " Did you mean " + guess + "?", guess, seeAlso, fixes);
    }

    /** The message goes on to name the file and line of another token. */
    public Finding seeAlso(Token other) {
        return new Finding(place, severity, code, message, suggestion, other, fixes);
    }

    /** With a fix, worked out for each snapshot because its offsets move. The function may give null for none. */
    public Finding withFix(Function<Workspace, @Nullable Fix> fix) {
        List<Function<Workspace, @Nullable Fix>> more = new ArrayList<>(fixes);
        more.add(fix);
        return new Finding(place, severity, code, message, suggestion, seeAlso, more);
    }

    public Finding atMost(Severity limit) {
        return new Finding(place, severity.atMost(limit), code, message, suggestion, seeAlso, fixes);
    }

    /** The same finding at the token that brought the mistake in, without cures that would not fit there. */
    public Finding movedTo(Place other, String preface) {
        return new Finding(other, severity, code, preface + message, null, seeAlso, List.of());
    }

    /** The same finding and cures at another place that holds the same text. */
    public Finding at(Place other) {
        return new Finding(other, severity, code, message, suggestion, seeAlso, fixes);
    }

    public Place place() {
        return place;
    }

    public Severity severity() {
        return severity;
    }

    public ProblemCode code() {
        return code;
    }

    public String message() {
        return message;
    }

    /** The problem in a snapshot that holds this finding's place. */
    public Problem locate(Workspace workspace) {
        SyntaxTree tree = Objects.requireNonNull(workspace.file(place.file())).tree();
        Span span = place.span(tree);
        List<Fix> cures = new ArrayList<>();
        if (suggestion != null) {
            String title =
                    suggestion.isEmpty() ? "Remove " + Quote.of(span.of(tree.text())) : "Change to " + suggestion;
            cures.add(new Fix.Edit(title, place.file(), new TextEdit(span, suggestion)));
        }
        for (Function<Workspace, @Nullable Fix> maker : fixes) {
            Fix fix = maker.apply(workspace);
            if (fix != null) {
                cures.add(fix);
            }
        }
        String text = seeAlso == null
                ? message
                : message + " See " + workspace.fileOf(seeAlso).name() + ":"
                        + workspace.treeOf(seeAlso).line(seeAlso) + " in "
                        + workspace.modOf(seeAlso).id() + ".";
        Lines lines = tree.lines();
        return new Problem(
                place.file(),
                span,
                lines.lineAt(span.start()),
                lines.columnAt(span.start()),
                lines.lineAt(span.end()),
                lines.columnAt(span.end()),
                severity,
                code,
                text,
                suggestion,
                List.copyOf(cures));
    }
}
