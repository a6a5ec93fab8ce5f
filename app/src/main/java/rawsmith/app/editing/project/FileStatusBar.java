package rawsmith.app.editing.project;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.workbench.Project;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.EditorPlugin;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;

/** A bar above a file that cannot be edited or is not being checked, which says why. */
public final class FileStatusBar implements EditorPlugin {
    private final LoadedMods mods;
    private final Project project;

    public FileStatusBar(LoadedMods mods, Project project) {
        this.mods = mods;
        this.project = project;
    }

    @Override
    public void install(Editor editor) {
        HBox bar = new HBox();
        bar.setId("file-standing");
        bar.getStyleClass().addAll("editor-bar", "tool-row");
        bar.visibleProperty().bind(Bindings.isNotEmpty(bar.getChildren()));
        bar.managedProperty().bind(bar.visibleProperty());
        editor.addBar(bar);
        editor.own(mods.settled().subscribe(settled -> {
            Workspace workspace = mods.workspace().getValue();
            if (settled && workspace != null) {
                bar.getChildren().setAll(explain(editor.document(), workspace));
            }
        }));
    }

    private List<Node> explain(Document document, Workspace workspace) {
        Mod mod = workspace.modOf(document.path());
        if (document.isReadOnly()) {
            String owner = mod != null && mod.required() ? "a mod that yours requires" : "the game";
            String whose = mod != null && mod.game() ? "belongs to " + owner : "lies in a zip";
            return List.of(new Label("This file " + whose + ", and is read-only here.", new FontIcon(Feather.LOCK)));
        }
        if (mod != null) {
            return List.of();
        }
        if (workspace.mods().stream().anyMatch(each -> document.path().startsWith(each.root()))) {
            return List.of(
                    new Label("The game does not read this file, so it is not checked.", new FontIcon(Feather.INFO)));
        }
        Hyperlink open = new Hyperlink("Open its mod");
        open.setOnAction(event -> Futures.detach(project.open(List.of(document.path()))));
        return List.of(
                new Label("This file is outside the open mod, so it is not checked.", new FontIcon(Feather.INFO)),
                open);
    }
}
