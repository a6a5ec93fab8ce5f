package rawsmith.app.features.overview;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.Location;
import rawsmith.parser.editing.overview.OverviewSubject;
import rawsmith.parser.editing.overview.Overviews;
import rawsmith.parser.editing.overview.content.Overview;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.syntax.Token;

/** The overview of the object at the caret. It stays with its object while the caret is on a line that it led to. */
final class OverviewViewModel {
    record Shown(Analysis analysis, OverviewSubject subject, Overview overview) {}

    /** A line that the overview led to. On the way there, a file that is being opened has its caret at the start. */
    private record Visit(Path file, int line, boolean arrived) {}

    private final Workbench workbench;
    private final ObservableValue<Boolean> showing;
    private final ObjectProperty<@Nullable Shown> shown = new SimpleObjectProperty<>();
    private final Refresher<Optional<Shown>> refresher;
    private @Nullable Visit visit;

    OverviewViewModel(Workbench workbench, ObservableValue<Boolean> showing) {
        this.workbench = workbench;
        this.showing = showing;
        refresher = new Refresher<>(
                workbench.tasks(),
                "Making the overview",
                this::job,
                next -> shown.set(showing.getValue() ? next.orElse(null) : null));
        workbench.analyses().atCaret().subscribe((before, now) -> follow());
        showing.subscribe(now -> follow());
    }

    /** Null while the caret is in nothing that has an overview, and while the tab is out of sight. */
    ObservableValue<@Nullable Shown> shown() {
        return shown;
    }

    private void follow() {
        if (showing.getValue()) {
            refresher.request();
        } else {
            visit = null;
            shown.set(null);
        }
    }

    private Supplier<Optional<Shown>> job() {
        AnalysedCaret caret = workbench.analyses().atCaret().getValue();
        Shown before = shown.get();
        if (caret == null) {
            boolean opening = visit != null && !visit.arrived;
            return () -> Optional.ofNullable(opening ? before : null);
        }
        OverviewSubject kept = before != null && isVisiting(caret) ? before.subject : null;
        return () -> {
            Analysis analysis = caret.analysis();
            OverviewSubject subject = kept == null ? null : kept.in(analysis);
            subject = subject != null ? subject : OverviewSubject.at(analysis, caret.path(), caret.offset());
            if (subject == null) {
                return Optional.empty();
            }
            boolean same = before != null && before.analysis.equals(analysis) && before.subject.equals(subject);
            return same
                    ? Optional.of(before)
                    : Optional.of(new Shown(analysis, subject, Overviews.of(analysis, subject)));
        };
    }

    private boolean isVisiting(AnalysedCaret caret) {
        RawFile file = caret.analysis().workspace().file(caret.path());
        if (visit == null || file == null || !visit.file.equals(caret.path())) {
            visit = null;
        } else if (file.tree().lines().lineAt(caret.offset()) == visit.line) {
            visit = new Visit(visit.file, visit.line, true);
        } else if (visit.arrived || caret.offset() > 0) {
            visit = null;
        }
        return visit != null;
    }

    /** Goes to a token, unless it has been edited away since. */
    void reveal(Token token) {
        workbench.analyses().whenFresh(analysis -> {
            Location location = locate(token, analysis);
            if (location != null) {
                visit = new Visit(location.file(), location.line(), false);
                workbench.editors().reveal(location.file(), location.span());
            }
        });
    }

    /** Such as "creature_birds.txt:34  [MAXAGE:10:20]". */
    String describe(Token token) {
        Shown now = shown.get();
        Location location = now == null ? null : locate(token, now.analysis);
        return location == null ? "" : location.label() + "  " + token;
    }

    private static @Nullable Location locate(Token token, Analysis analysis) {
        RawFile file = analysis.workspace().file(token.file());
        return file == null || file.tree().indexOf(token) < 0
                ? null
                : Location.of(file.tree(), file.tree().span(token));
    }
}
