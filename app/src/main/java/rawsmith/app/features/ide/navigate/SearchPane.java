package rawsmith.app.features.ide.navigate;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.PatternSyntaxException;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.controls.Inputs;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.search.SearchQuery;
import rawsmith.parser.editing.search.TextSearch;

/** Search and replace across the mod. */
public final class SearchPane {
    private static final int MOST_HITS = 10_000;

    private final Ide ide;
    private final StringProperty text = new SimpleStringProperty("");
    private final StringProperty replacement = new SimpleStringProperty("");
    private final BooleanProperty matchCase = new SimpleBooleanProperty();
    private final BooleanProperty wholeWord = new SimpleBooleanProperty();
    private final BooleanProperty regex = new SimpleBooleanProperty();
    private final BooleanProperty inGame = new SimpleBooleanProperty();
    private final TextField field = Inputs.text("search-text", "Find in the mod", text);
    private final PlaceList hits;
    private final PaneHandle pane;
    private @Nullable CompletableFuture<List<TextSearch.Hit>> running;

    private SearchPane(Ide ide) {
        this.ide = ide;
        hits = new PlaceList("search", "Type above to search every file of the mod.", ide::reveal);
        pane = ide.workbench().panes().add(PaneArea.BOTTOM, "search", "Search", this::view);
    }

    public static void install(Ide ide) {
        SearchPane search = new SearchPane(ide);
        ide.workbench()
                .commands()
                .add(Command.of("edit.searchMod", MenuGroup.EDIT_FIND, "Find and Replace in Mod…", search::open)
                        .shortcut("Shortcut+Shift+F", "Shortcut+Shift+H"));
    }

    private void open() {
        Editor editor = ide.workbench().editors().active().getValue();
        String selected = editor == null ? "" : editor.area().getSelectedText();
        if (!selected.isEmpty() && selected.indexOf('\n') < 0) {
            text.set(selected);
        }
        // Not just shown: until a new pane has been styled, its field is in no scene and cannot take the keys.
        pane.focus();
        field.requestFocus();
        field.selectAll();
    }

    private Node view() {
        Button replace = new Button("Replace All");
        replace.setMinWidth(Region.USE_PREF_SIZE);
        replace.disableProperty().bind(text.isEmpty());
        replace.setOnAction(event -> ide.workbench().analyses().whenFresh(this::replaceAll));
        HBox bar = new HBox(
                4,
                field,
                Inputs.option("Aa", "Match case", matchCase),
                Inputs.option("W", "Whole words", wholeWord),
                Inputs.option(".*", "Regular expression", regex),
                Inputs.option("Game", "Search the game's files too", inGame),
                Inputs.text("search-replacement", "Replace with", replacement),
                replace);
        bar.getStyleClass().add("tool-row");
        for (ObservableValue<?> input : List.of(
                text,
                matchCase,
                wholeWord,
                regex,
                inGame,
                pane.showing(),
                ide.workbench().analyses().atRest())) {
            input.subscribe((before, now) -> search());
        }
        Platform.runLater(this::search);
        field.setOnAction(event -> pane.focus());
        VBox view = hits.view();
        view.getChildren().add(0, bar);
        return view;
    }

    private SearchQuery query() {
        return new SearchQuery(text.get(), matchCase.get(), wholeWord.get(), regex.get());
    }

    private boolean isWellFormed(SearchQuery query) {
        try {
            query.find("");
            return true;
        } catch (PatternSyntaxException malformed) {
            hits.show("The regular expression is not complete: " + malformed.getDescription() + ".", List.of());
            return false;
        }
    }

    private void search() {
        if (running != null) {
            running.cancel(true);
        }
        Analysis analysis = ide.workbench().analyses().latest().getValue();
        SearchQuery query = query();
        boolean withGame = inGame.get();
        if (query.text().isEmpty()) {
            hits.show("", List.of());
        } else if (analysis != null && pane.showing().getValue() && isWellFormed(query)) {
            running = ide.workbench()
                    .tasks()
                    .run("Searching", progress -> TextSearch.find(analysis.workspace(), query, withGame, MOST_HITS));
            Futures.detach(running.thenAccept(found -> hits.show(
                    found.isEmpty()
                            ? "Nothing matches."
                            : (found.size() == MOST_HITS ? "The first " : "") + Counts.of(found.size(), "result") + ".",
                    found)));
        }
    }

    private void replaceAll(Analysis analysis) {
        SearchQuery query = query();
        String with = replacement.get();
        if (!isWellFormed(query)) {
            return;
        }
        ide.inBackground("Replacing", () -> TextSearch.replace(analysis.workspace(), query, with), edits -> {
            if (edits.isEmpty()) {
                ide.tell("Nothing in the mod matches.");
                return;
            }
            String question = "Replace "
                    + Counts.of(
                            edits.stream().mapToInt(edit -> edit.edits().size()).sum(), "result") + " in "
                    + Counts.of(edits.size(), "file") + "?";
            Futures.detach(ide.workbench()
                    .dialogs()
                    .ask(
                            question,
                            "The files open with the changes unsaved, and one Undo takes them all back.",
                            "Replace")
                    .thenAccept(answer -> answer.ifPresent(yes -> Futures.detach(ide.apply(analysis, edits)))));
        });
    }
}
