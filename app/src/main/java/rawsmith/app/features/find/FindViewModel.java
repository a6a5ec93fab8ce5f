package rawsmith.app.features.find;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.Documents;
import rawsmith.parser.editing.search.SearchQuery;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

/** Find and replace in one document. The searching is done in the background, on a snapshot of the text. */
final class FindViewModel {
    /** The matches of a query in one revision of a document; {@code fault} says why a pattern could not be used. */
    record Found(SearchQuery query, Path file, long revision, List<Span> matches, @Nullable String fault) {
        /** The index of the first match that starts at or after the offset; the number of matches if none does. */
        int firstFrom(int offset) {
            int index = Collections.binarySearch(matches, Span.at(offset), Comparator.comparingInt(Span::start));
            return index < 0 ? -index - 1 : index;
        }

        /** The match after the offset or, going back, before it. The search wraps round at the ends. */
        Optional<Span> nearest(int offset, boolean forward) {
            return matches.isEmpty()
                    ? Optional.empty()
                    : Optional.of(matches.get(Math.floorMod(firstFrom(offset) - (forward ? 0 : 1), matches.size())));
        }
    }

    final StringProperty text = new SimpleStringProperty("");
    final StringProperty replacement = new SimpleStringProperty("");
    final BooleanProperty matchCase = new SimpleBooleanProperty();
    final BooleanProperty wholeWord = new SimpleBooleanProperty();
    final BooleanProperty regex = new SimpleBooleanProperty();
    final ObservableValue<SearchQuery> query = Bindings.createObjectBinding(
            () -> new SearchQuery(text.get(), matchCase.get(), wholeWord.get(), regex.get()),
            text,
            matchCase,
            wholeWord,
            regex);
    final ObjectProperty<@Nullable Found> found = new SimpleObjectProperty<>();

    private final Documents documents;
    private final Tasks tasks;
    private CompletableFuture<?> searching = completedFuture(true);

    FindViewModel(Documents documents, Tasks tasks) {
        this.documents = documents;
        this.tasks = tasks;
    }

    /** The matches, if those that were last found still hold for the document. */
    Optional<Found> current(Document document) {
        return Optional.ofNullable(found.get()).filter(last -> fits(last, document));
    }

    /** Gives the action the present matches, unless the text, the query or a later search overtakes this one. */
    void search(Document document, Consumer<Found> action) {
        Optional<Found> known = current(document);
        if (known.isPresent()) {
            action.accept(known.get());
            return;
        }
        SearchQuery wanted = query.getValue();
        String content = document.text();
        Path file = document.path();
        long revision = document.revision();
        stop();
        CompletableFuture<Found> search = tasks.run("Searching", progress -> find(wanted, file, revision, content));
        searching = search;
        Futures.detach(search.thenAccept(result -> {
            if (fits(result, document)) {
                found.set(result);
                action.accept(result);
            }
        }));
    }

    void stop() {
        searching.cancel(false);
        found.set(null);
    }

    /** Replaces the matches that pass the test, as one undo step, and gives the edits that were made. */
    CompletableFuture<List<TextEdit>> replace(Document document, Predicate<Span> chosen) {
        SearchQuery wanted = query.getValue();
        String content = document.text();
        String with = replacement.get();
        long revision = document.revision();
        return tasks.run("Replacing", progress -> wanted.replace(content, with).stream()
                        .filter(edit -> chosen.test(edit.span()))
                        .toList())
                .thenCompose(edits -> revision != document.revision()
                        ? completedFuture(List.of())
                        : documents
                                .apply(List.of(new FileEdit(document.path(), edits)))
                                .thenApply(applied -> applied ? edits : List.of()));
    }

    /** Such as "3 of 12". */
    String summary(Document document, Span selection) {
        Found last = current(document).orElse(null);
        if (last == null || last.query().text().isEmpty()) {
            return "";
        }
        if (last.fault() != null) {
            return last.fault();
        }
        int index = last.firstFrom(selection.start());
        if (index < last.matches().size() && last.matches().get(index).equals(selection)) {
            return (index + 1) + " of " + last.matches().size();
        }
        return last.matches().isEmpty() ? "No matches" : last.matches().size() + " found";
    }

    private boolean fits(Found result, Document document) {
        return result.query().equals(query.getValue())
                && result.file().equals(document.path())
                && result.revision() == document.revision();
    }

    private static Found find(SearchQuery query, Path file, long revision, String content) {
        try {
            return new Found(query, file, revision, query.find(content), null);
        } catch (PatternSyntaxException malformed) {
            return new Found(query, file, revision, List.of(), malformed.getDescription());
        } catch (StackOverflowError tooDeep) {
            return new Found(query, file, revision, List.of(), "The pattern is too complex");
        }
    }
}
