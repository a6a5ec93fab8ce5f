package rawsmith.app.features.ide.create;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.text.Caret;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.scaffold.NewFile;
import rawsmith.parser.objects.scaffold.NewNames;
import rawsmith.parser.objects.scaffold.NewObject;
import rawsmith.parser.objects.scaffold.ObjectTemplate;

/** New File and New Object, and the menu entries of all the commands that make something. */
public final class NewThings {
    private final Workbench workbench;
    private final Ide ide;
    private final NewModCommand newMod;

    private NewThings(Ide ide) {
        this.ide = ide;
        workbench = ide.workbench();
        newMod = new NewModCommand(workbench);
    }

    public static void install(Ide ide) {
        NewThings things = new NewThings(ide);
        Commands commands = ide.workbench().commands();
        commands.add(Command.of("file.newMod", MenuGroup.FILE_NEW, "New Mod…", things.newMod::run)
                .shortcut("Shortcut+Shift+N"));
        commands.add(
                Command.of("file.newFile", MenuGroup.FILE_NEW, "New File…", () -> TargetMod.with(ide, things::newFile))
                        .shortcut("Shortcut+Alt+N"));
        commands.add(Command.of(
                        "file.newObject",
                        MenuGroup.FILE_NEW,
                        "New Object…",
                        () -> TargetMod.with(ide, things::newObject))
                .shortcut("Shortcut+N"));
        ide.addToContextMenus(ide.addCommand(
                "code.patch", MenuGroup.EDIT_REFACTOR, "Patch This in My Mod", new PatchCommand(ide)::run));
    }

    private void newFile(Analysis analysis, Mod mod) {
        CreateDialog form = new CreateDialog();
        List<FileType> types =
                new ArrayList<>(NewFile.types(analysis.workspace().version()));
        types.sort(Comparator.comparing((FileType type) -> !type.object().equals("CREATURE"))
                .thenComparing(FileType::object));
        ComboBox<FileType> type = form.choice(
                "new-type",
                "Holds",
                types,
                each -> SignatureText.words(each.object()) + "  (" + each.folder() + "/" + each.prefix() + "*.txt)");
        TextField name = form.text("new-name", "Name", NewNames.stem(mod.id()));
        name.setText(name.getPromptText());
        form.show(
                workbench.dialogs(),
                "New File in " + mod.id(),
                name,
                () -> NewFile.in(mod, type.getValue(), name.getText()),
                edit -> ide.applyAndShow(analysis, edit));
    }

    private void newObject(Analysis analysis, Mod mod) {
        newMod.withdrawHint();
        CreateDialog form = new CreateDialog();
        ComboBox<ObjectTemplate> template = form.choice(
                "new-template", "Kind", ObjectTemplate.of(analysis.workspace().version()), ObjectTemplate::label);
        TextField name = form.text("new-name", "Name", "cave moth");
        name.disableProperty().bind(template.valueProperty().map(ObjectTemplate::isGraphics));
        TextField id = form.derived("new-id", "ID", name, NewNames::objectId);
        Path open = TargetMod.activePath(workbench);
        Caret caret = workbench.editors().caret().getValue();
        RawObject around = caret == null ? null : analysis.catalog().objectAt(caret.path(), caret.offset());
        // Graphics are mostly wanted for the object that was just written.
        template.valueProperty().subscribe((before, now) -> {
            if (now.isGraphics() && id.getText().isEmpty() && around != null) {
                id.setText(around.id());
            }
        });
        form.show(
                workbench.dialogs(),
                "New Object in " + mod.id(),
                name,
                () -> NewObject.in(
                        analysis.workspace(),
                        analysis.catalog(),
                        mod,
                        new NewObject.Request(template.getValue(), id.getText(), name.getText(), open)),
                edit -> ide.applyAndShow(analysis, edit));
    }
}
