package rawsmith.app.features.ide.create;

import java.nio.file.Path;
import java.util.Optional;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.navigation.Symbol;
import rawsmith.parser.editing.navigation.Symbols;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.scaffold.Patch;
import rawsmith.parser.objects.scaffold.ScaffoldException;

/** Patch This in My Mod: starts a patch of the object at the caret. */
final class PatchCommand {
    private final Ide ide;

    PatchCommand(Ide ide) {
        this.ide = ide;
    }

    void run(Editor editor) {
        TargetMod.with(ide, (analysis, mod) -> patch(analysis, mod, editor));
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
                ide.applyAndShow(
                        analysis, Patch.in(analysis.workspace(), analysis.catalog(), mod, around.kind(), around.id()));
            } else if (named.isPresent()) {
                ide.applyAndShow(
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
