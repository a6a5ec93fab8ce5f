package rawsmith.parser.mods.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.RawFile;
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

        /** False once the finding has moved away from the text that the guess would replace. */
        boolean guessFitsThePlace = true;

        @Nullable
        Token seeAlso;

        @Nullable
        Finding whereUnreported;

        List<Function<Workspace, @Nullable Fix>> fixes = List.of();
        boolean fixIsCertain;
        Cause cause = new Cause.SameAgain();
        boolean explainsItsToken;
        List<String> askedFor = List.of();

        Extras copy() {
            Extras copy = new Extras();
            copy.suggestion = suggestion;
            copy.guess = guess;
            copy.guessFitsThePlace = guessFitsThePlace;
            copy.seeAlso = seeAlso;
            copy.whereUnreported = whereUnreported;
            copy.fixes = fixes;
            copy.fixIsCertain = fixIsCertain;
            copy.cause = cause;
            copy.explainsItsToken = explainsItsToken;
            copy.askedFor = askedFor;
            return copy;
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
        Extras changed = extras.copy();
        change.accept(changed);
        return new Finding(place, severity, code, message, changed);
    }

    /** With the text that should replace the place, which is also offered as a fix. */
    public Finding suggesting(@Nullable String replacement) {
        return with(changed -> changed.suggestion = replacement);
    }

    /** As {@link #suggesting}, and the message goes on to ask "Did you mean ...?". No change for null. */
    public Finding didYouMean(@Nullable String guess) {
        return guess == null ? this : with(changed -> changed.guess = Guess.known(guess));
    }

    /** As {@link #didYouMean}, for a search that runs only if the finding is reported, and once for its cause. */
    public Finding guessing(Supplier<@Nullable String> search) {
        return with(changed -> changed.guess = Guess.by(search));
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

    /** Says that the first fix cannot be wrong, so that {@code check --fix} takes it. Never for a guessed spelling. */
    public Finding withCertainFix(boolean certain) {
        return with(changed -> changed.fixIsCertain = certain);
    }

    /**
     * Makes one entry of the findings of this code, in this mod, that give the same facts: the path of a missing
     * image, say. Without this or {@link #causedAt}, findings are one entry if their message and marked text are equal.
     */
    public Finding causedBy(String... facts) {
        return with(changed -> changed.cause = new Cause.Facts(List.of(facts)));
    }

    /** Makes one entry of the findings, of any code and in any mod, that mending this token would cure. */
    public Finding causedAt(Token mistake) {
        return with(changed -> changed.cause = new Cause.AtToken(mistake));
    }

    /** Makes one entry of the findings, of any code, that defining this object would cure in this mod. */
    public Finding causedByMissing(String kind, String id) {
        return with(changed -> changed.cause = new Cause.MissingObject(kind, id));
    }

    /** Puts it in the entry of another finding. */
    public Finding causedLike(Finding other) {
        return with(changed -> changed.cause = new Cause.SameAs(other.extras.cause, other));
    }

    /** Says that whatever else is found in the same token follows from this, and is not to be reported. */
    public Finding explainingItsToken() {
        return with(changed -> changed.explainsItsToken = true);
    }

    /** Names the tokens whose absence this is about. It is dropped if one of them is there, but misspelt. */
    public Finding askingFor(String... tokenNames) {
        return with(changed -> changed.askedFor = List.of(tokenNames));
    }

    /** With another finding to report in its stead if nobody sees the problems of its file, as of the game's. */
    public Finding orWhereUnreported(Finding other) {
        return with(changed -> changed.whereUnreported = other);
    }

    public Finding atMost(Severity limit) {
        return new Finding(place, severity.atMost(limit), code, message, extras);
    }

    /**
     * The same finding at the token that brought the mistake in, without cures that would not fit there.
     *
     * @param marked the text that it would have marked where the mistake is written, so that its cause stays the same
     */
    public Finding movedTo(Place other, String preface, String marked) {
        Extras moved = extras.copy();
        moved.suggestion = null;
        moved.fixes = List.of();
        moved.guessFitsThePlace = false;
        moved.explainsItsToken = false;
        moved.cause = extras.cause instanceof Cause.SameAgain ? Cause.SameAgain.of(message, marked) : extras.cause;
        return new Finding(other, severity, code, preface + message, moved);
    }

    private static String question(@Nullable String guess) {
        return guess == null ? "" : " Did you mean " + guess + "?";
    }

    public Place place() {
        return place;
    }

    /** The token given to {@link #seeAlso}; null if none was. */
    public @Nullable Token otherToken() {
        return extras.seeAlso;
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

    /** Whether it marks the token that brought the mistake in, and not the mistake. */
    public boolean isMoved() {
        return !extras.guessFitsThePlace;
    }

    public boolean explainsItsToken() {
        return extras.explainsItsToken;
    }

    /** The tokens given to {@link #askingFor}. */
    public List<String> askedFor() {
        return extras.askedFor;
    }

    /** This finding, or the one that stands in for it because its file is not reported. */
    public Finding reportedIn(Workspace workspace) {
        RawFile file = extras.whereUnreported == null ? null : workspace.file(place.file());
        return extras.whereUnreported == null || (file != null && file.reported()) ? this : extras.whereUnreported;
    }

    /** The problem in a snapshot that holds this finding's place. */
    public Problem locate(Workspace workspace) {
        return locate(workspace, new Guess.ByCause());
    }

    /** As {@link #locate(Workspace)}, for one of many findings that share their guesses. */
    public Problem locate(Workspace workspace, Guess.ByCause guesses) {
        SyntaxTree tree = Objects.requireNonNull(workspace.file(place.file())).tree();
        Span span = place.span(tree);
        String cause = extras.cause.id(this, workspace);
        String guessed = extras.guess == null ? null : guesses.answer(extras.guess, cause, span.of(tree.text()));
        String suggestion = guessed != null && extras.guessFitsThePlace ? guessed : extras.suggestion;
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
                cause,
                message + see + question(guessed),
                suggestion,
                List.copyOf(cures),
                extras.fixIsCertain && guessed == null && !cures.isEmpty(),
                extras.cause instanceof Cause.AtToken at && at.token().equals(place.token()));
    }
}
