package rawsmith.app.features.ide.assist;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.editing.assist.Hovers;

/** Installs the help that appears at the caret: completion, the signature, the hover and quick fixes. */
public final class Assistance {
    private record Aids(CompletionList completion, SignatureBox signature, FixList fixes) {}

    private final Map<Editor, Aids> aids = new HashMap<>();

    private Assistance() {}

    public static void install(Ide ide, PictureViews pictures) {
        Assistance all = new Assistance();
        ide.workbench().editors().addPlugin(editor -> {
            SignatureBox signature = new SignatureBox(ide, editor);
            Fixer fixer = new Fixer(ide, editor.document());
            all.aids.put(
                    editor,
                    new Aids(
                            new CompletionList(ide, editor, pictures, signature),
                            signature,
                            new FixList(ide, editor, fixer)));
            editor.own(() -> all.aids.remove(editor));
            editor.addHover(new FixLinks(ide.workbench().analyses(), editor.document(), fixer));
            editor.addHover(new HoverHelp(ide.workbench().analyses(), editor.document(), pictures));
        });
        ide.addEditingCommand(
                "code.complete",
                MenuGroup.EDIT_CODE,
                "Complete",
                editor -> all.of(editor).completion.open(true),
                "Ctrl+Space");
        ide.addCommand(
                "code.signature",
                MenuGroup.EDIT_CODE,
                "Show Arguments",
                editor -> all.of(editor).signature.follow(),
                "Ctrl+Shift+Space");
        ide.addCommand("code.explain", MenuGroup.EDIT_CODE, "Explain", editor -> explain(ide, editor), "Shortcut+I");
        ide.addToContextMenus(ide.addEditingCommand(
                "code.fix",
                MenuGroup.EDIT_CODE,
                "Quick Fix…",
                editor -> {
                    all.of(editor).completion.dismiss();
                    all.of(editor).fixes.open();
                },
                "Shortcut+Period",
                "Alt+Enter"));
    }

    private static void explain(Ide ide, Editor editor) {
        ide.workbench().analyses().whenFresh(analysis -> {
            if (!editor.showHover(Hovers.meantBy(
                    analysis, editor.document().path(), editor.area().getCaretPosition()))) {
                ide.tell("Put the caret in a token, or just after it, to have it explained.");
            }
        });
    }

    private Aids of(Editor editor) {
        return Objects.requireNonNull(aids.get(editor));
    }
}
