package rawsmith.app.features.ide.assist;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.editing.assist.Signature;

/** Names the argument under the caret, above the line, until the caret leaves the token. */
final class SignatureBox extends Overlay {
    private final Ide ide;
    private final Editor editor;
    private @Nullable Signature shown;

    SignatureBox(Ide ide, Editor editor) {
        super(editor);
        this.ide = ide;
        this.editor = editor;
        setId("signature");
        setMouseTransparent(true);
        editor.own(ide.workbench().analyses().atCaret().subscribe((before, caret) -> {
            if (isVisible()) {
                show(caret == null || !caret.path().equals(editor.document().path()) ? Optional.empty() : at(caret));
            }
        }));
        // The analysed caret waits for the typing to stop, and this box must keep up with it.
        editor.own(ide.workbench().analyses().latest().subscribe((before, now) -> {
            if (isVisible()) {
                follow();
            }
        }));
    }

    void follow() {
        ide.atCaret(editor, "Finding the arguments", SignatureBox::at, this::show);
    }

    private static Optional<Signature> at(AnalysedCaret caret) {
        return Signature.at(caret.analysis(), caret.path(), caret.offset());
    }

    private void show(Optional<Signature> found) {
        Signature signature = found.filter(
                        any -> any.active() != 0 && editor.area().isFocused())
                .orElse(null);
        if (signature == null) {
            hide();
            return;
        }
        attach(editor);
        if (!signature.equals(shown)) {
            shown = signature;
            getChildren().setAll(describe(signature));
        }
        CodeArea area = editor.area();
        int bracket =
                area.getParagraph(area.getCurrentParagraph()).getText().lastIndexOf('[', area.getCaretColumn() - 1);
        showAt(area.getCaretPosition() - area.getCaretColumn() + bracket + 1, true);
    }

    private static Node describe(Signature signature) {
        TextFlow form = new TextFlow();
        for (int i = 0; i < signature.parts().size(); i++) {
            Text part = new Text(signature.parts().get(i));
            part.getStyleClass().add(i == signature.active() ? "ide-active" : "ide-part");
            Text separator = new Text(i == 0 ? "[" : " : ");
            separator.getStyleClass().add("ide-part");
            form.getChildren().addAll(separator, part);
        }
        Text end = new Text("]");
        end.getStyleClass().add("ide-part");
        form.getChildren().add(end);
        VBox lines = new VBox(
                form,
                Rows.wrapped(
                        signature.active() < 0 ? "It takes no more arguments." : signature.expected(),
                        Styles.TEXT_MUTED,
                        Styles.TEXT_SMALL));
        lines.getStyleClass().add("ide-signature");
        return lines;
    }
}
