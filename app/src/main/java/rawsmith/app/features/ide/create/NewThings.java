package rawsmith.app.features.ide.create;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.text.Caret;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.SignatureText;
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
        commands.add(Command.of("file.newFile", MenuGroup.FILE_NEW, "New File…", () -> newFile(ide, null))
                .shortcut("Shortcut+Alt+N"));
        commands.add(Command.of("file.newObject", MenuGroup.FILE_NEW, "New Object…", things::newObject)
                .shortcut("Shortcut+N"));
        ide.addEditingCommand(
                "code.copiesToPatches",
                MenuGroup.EDIT_REFACTOR,
                "Turn Copies into Patches",
                new CopiesToPatchesCommand(ide)::run);
        ide.addToContextMenus(ide.addCommand(
                "code.copyObject",
                MenuGroup.EDIT_REFACTOR,
                "Copy as a New Object…",
                editor -> new CopyObjectCommand(ide).run(editor),
                "Shortcut+Shift+C"));
        ide.addToContextMenus(ide.addCommand(
                "code.patch", MenuGroup.EDIT_REFACTOR, "Patch This in My Mod", new PatchCommand(ide)::run));
    }

    /** Starts a file in the given folder, or with none where the mod of the active file keeps its like. */
    public static void newFile(Ide ide, @Nullable Path folder) {
        Workbench workbench = ide.workbench();
        CreateDialog form = new CreateDialog();
        ComboBox<FileType> type = form.choice(
                "new-type",
                "Holds",
                each -> SignatureText.words(each.object()) + "  (" + each.folder() + "/" + each.prefix() + "*.txt)");
        TextField name = form.text("new-name", "Name", "");
        form.show(workbench.dialogs(), "New File", name);
        TargetMod.near(
                ide,
                folder != null ? folder : TargetMod.activePath(workbench),
                (analysis, mod) -> {
                    CreateDialog.offer(
                            type,
                            likeliestFirst(
                                    NewFile.types(analysis.workspace().version()),
                                    folder != null
                                                    && folder.startsWith(
                                                            mod.root().resolve("graphics"))
                                            ? "GRAPHICS"
                                            : "CREATURE"));
                    name.setPromptText(NewNames.stem(mod.id()));
                    if (name.getText().isEmpty()) {
                        name.setText(name.getPromptText());
                        name.selectAll();
                    }
                    form.ready(
                            "New File in " + mod.id(),
                            () -> NewFile.in(mod, type.getValue(), name.getText(), folder),
                            edit -> ide.applyAndShow(analysis, edit));
                },
                form::refuse);
    }

    private static List<FileType> likeliestFirst(List<FileType> types, String likeliest) {
        return types.stream()
                .sorted(Comparator.comparing((FileType type) -> !type.object().equals(likeliest))
                        .thenComparing(FileType::object))
                .toList();
    }

    private void newObject() {
        newMod.withdrawHint();
        newObject(ide, TargetMod.activePath(workbench));
    }

    /** Adds an object to the mod that holds the path, and to that very file if it is of the right type. */
    public static void newObject(Ide ide, @Nullable Path open) {
        Workbench workbench = ide.workbench();
        CreateDialog form = new CreateDialog();
        ComboBox<ObjectTemplate> template = form.choice("new-template", "Kind", ObjectTemplate::label);
        TextField name = form.text("new-name", "Name", "cave moth");
        name.disableProperty()
                .bind(template.valueProperty().map(ObjectTemplate::isGraphics).orElse(false));
        TextField id = form.derived("new-id", "ID", name, NewNames::objectId);
        form.show(workbench.dialogs(), "New Object", name);
        TargetMod.near(
                ide,
                open,
                (analysis, mod) -> {
                    CreateDialog.offer(
                            template, ObjectTemplate.of(analysis.workspace().version()));
                    suggestIdForGraphics(workbench, analysis, template, id);

                    form.ready(
                            "New Object in " + mod.id(),
                            () -> NewObject.in(
                                    analysis.workspace(),
                                    analysis.catalog(),
                                    mod,
                                    new NewObject.Request(template.getValue(), id.getText(), name.getText(), open)),
                            edit -> ide.applyAndShow(analysis, edit));
                },
                form::refuse);
    }

    /** Graphics are mostly wanted for the object that was just written. */
    private static void suggestIdForGraphics(
            Workbench workbench, Analysis analysis, ComboBox<ObjectTemplate> template, TextField id) {
        Caret caret = workbench.editors().caret().getValue();
        RawObject around = caret == null ? null : analysis.catalog().objectAt(caret.path(), caret.offset());
        template.valueProperty().subscribe((before, now) -> {
            if (now.isGraphics() && id.getText().isEmpty() && around != null) {
                id.setText(around.id());
            }
        });
    }
}
