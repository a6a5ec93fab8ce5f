package rawsmith.app.features.studio.sheet;

import java.util.ArrayList;
import java.util.List;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Caret;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.SyntaxTree;

/** Makes the sprite under the caret name other cells, as one undo step. */
final class SpriteRewriter {
    private final Workbench workbench;

    SpriteRewriter(Workbench workbench) {
        this.workbench = workbench;
    }

    /** Whether the line would change. */
    static boolean differs(SpriteRef sprite, String page, Cells cells) {
        return !sprite.page().equals(page) || !sprite.cells().equals(cells);
    }

    /** The sprite is looked up afresh, since what the preview shows may be a keystroke behind the text. */
    void rewrite(String page, Cells cells) {
        workbench.analyses().whenFresh(analysis -> {
            Caret caret = workbench.editors().caret().getValue();
            SpriteRef sprite =
                    caret == null ? null : Graphics.of(analysis.meanings()).spriteAt(caret.path(), caret.offset());
            if (sprite == null || !differs(sprite, page, cells)) {
                return;
            }
            String refusal = sprite.refusal(cells);
            if (refusal != null) {
                workbench.notices().show(Notice.info(refusal));
                return;
            }
            SyntaxTree tree = analysis.workspace().treeOf(sprite.token());
            List<TextEdit> edits = new ArrayList<>();
            if (!sprite.page().equals(page)) {
                edits.add(new TextEdit(tree.fieldSpan(sprite.token(), sprite.pageField()), page));
            }
            edits.add(sprite.moveTo(cells, tree));
            Futures.detach(workbench.documents().apply(List.of(new FileEdit(tree.file(), edits))));
        });
    }
}
