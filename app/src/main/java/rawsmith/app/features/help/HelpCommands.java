package rawsmith.app.features.help;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.CaretContext;
import rawsmith.parser.editing.TokenMeaning;
import rawsmith.parser.editing.assist.Hovers;
import rawsmith.parser.language.schema.TokenSpec;

/** The ways into the manual. */
final class HelpCommands {
    /** Something at a place in a raw that the manual explains. */
    private record Topic(String label, Runnable open) {}

    private final Workbench workbench;
    private @Nullable ManualWindow window;

    HelpCommands(Workbench workbench) {
        this.workbench = workbench;
    }

    void install() {
        workbench.manual().setViewer(this::open);
        Commands commands = workbench.commands();
        commands.add(Command.of("help.manual", MenuGroup.HELP_MANUAL, "Manual", () -> show(manual -> Optional.empty()))
                .shortcut("Shortcut+F1"));
        Ide ide = new Ide(workbench);
        ide.addToContextMenus(
                ide.addCommand("help.here", MenuGroup.HELP_MANUAL, "Look Up in the Manual", this::lookUp, "Shift+F1"));
        addPage("help.tutorial", "Tutorial", "tutorial.md");
        addPage("help.tokens", "Token Reference", "tokens/README.md");
        addPage("help.problems", "Problems and Their Cures", "problems.md");
        addPage("help.shortcuts", "Keyboard Shortcuts", ShortcutsPage.ADDRESS);
        workbench.editors().addPlugin(editor -> editor.addHover(offset -> links(editor, offset)));
    }

    private void addPage(String id, String label, String address) {
        workbench.commands().add(Command.of(id, MenuGroup.HELP_MANUAL, label, () -> open(address)));
    }

    private void lookUp(Editor editor) {
        workbench.analyses().whenFresh(analysis -> {
            Path file = editor.document().path();
            topics(analysis, file, Hovers.meantBy(analysis, file, editor.area().getCaretPosition())).stream()
                    .findFirst()
                    .ifPresentOrElse(topic -> topic.open.run(), () -> show(manual -> Optional.empty()));
        });
    }

    private Optional<Node> links(Editor editor, int offset) {
        HBox links = new HBox(12);
        links.setId("manual-links");
        for (Topic topic : workbench
                .analyses()
                .fresh()
                .map(analysis -> topics(analysis, editor.document().path(), offset))
                .orElse(List.of())) {
            Hyperlink link = new Hyperlink(topic.label, new FontIcon(Feather.BOOK_OPEN));
            link.setMnemonicParsing(false);
            link.setFocusTraversable(false);
            // The hover gives the keys back to the text once a link is clicked, and the manual must come after that.
            link.setOnAction(event -> Platform.runLater(topic.open));
            links.getChildren().add(link);
        }
        return links.getChildren().isEmpty() ? Optional.empty() : Optional.of(links);
    }

    /** The problems first, then the token. */
    private List<Topic> topics(Analysis analysis, Path file, int offset) {
        CaretContext caret = CaretContext.at(analysis, file, offset);
        if (caret == null) {
            return List.of();
        }
        List<Topic> topics = new ArrayList<>();
        analysis.problems(file).stream()
                .filter(problem -> problem.span().touches(offset))
                .map(problem -> problem.code().id())
                .distinct()
                .forEach(code -> topics.add(
                        new Topic("About " + code, () -> workbench.manual().openProblem(code))));
        TokenMeaning meaning = caret.meaning();
        TokenSpec token = meaning == null ? null : meaning.spec();
        if (meaning != null && token != null) {
            topics.add(new Topic(
                    meaning.token().field(meaning.nameField()) + " in the manual",
                    () -> show(manual -> manual.findToken(token))));
        }
        return topics;
    }

    private void open(String address) {
        show(manual -> manual.find(address));
    }

    private void show(Function<Manual, Optional<ManualPlace>> place) {
        if (window == null || window.hasFailed()) {
            window = new ManualWindow(workbench);
        }
        window.show(place);
    }
}
