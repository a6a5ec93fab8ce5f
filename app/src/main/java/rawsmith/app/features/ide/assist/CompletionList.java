package rawsmith.app.features.ide.assist;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.tasks.Frames;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.editing.assist.Completion;
import rawsmith.parser.editing.assist.Completions;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.syntax.Span;

/** Offers completions after "[", after ":" and on request, and narrows them while the user types on. */
final class CompletionList {
    /** An offer, with the caret and the length of the text when it was made. */
    private record Offer(Completions completions, int caret, int textLength) {}

    private final Ide ide;
    private final Editor editor;
    private final CodeArea area;
    private final SignatureBox signature;
    private final CaretList<Completion> list;
    private @Nullable Offer offer;
    private int requests;

    CompletionList(Ide ide, Editor editor, PictureViews pictures, SignatureBox signature) {
        this.ide = ide;
        this.editor = editor;
        this.area = editor.area();
        this.signature = signature;
        ListView<Completion> rows = Rows.list("completions", "Completions");
        rows.setCellFactory(view -> new CompletionCell(pictures));
        // Before the list's own filter, which would take the key.
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::catchUp);
        list = new CaretList<>(editor, rows, Completion::description, this::take);
        list.keepClearOf(signature);
        area.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (area.isEditable()
                    && (event.getCharacter().equals("[") || event.getCharacter().equals(":"))) {
                Frames.afterNext(area.getScene(), () -> open(false));
            }
        });
        area.caretPositionProperty().addListener((caret, before, now) -> {
            if (list.isVisible() && area.getScene() != null) {
                // The letter is painted first, and the list follows a frame later.
                Frames.afterNext(area.getScene(), this::narrow);
            }
        });
    }

    /** Unless {@code asked}, it stays away outside tokens. */
    void open(boolean asked) {
        int request = ++requests;
        ide.workbench().analyses().whenOpenFilesFresh(analysis -> {
            int caret = area.getCaretPosition();
            int length = area.getLength();
            Path path = editor.document().path();
            ide.inBackground("Completing", () -> Completions.at(analysis, path, caret), found -> {
                if (request != requests || (!asked && !found.opening().isEmpty())) {
                    return;
                }
                offer = new Offer(found, caret, length);
                show(current());
                if (found.opening().isEmpty()) {
                    signature.follow();
                }
            });
        });
    }

    /** Hides the list, and drops one that is on its way. */
    void dismiss() {
        requests++;
        list.hide();
    }

    /** The offer for the text as it is now; null once the caret has left the word that it was for. */
    private @Nullable Completions current() {
        if (offer == null) {
            return null;
        }
        Span span = offer.completions.span();
        int caret = area.getCaretPosition();
        int growth = area.getLength() - offer.textLength;
        if (caret < offer.caret
                || caret != offer.caret + growth
                || offer.completions.items().isEmpty()) {
            return null;
        }
        String typed = area.getText(span.start(), caret);
        return typed.chars().anyMatch(c -> "[]:\n".indexOf(c) >= 0)
                ? null
                : offer.completions.narrowed(typed, span.end() + growth);
    }

    private void narrow() {
        Completions now = current();
        if (!list.isVisible()) {
            return;
        }
        show(now);
        // Deleting part of what was typed before the list opened lets more match.
        if (now == null
                && offer != null
                && area.getLength() < offer.textLength
                && area.getCaretPosition() >= offer.completions.span().start()) {
            open(false);
        }
    }

    private void show(@Nullable Completions completions) {
        list.show(
                completions == null || !area.isFocused() ? List.of() : completions.items(),
                completions == null ? 0 : completions.span().start());
    }

    /** A quick typist is ahead of the list: Enter after "]" is for the text, and Escape for a list that is on its way. */
    private void catchUp(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            requests++;
        } else if (list.isVisible()
                && (event.getCode() == KeyCode.ENTER
                        || event.getCode() == KeyCode.TAB
                        || event.getCode().isArrowKey())) {
            show(current());
        }
    }

    // A click may meet a list that is a key behind the text.
    private void take(Completion chosen) {
        Completions now = current();
        if (now == null || now.items().isEmpty()) {
            return;
        }
        Completions.Insertion insertion = now.insertion(
                now.items().contains(chosen) ? chosen : now.items().get(0));
        offer = null;
        Futures.detach(ide.workbench()
                .documents()
                .apply(List.of(FileEdit.of(editor.document().path(), insertion.edit())))
                .thenAccept(applied -> {
                    if (applied) {
                        area.moveTo(insertion.caret());
                    }
                    if (applied && insertion.continues()) {
                        open(false);
                    }
                }));
    }
}
