package rawsmith.app.features.ide.create;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.objects.scaffold.NewMod;
import rawsmith.parser.objects.scaffold.NewNames;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.io.WrittenEdit;
import rawsmith.parser.syntax.Span;

/** New Mod: asks for the details, writes the mod and opens it. */
final class NewModCommand {
    private static final String AUTHOR_SETTING = "newMod.author";

    private final Workbench workbench;
    private Subscription firstObjectHint = Subscription.EMPTY;

    NewModCommand(Workbench workbench) {
        this.workbench = workbench;
    }

    void run() {
        CreateDialog form = new CreateDialog();
        TextField name = form.text("new-name", "Name", "Cave Moths");
        TextField id = form.derived("new-id", "ID", name, NewNames::stem);
        TextField author = form.text("new-author", "Author", "Your name");
        author.setText(workbench.settings().get(AUTHOR_SETTING, ""));
        TextField description = form.text("new-description", "Description", "What the mod adds (optional)");
        ObjectProperty<Path> parent = new SimpleObjectProperty<>(Objects.requireNonNullElse(
                workbench.project().modsFolder().getValue(), Path.of(System.getProperty("user.home"))));
        Button folder = form.add("In the folder", new Button(null, new FontIcon(Feather.FOLDER)));
        Icons.describe(folder, "Choose where to put the mod");
        folder.setAlignment(Pos.CENTER_LEFT);
        folder.setId("new-folder");
        folder.setMnemonicParsing(false);
        folder.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        folder.setMaxWidth(Double.MAX_VALUE);
        folder.textProperty().bind(parent.asString());
        folder.setOnAction(event -> workbench
                .dialogs()
                .files()
                .openFolder("Where to Put the Mod", parent.get())
                .ifPresent(parent::set));
        form.show(workbench.dialogs(), "New Mod", name);
        form.ready(
                "New Mod",
                () -> NewMod.in(
                        parent.get(),
                        new NewMod.Details(id.getText(), name.getText(), author.getText(), description.getText())),
                edit -> {
                    workbench.settings().put(AUTHOR_SETTING, author.getText());
                    create(edit);
                });
    }

    /** The mod is no part of the open workspace, so making it is no undo step there. */
    private void create(WorkspaceEdit edit) {
        WorkspaceEdit.Focus info = Objects.requireNonNull(edit.focus());
        Futures.detach(workbench
                .tasks()
                .runToEnd("Writing the new mod", progress -> WrittenEdit.write(edit))
                .thenCompose(written -> workbench
                        .project()
                        .open(List.of(Objects.requireNonNull(info.file().getParent()))))
                .thenAccept(opened -> {
                    if (opened) {
                        workbench.editors().reveal(info.file(), Span.at(info.caret()));
                        offerFirstObject();
                    }
                }));
    }

    /** Takes down the offer of a first object. */
    void withdrawHint() {
        firstObjectHint.unsubscribe();
    }

    private void offerFirstObject() {
        firstObjectHint = workbench
                .notices()
                .show(Notice.info("The mod is ready for its first object.")
                        .withAction("New Object…", workbench.commands().get("file.newObject")::run));
    }
}
