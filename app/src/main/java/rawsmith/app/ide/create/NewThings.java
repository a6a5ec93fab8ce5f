package rawsmith.app.ide.create;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.ide.Ide;
import rawsmith.app.workbench.Caret;
import rawsmith.app.workbench.Command;
import rawsmith.app.workbench.Commands;
import rawsmith.app.workbench.Document;
import rawsmith.app.workbench.Editor;
import rawsmith.app.workbench.Futures;
import rawsmith.app.workbench.Icons;
import rawsmith.app.workbench.MenuGroup;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.parser.analysis.Analysis;
import rawsmith.parser.catalog.RawObject;
import rawsmith.parser.io.ZipArchive;
import rawsmith.parser.query.Symbol;
import rawsmith.parser.query.Symbols;
import rawsmith.parser.scaffold.Names;
import rawsmith.parser.scaffold.NewFile;
import rawsmith.parser.scaffold.NewMod;
import rawsmith.parser.scaffold.NewObject;
import rawsmith.parser.scaffold.ObjectTemplate;
import rawsmith.parser.scaffold.Patch;
import rawsmith.parser.scaffold.ScaffoldException;
import rawsmith.parser.schema.FileType;
import rawsmith.parser.schema.Usage;
import rawsmith.parser.schema.ValueType;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.workspace.Mod;

/** New Mod, New File, New Object and Patch This in My Mod. */
public final class NewThings {
    private static final String AUTHOR_SETTING = "newMod.author";

    private final Ide ide;
    private final Workbench workbench;
    private final ChangeWriter writer;
    private Subscription firstObjectHint = Subscription.EMPTY;

    private NewThings(Ide ide, ChangeWriter writer) {
        this.ide = ide;
        this.workbench = ide.workbench();
        this.writer = writer;
    }

    public static void install(Ide ide, ChangeWriter writer) {
        NewThings things = new NewThings(ide, writer);
        Commands commands = ide.workbench().commands();
        commands.add(Command.of("file.newMod", MenuGroup.FILE_NEW, "New Mod…", things::newMod)
                .shortcut("Shortcut+Shift+N"));
        commands.add(Command.of("file.newFile", MenuGroup.FILE_NEW, "New File…", () -> things.withMod(things::newFile))
                .shortcut("Shortcut+Alt+N"));
        commands.add(
                Command.of("file.newObject", MenuGroup.FILE_NEW, "New Object…", () -> things.withMod(things::newObject))
                        .shortcut("Shortcut+N"));
        ide.addToContextMenus(ide.addCommand(
                "code.patch",
                MenuGroup.EDIT_REFACTOR,
                "Patch This in My Mod",
                editor -> things.withMod((analysis, mod) -> things.patch(analysis, mod, editor))));
    }

    private void newMod() {
        CreateDialog form = new CreateDialog();
        TextField name = form.text("new-name", "Name", "Cave Moths");
        TextField id = form.derived("new-id", "ID", name, Names::stem);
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
        form.show(
                workbench.dialogs(),
                "New Mod",
                name,
                () -> NewMod.in(
                        parent.get(),
                        new NewMod.Details(id.getText(), name.getText(), author.getText(), description.getText())),
                changes -> {
                    workbench.settings().put(AUTHOR_SETTING, author.getText());
                    Futures.detach(writer.create(changes)
                            .thenCompose(made -> workbench
                                    .project()
                                    .open(List.of(Objects.requireNonNull(
                                            changes.show().getParent()))))
                            .thenAccept(opened -> {
                                if (opened) {
                                    workbench.editors().reveal(changes.show(), Span.at(changes.caret()));
                                    offerFirstObject();
                                }
                            }));
                });
    }

    private void offerFirstObject() {
        firstObjectHint = workbench
                .notices()
                .show(Notice.info("The mod is ready for its first object.")
                        .withAction("New Object…", workbench.commands().get("file.newObject")::run));
    }

    /** The mod of the active file, or else the last one that is being edited. */
    private void withMod(BiConsumer<Analysis, Mod> action) {
        workbench.analyses().whenFresh(analysis -> {
            Path open = activePath();
            Mod active = open == null ? null : analysis.workspace().modOf(open);
            Optional<Mod> mod = Stream.concat(analysis.workspace().mods().stream(), Stream.ofNullable(active))
                    .filter(each -> !each.game() && ZipArchive.holding(each.root()) == null)
                    .reduce((earlier, later) -> later);
            mod.ifPresentOrElse(
                    found -> action.accept(analysis, found),
                    () -> ide.tell("Open a mod that can be changed first, or start one with File > New Mod."));
        });
    }

    private @Nullable Path activePath() {
        Document active = workbench.documents().active().getValue();
        return active == null ? null : active.path();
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
                each -> Usage.words(each.object()) + "  (" + each.folder() + "/" + each.prefix() + "*.txt)");
        TextField name = form.text("new-name", "Name", Names.stem(mod.id()));
        name.setText(name.getPromptText());
        form.show(
                workbench.dialogs(),
                "New File in " + mod.id(),
                name,
                () -> NewFile.in(mod, type.getValue(), name.getText()),
                changes -> writer.write(analysis, changes));
    }

    private void newObject(Analysis analysis, Mod mod) {
        firstObjectHint.unsubscribe();
        CreateDialog form = new CreateDialog();
        ComboBox<ObjectTemplate> template = form.choice(
                "new-template", "Kind", ObjectTemplate.of(analysis.workspace().version()), ObjectTemplate::label);
        TextField name = form.text("new-name", "Name", "cave moth");
        name.disableProperty().bind(template.valueProperty().map(ObjectTemplate::isGraphics));
        TextField id = form.derived("new-id", "ID", name, Names::objectId);
        Path open = activePath();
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
                changes -> writer.write(analysis, changes));
    }

    private void patch(Analysis analysis, Mod mod, Editor editor) {
        Path path = editor.document().path();
        int offset = editor.area().getCaretPosition();
        RawObject around = analysis.catalog().objectAt(path, offset);
        Mod holder = analysis.workspace().modOf(path);
        // In the user's own text, the object that the caret names is meant.
        Optional<Symbol> named =
                Symbols.at(analysis, path, offset).filter(symbol -> symbol.reach() == ValueType.Reach.GLOBAL);
        boolean isElsewhere = around != null && holder != null && !holder.root().equals(mod.root());
        try {
            if (around != null && isElsewhere) {
                writer.write(
                        analysis, Patch.in(analysis.workspace(), analysis.catalog(), mod, around.kind(), around.id()));
            } else if (named.isPresent()) {
                writer.write(
                        analysis,
                        Patch.in(
                                analysis.workspace(),
                                analysis.catalog(),
                                mod,
                                named.get().kind(),
                                named.get().id()));
            } else {
                ide.tell(
                        "Put the caret in one of the game's objects, or on its ID, to patch it. Ctrl+T finds one by name.");
            }
        } catch (ScaffoldException refusal) {
            ide.tell(String.valueOf(refusal.getMessage()));
        }
    }
}
