package rawsmith.app.features.ide.navigate;

import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.editing.Location;
import rawsmith.parser.editing.navigation.ProblemSteps;
import rawsmith.parser.editing.navigation.Symbols;
import rawsmith.parser.mods.problem.Problem;

/** Go to definition, find usages, the next problem, and back and forward. */
public final class Navigation {
    private final Ide ide;
    private final UsagesPane usages;

    private Navigation(Ide ide) {
        this.ide = ide;
        usages = new UsagesPane(ide);
    }

    public static void install(Ide ide) {
        Navigation navigation = new Navigation(ide);
        ide.addToContextMenus(ide.addCommand(
                "navigate.definition", MenuGroup.NAVIGATE_CODE, "Go to Definition", navigation::goToDefinition, "F12"));
        ide.addToContextMenus(ide.addCommand(
                "navigate.usages", MenuGroup.NAVIGATE_CODE, "Find Usages", navigation.usages::find, "Shift+F12"));
        ide.addCommand(
                "navigate.nextProblem",
                MenuGroup.NAVIGATE_PROBLEMS,
                "Next Problem",
                editor -> navigation.stepProblem(editor, true),
                "F8");
        ide.addCommand(
                "navigate.previousProblem",
                MenuGroup.NAVIGATE_PROBLEMS,
                "Previous Problem",
                editor -> navigation.stepProblem(editor, false),
                "Shift+F8");
        ide.workbench().editors().addPlugin(editor -> editor.area().addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isShortcutDown()) {
                navigation.goToDefinition(editor);
            }
        }));
        CaretHistory.install(ide.workbench());
    }

    private void goToDefinition(Editor editor) {
        ide.atCaret(
                editor,
                "Finding the definition",
                caret -> Symbols.definitions(caret.analysis(), caret.path(), caret.offset()),
                places -> {
                    if (places.isEmpty()) {
                        ide.workbench().notices().show(noDefinition());
                    } else if (places.size() > 1 || isAtCaret(places.get(0), editor)) {
                        usages.find(editor);
                    } else {
                        ide.reveal(places.get(0));
                    }
                });
    }

    private static boolean isAtCaret(Location place, Editor editor) {
        return place.file().equals(editor.document().path())
                && place.span().touches(editor.area().getCaretPosition());
    }

    private Notice noDefinition() {
        String text = "No loaded file defines what is at the caret.";
        return ide.workbench().project().gameFolder().getValue() != null
                ? Notice.info(text)
                : Notice.info(text + " To see the game's definitions, choose its folder.")
                        .withAction("Game and Mods…", ide.workbench().commands().get("file.game")::run);
    }

    private void stepProblem(Editor editor, boolean forward) {
        ide.workbench().analyses().whenFresh(analysis -> {
            int from = editor.area().getSelection().getStart();
            Optional<Problem> next = ProblemSteps.from(
                    analysis.workspace(),
                    ide.workbench().problems().listed(),
                    editor.document().path(),
                    from,
                    forward);
            if (next.isEmpty()) {
                ide.tell("There are no problems.");
                return;
            }
            Problem problem = next.get();
            ide.workbench().editors().reveal(problem.file(), problem.span());
            if (problem.file().equals(editor.document().path())) {
                Platform.runLater(() -> editor.showHover(problem.span().start()));
            }
        });
    }
}
