package rawsmith.app.features.problems;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Settings;
import rawsmith.app.editing.analysis.CheckRound;
import rawsmith.app.editing.analysis.ProblemCounts;
import rawsmith.app.editing.analysis.ProblemIndex;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.parser.mods.problem.Problem;

/** The rows of the Problems list: those of the analysis and of features, filtered in the background. */
final class ProblemsViewModel {
    private static final String BY_FILE = "problems.byFile";

    private final ObjectProperty<ProblemFilter> filter = new SimpleObjectProperty<>(ProblemFilter.AT_FIRST);
    private final BooleanProperty byFile = new SimpleBooleanProperty();
    private final ObjectProperty<ProblemListing> listing = new SimpleObjectProperty<>(ProblemListing.EMPTY);
    private final ObservableMap<String, List<Problem>> extras = FXCollections.observableMap(new LinkedHashMap<>());
    private final ObservableValue<@Nullable CheckRound> found;
    private final BooleanProperty counted = new SimpleBooleanProperty();
    private final HiddenCodes codesOff;
    private final Tasks tasks;
    private long round;

    /** {@code found} is null while there is no analysis. */
    ProblemsViewModel(
            ObservableValue<@Nullable CheckRound> found, HiddenCodes codesOff, Tasks tasks, Settings settings) {
        this.found = found;
        this.codesOff = codesOff;
        this.tasks = tasks;
        byFile.set(settings.get(BY_FILE, false));
        byFile.subscribe((before, now) -> {
            settings.put(BY_FILE, now);
            refresh();
        });
        filter.subscribe((before, now) -> refresh());
        extras.subscribe(this::refresh);
        found.subscribe(checked -> {
            if (checked == null) {
                counted.set(false);
                extras.clear();
                filter.set(filter.get().withFile(null));
            }
            refresh();
        });
    }

    ObjectProperty<ProblemFilter> filter() {
        return filter;
    }

    /** Whether the causes are listed under their files. */
    BooleanProperty byFile() {
        return byFile;
    }

    ObservableValue<ProblemListing> listing() {
        return listing;
    }

    /** Whether the listing's totals are those of the whole mod, and so fit to be shown. */
    ObservableValue<Boolean> counted() {
        return counted;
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
                    if (!counted.get()) {
                        return "Mistakes in the open mod are listed here as you type.";
                    }
                    ProblemCounts total = listing.get().total();
                    if (total.equals(ProblemCounts.NONE)) {
                        return "No problems found.";
                    }
                    return total.errors() + total.warnings() == 0
                                    && filter.get().equals(ProblemFilter.AT_FIRST)
                            ? "No errors or warnings. The third button above shows advice."
                            : "The filters hide every problem.";
                },
                counted,
                listing,
                filter);
    }

    private void refresh() {
        long started = ++round;
        CheckRound checked = found.getValue();
        ProblemIndex index = checked == null ? ProblemIndex.EMPTY : checked.problems();
        List<List<Problem>> added = List.copyOf(extras.values());
        Set<String> off = codesOff.codes().getValue();
        ProblemFilter wanted = filter.get();
        boolean files = byFile.get();
        ProblemListing before = listing.get();
        Futures.detach(tasks.run("Listing problems", progress -> {
                    List<Problem> all = Stream.concat(
                                    added.stream()
                                            .flatMap(List::stream)
                                            .filter(problem ->
                                                    !off.contains(problem.code().id())),
                                    index.all().stream())
                            .sorted(Comparator.comparing(Problem::severity))
                            .toList();
                    ProblemListing now = ProblemListing.of(all, wanted, files);
                    return now.equals(before) ? before : now;
                })
                .thenAccept(result -> {
                    if (started == round) {
                        listing.set(result);
                        counted.set(checked != null && checked.analysis().isComplete());
                    }
                }));
    }
}
