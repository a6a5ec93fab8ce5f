package rawsmith.app.features.problems;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.analysis.ProblemCounts;
import rawsmith.app.editing.analysis.ProblemIndex;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.parser.mods.problem.Problem;

/** The rows of the Problems list: those of the analysis and of features, filtered in the background. */
final class ProblemsViewModel {
    /** What the list shows, and what its filters can offer. {@code total} counts the hidden rows too. */
    record Listing(List<Problem> rows, ProblemCounts total, List<Path> files, List<String> codes) {}

    private final ObjectProperty<ProblemFilter> filter = new SimpleObjectProperty<>(ProblemFilter.ALL);
    private final ObjectProperty<Listing> listing =
            new SimpleObjectProperty<>(new Listing(List.of(), ProblemCounts.NONE, List.of(), List.of()));
    private final ObservableMap<String, List<Problem>> extras = FXCollections.observableMap(new LinkedHashMap<>());
    private final ObservableValue<@Nullable ProblemIndex> found;
    private final HiddenCodes codesOff;
    private final Tasks tasks;
    private long round;

    /** {@code found} is null while there is no analysis. */
    ProblemsViewModel(ObservableValue<@Nullable ProblemIndex> found, HiddenCodes codesOff, Tasks tasks) {
        this.found = found;
        this.codesOff = codesOff;
        this.tasks = tasks;
        filter.subscribe((before, now) -> refresh());
        extras.subscribe(this::refresh);
        found.subscribe(index -> {
            if (index == null) {
                extras.clear();
                filter.set(filter.get().withFile(null));
            }
            refresh();
        });
    }

    ObjectProperty<ProblemFilter> filter() {
        return filter;
    }

    ObservableValue<Listing> listing() {
        return listing;
    }

    /** The problems that features added, by their source. */
    ObservableMap<String, List<Problem>> extras() {
        return extras;
    }

    HiddenCodes codesOff() {
        return codesOff;
    }

    /** What to say in place of an empty list. */
    ObservableValue<String> hint() {
        return Bindings.createStringBinding(
                () -> {
                    ProblemIndex index = found.getValue();
                    if (index == null
                            || (listing.get().total().equals(ProblemCounts.NONE)
                                    && !index.all().isEmpty())) {
                        return "Mistakes in the open mod are listed here as you type.";
                    }
                    return listing.get().total().equals(ProblemCounts.NONE)
                            ? "No problems found."
                            : "The filters hide every problem.";
                },
                found,
                listing);
    }

    private void refresh() {
        long started = ++round;
        ProblemIndex index = Objects.requireNonNullElse(found.getValue(), ProblemIndex.EMPTY);
        List<List<Problem>> added = List.copyOf(extras.values());
        Set<String> off = codesOff.codes().getValue();
        ProblemFilter wanted = filter.get();
        Listing before = listing.get();
        Futures.detach(tasks.run("Listing problems", progress -> {
                    List<Problem> all = Stream.concat(
                                    added.stream()
                                            .flatMap(List::stream)
                                            .filter(problem ->
                                                    !off.contains(problem.code().id())),
                                    index.all().stream())
                            .toList();
                    Listing now = list(all, wanted);
                    return now.equals(before) ? before : now;
                })
                .thenAccept(result -> {
                    if (started == round) {
                        listing.set(result);
                    }
                }));
    }

    private static Listing list(List<Problem> all, ProblemFilter filter) {
        return new Listing(
                all.stream().filter(filter::accepts).toList(),
                ProblemCounts.of(all),
                all.stream()
                        .map(Problem::file)
                        .distinct()
                        .sorted(Comparator.comparing(file -> String.valueOf(file.getFileName())))
                        .toList(),
                all.stream()
                        .map(problem -> problem.code().id())
                        .distinct()
                        .sorted()
                        .toList());
    }
}
