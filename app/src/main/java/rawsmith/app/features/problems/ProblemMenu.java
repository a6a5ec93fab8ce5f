package rawsmith.app.features.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import rawsmith.app.features.ide.assist.Fixer;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.MenuItems;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.assist.QuickFixes;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Problem;

/** The menu of a row in the Problems list: its quick fixes, and what else can be done with it. */
final class ProblemMenu {
    private final ContextMenu menu = new ContextMenu();
    private final ProblemsViewModel model;
    private final Workbench workbench;

    ProblemMenu(ProblemsViewModel model, Workbench workbench) {
        this.model = model;
        this.workbench = workbench;
    }

    /** Shows it at a point of the screen, as soon as the fixes fit the present text. */
    void show(ProblemRow row, Node owner, double x, double y) {
        workbench.analyses().whenFresh(analysis -> {
            List<MenuItem> items = new ArrayList<>();
            if (row instanceof ProblemRow.OfFile file) {
                items.add(MenuItems.plain("Show Only This File", () -> model.filter()
                        .set(model.filter().get().withFile(file.file()))));
            } else {
                addFixes(row.problem(), analysis, items);
                addActions(row.problem(), items);
            }
            menu.getItems().setAll(items);
            if (owner.getScene() != null) {
                menu.show(owner.getScene().getWindow(), x, y);
            }
        });
    }

    private void addFixes(Problem listed, Analysis analysis, List<MenuItem> items) {
        analysis.problems(listed.file()).stream()
                .filter(problem -> problem.span().equals(listed.span())
                        && problem.code().equals(listed.code())
                        && problem.cause().equals(listed.cause()))
                .limit(1)
                .flatMap(problem -> QuickFixes.of(analysis, problem).stream())
                .forEach(fix -> items.add(MenuItems.plain(fix.title(), () -> take(fix, listed, analysis))));
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
    }

    /** The place is shown first, so that the change is seen and Undo is at hand. */
    private void take(Fix fix, Problem problem, Analysis analysis) {
        Futures.detach(workbench
                .documents()
                .open(problem.file())
                .thenAccept(opened -> opened.ifPresent(document -> {
                    workbench.editors().reveal(problem.file(), problem.span());
                    new Fixer(new Ide(workbench), document).apply(analysis, fix);
                })));
    }

    private void addActions(Problem problem, List<MenuItem> items) {
        String id = problem.code().id();
        items.add(MenuItems.plain("Read About " + id, () -> workbench.manual().openProblem(id)));
        items.add(MenuItems.plain("Copy", () -> copy(problem)));
        items.add(MenuItems.plain(
                "Show Only " + id, () -> model.filter().set(model.filter().get().withCode(id))));
        items.add(MenuItems.plain("Switch " + id + " Off for This Workspace", () -> model.codesOff()
                .set(id, true)));
    }

    static void copy(Problem problem) {
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        problem.file() + ":" + problem.line() + ":" + problem.column() + ": "
                                + problem.severity().label() + "["
                                + problem.code().id() + "]: " + problem.message()));
    }
}
