package rawsmith.parser.mods.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Lines;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/**
 * What a check found. It points at a token rather than an offset, so it stays valid while other lines are edited, and
 * becomes a {@link Problem} in each snapshot. Immutable.
 */
public final class Finding {
    /** The optional parts, which the fluent methods copy and change. */
    private static final class Extras {
        @Nullable
        String suggestion;

        @Nullable
        Guess guess;

        @Nullable
        Token seeAlso;

        List<Function<Workspace, @Nullable Fix>> fixes = List.of();

        Cause cause = new Cause.SameAgain();
    }

    /** A search for the name that was meant, run once and only if someone will read it. */
    private static final class Guess {
        private @Nullable Supplier<@Nullable String> search;
        private @Nullable String result;

        Guess(Supplier<@Nullable String> search) {
            this.search = search;
        }

        synchronized @Nullable String get() {
            if (search != null) {
                result = search.get();
                search = null;
            }
            return result;
        }
    }

    private static final Extras NO_EXTRAS = new Extras();

    private final Place place;
    private final Severity severity;
    private final ProblemCode code;
    private final String message;
    private final Extras extras;

    private Finding(Place place, Severity severity, ProblemCode code, String message, Extras extras) {
        this.place = place;
        this.severity = severity;
        this.code = code;
        this.message = message;
        this.extras = extras;
    }

    /** A finding whose message says what is wrong and what to do, in whole sentences. */
    public static Finding of(Place place, Severity severity, ProblemCode code, String message) {
        return new Finding(place, severity, code, message, NO_EXTRAS);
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

    private Finding with(Consumer<Extras> change) {
        Extras changed = new Extras();
        changed.suggestion = extras.suggestion;
        changed.guess = extras.guess;
        changed.seeAlso = extras.seeAlso;
        changed.fixes = extras.fixes;
        changed.cause = extras.cause;
        change.accept(changed);
        return new Finding(place, severity, code, message, changed);
    }

    /** With the text that should replace the place, which is also offered as a fix. */
    public Finding suggesting(@Nullable String replacement) {
        return with(changed -> changed.suggestion = replacement);
    }

    /** As {@link #suggesting}, and the message goes on to ask "Did you mean ...?". No change for null. */
    public Finding didYouMean(@Nullable String guess) {
        return guess == null ? this : guessing(() -> guess);
    }

    /** As {@link #didYouMean}, for a search that is slow enough to put off until the finding is reported. */
    public Finding guessing(Supplier<@Nullable String> search) {
        return with(changed -> changed.guess = new Guess(search));
    }

    /** The message goes on to name the file and line of another token. */
    public Finding seeAlso(Token other) {
        return with(changed -> changed.seeAlso = other);
    }

    /** With a fix, worked out for each snapshot because its offsets move. The function may give null for none. */
    public Finding withFix(Function<Workspace, @Nullable Fix> fix) {
        List<Function<Workspace, @Nullable Fix>> more = new ArrayList<>(extras.fixes);
        more.add(fix);
        return with(changed -> changed.fixes = more);
    }

    /**
     * Makes one entry of the findings of this code, in this mod, that give the same facts: the kind and ID of a missing
     * object, say. Without this or {@link #causedAt}, findings are one entry if their message and marked text are equal.
     */
    public Finding causedBy(String... facts) {
        return with(changed -> changed.cause = new Cause.Facts(List.of(facts)));
    }

    /** Makes one entry of the findings, of any code and in any mod, that mending this token would cure. */
    public Finding causedAt(Token mistake) {
        return with(changed -> changed.cause = new Cause.AtToken(mistake));
    }

    public Finding atMost(Severity limit) {
        return new Finding(place, severity.atMost(limit), code, message, extras);
    }

    /** The same finding at the token that brought the mistake in, without cures that would not fit there. */
    public Finding movedTo(Place other, String preface) {
        String guess = extras.guess == null ? null : extras.guess.get();
        Finding moved = of(other, severity, code, preface + message + question(guess));
        return moved.with(changed -> {
            changed.seeAlso = extras.seeAlso;
            changed.cause = extras.cause;
        });
    }

    private static String question(@Nullable String guess) {
        return guess == null ? "" : " Did you mean " + guess + "?";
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
        return locate(workspace, true);
    }

    /** As {@link #locate(Workspace)}; without {@code guess}, nothing is searched for. */
    public Problem locate(Workspace workspace, boolean guess) {
        SyntaxTree tree = Objects.requireNonNull(workspace.file(place.file())).tree();
        Span span = place.span(tree);
        String guessed = guess && extras.guess != null ? extras.guess.get() : null;
        String suggestion = guessed != null ? guessed : extras.suggestion;
        List<Fix> cures = new ArrayList<>();
        if (suggestion != null) {
            String title =
                    suggestion.isEmpty() ? "Remove " + Quote.of(span.of(tree.text())) : "Change to " + suggestion;
            cures.add(new Fix.Edit(title, place.file(), new TextEdit(span, suggestion)));
        }
        for (Function<Workspace, @Nullable Fix> maker : extras.fixes) {
            Fix fix = maker.apply(workspace);
            if (fix != null) {
                cures.add(fix);
            }
        }
        Token other = extras.seeAlso;
        String see = other == null
                ? ""
                : " See " + workspace.fileOf(other).name() + ":"
                        + workspace.treeOf(other).line(other) + " in "
                        + workspace.modOf(other).id() + ".";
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
                extras.cause.id(this, workspace),
                message + see + question(guessed),
                suggestion,
                List.copyOf(cures));
    }
}
