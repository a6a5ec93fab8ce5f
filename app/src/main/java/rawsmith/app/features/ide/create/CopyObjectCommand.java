package rawsmith.app.features.ide.create;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.InGameName;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.scaffold.NewNames;
import rawsmith.parser.objects.scaffold.ObjectCopy;
import rawsmith.parser.objects.scaffold.art.CopyWithArt;
import rawsmith.parser.objects.scaffold.art.CopyWithArt.Sprites;
import rawsmith.parser.source.io.TextFiles;

/** Copy as a New Object: asks for a name, and copies the object at the caret into the user's mod. */
final class CopyObjectCommand {
    private final Ide ide;
    private final CreateDialog form = new CreateDialog("Copy");
    private final TextField name = form.text("new-name", "Name", "");
    private final TextField plural =
            form.derived("new-plural", "Plural", name, typed -> typed.isBlank() ? "" : NewNames.plural(typed));
    private final TextField id = form.derived("new-id", "ID", name, NewNames::objectId);
    private final ComboBox<Sprites> sprites = form.choice("new-sprites", "Sprites", Sprites::label);

    CopyObjectCommand(Ide ide) {
        this.ide = ide;
    }

    void run(Editor editor) {
        Path file = editor.document().path();
        int offset = editor.area().getCaretPosition();
        form.show(ide.workbench().dialogs(), "Copy as a New Object", name);
        TargetMod.with(
                ide,
                (analysis, mod) -> {
                    RawObject around = analysis.catalog().objectAt(file, offset);
                    RawObject original = around == null ? null : ObjectCopy.originalOf(around, analysis.meanings());
                    if (original == null) {
                        form.refuse("Put the caret in the object to copy. Navigate > Go to Object finds one by name."
                                + (analysis.workspace().usesBundledIds()
                                        ? " The game's own need its folder, which is chosen in File > Game and Mods."
                                        : ""));
                    } else {
                        offer(analysis, mod, original);
                    }
                },
                form::refuse);
    }

    private void offer(Analysis analysis, Mod mod, RawObject original) {
        InGameName old = InGameName.of(original);
        name.setPromptText(old == null ? "It has no name that players see" : old.singular());
        plural.setPromptText(old == null ? "" : old.plural());
        if (old == null) {
            id.requestFocus();
            id.end();
        }
        name.setDisable(old == null);
        plural.setDisable(old == null);
        boolean isDrawn = CopyWithArt.hasSprites(original, analysis.meanings());
        CreateDialog.offer(sprites, isDrawn ? List.of(Sprites.values()) : List.of(Sprites.NONE));
        sprites.setDisable(!isDrawn);
        form.readyInBackground(
                ide,
                "Copy " + original.id() + " into " + mod.id(),
                () -> {
                    ObjectCopy.Request request =
                            new ObjectCopy.Request(original, id.getText(), name.getText(), plural.getText());
                    Sprites chosen = sprites.getValue();
                    return () -> CopyWithArt.in(
                            Graphics.of(analysis.meanings()), mod, request, chosen, TextFiles::readBytes);
                },
                edit -> ide.applyAndShow(analysis, edit));
    }
}
