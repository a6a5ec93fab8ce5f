package rawsmith.app.features.problems;

import atlantafx.base.theme.Tweaks;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rawsmith.app.workbench.Workbench;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.syntax.Lines;
import rawsmith.parser.syntax.Span;

/** The Problems list. A click or Enter goes to the place, and the arrows open and close a row. */
final class ProblemsView extends VBox implements ProblemCell.Owner {
    private static final int LONGEST_LINE = 200;

    private final ListView<ProblemRow> list = new ListView<>();
    private final Set<String> openKeys = new HashSet<>();
    private final ProblemsViewModel model;
    private final Workbench workbench;
    private final Consumer<Problem> onChosen;
    private final ProblemMenu menu;

    ProblemsView(ProblemsViewModel model, Workbench workbench, Consumer<Problem> onChosen) {
        this.onChosen = onChosen;
        this.model = model;
        this.workbench = workbench;
        menu = new ProblemMenu(model, workbench);
        Label hint = new Label();
        hint.getStyleClass().add("hint");
        hint.textProperty().bind(model.hint());
        list.setId("problems");
        list.setAccessibleText("Problems");
        list.getStyleClass().addAll("compact", Tweaks.EDGE_TO_EDGE);
        list.setPlaceholder(hint);
        list.setCellFactory(view -> new ProblemCell(this));
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        list.setOnContextMenuRequested(this::menuRequested);
        model.listing().subscribe(listing -> showRows());
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(new ProblemFilterBar(model, workbench.documents().active()), list);
    }

    private void showRows() {
        ProblemRow chosen = list.getSelectionModel().getSelectedItem();
        List<ProblemRow> rows = model.listing().getValue().unfolded(openKeys);
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(rows);
        if (chosen != null) {
            String key = chosen.key();
            IntStream.range(0, rows.size())
                    .filter(index -> rows.get(index).key().equals(key))
                    .findFirst()
                    .ifPresent(list.getSelectionModel()::select);
        }
    }

    @Override
    public boolean isOpen(ProblemRow row) {
        return row.opens() && openKeys.contains(row.key());
    }

    @Override
    public void toggle(ProblemRow row) {
        if (!openKeys.remove(row.key())) {
            openKeys.add(row.key());
        }
        showRows();
    }

    @Override
    public void choose(ProblemRow row) {
        if (row instanceof ProblemRow.OfFile) {
            toggle(row);
        } else {
            workbench.editors().reveal(row.problem().file(), row.problem().span());
            onChosen.accept(row.problem());
        }
    }

    @Override
    public void offerFixes(ProblemRow row, Node button) {
        Bounds bounds = button.localToScreen(button.getLayoutBounds());
        menu.show(row, list, bounds.getMinX(), bounds.getMaxY());
    }

    @Override
    public String lineOf(Problem problem) {
        Analysis analysis = workbench.analyses().latest().getValue();
        RawFile file = analysis == null ? null : analysis.workspace().file(problem.file());
        if (file == null) {
            return "";
        }
        Lines lines = file.tree().lines();
        Span line = lines.span(
                lines.lineAt(Math.min(problem.span().start(), file.text().length())));
        return file.text()
                .substring(line.start(), Math.min(line.end(), line.start() + LONGEST_LINE))
                .strip();
    }

    @Override
    public String modToTellApart(Problem problem) {
        Analysis analysis = workbench.analyses().latest().getValue();
        Mod own = analysis == null ? null : analysis.workspace().modOf(problem.file());
        if (analysis == null || own == null) {
            return "";
        }
        Path name = problem.file().getFileName();
        boolean shared = analysis.workspace().mods().stream()
                .filter(mod -> !mod.game() && !mod.root().equals(own.root()))
                .flatMap(mod -> mod.files().stream())
                .anyMatch(file -> file.path().endsWith(name));
        return shared ? String.valueOf(own.root().getFileName()) : "";
    }

    private void keyPressed(KeyEvent event) {
        ProblemRow row = list.getSelectionModel().getSelectedItem();
        KeyCode key = event.getCode();
        if (row == null) {
            return;
        } else if ((key == KeyCode.ENTER && event.isAltDown()) || (key == KeyCode.PERIOD && event.isShortcutDown())) {
            showMenuAtTheList(row);
        } else if (key == KeyCode.C && event.isShortcutDown()) {
            ProblemMenu.copy(row.problem());
        } else if (event.isAltDown() || event.isShortcutDown()) {
            return;
        } else if (key == KeyCode.ENTER) {
            choose(row);
        } else if (row.opens() && key == (isOpen(row) ? KeyCode.LEFT : KeyCode.RIGHT)) {
            toggle(row);
        } else if (key == KeyCode.LEFT && row.depth() > 0) {
            selectHolderOf(row);
        } else if (key != KeyCode.LEFT && key != KeyCode.RIGHT) {
            return;
        }
        // An arrow with nothing to open or close would otherwise take the focus to another pane.
        event.consume();
    }

    private void selectHolderOf(ProblemRow row) {
        int index = list.getSelectionModel().getSelectedIndex();
        while (list.getItems().get(index).depth() >= row.depth()) {
            index--;
        }
        list.getSelectionModel().select(index);
        list.scrollTo(index);
    }

    private void menuRequested(ContextMenuEvent event) {
        ProblemRow row = list.getSelectionModel().getSelectedItem();
        if (row != null && event.isKeyboardTrigger()) {
            showMenuAtTheList(row);
        } else if (row != null) {
            menu.show(row, list, event.getScreenX(), event.getScreenY());
        }
        event.consume();
    }

    private void showMenuAtTheList(ProblemRow row) {
        Bounds bounds = list.localToScreen(list.getLayoutBounds());
        menu.show(row, list, bounds.getMinX(), bounds.getMinY());
    }
}
