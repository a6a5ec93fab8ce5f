package rawsmith.app.features.ide.assist;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.controls.Floating;
import rawsmith.app.workbench.text.Editor;

/** A box that floats by a character. It lies in the editor itself, so the keys stay with the text. */
class Overlay extends HBox {
    private final CodeArea area;
    private @Nullable Overlay neighbour;
    private Runnable placeAgain = () -> {};

    Overlay(Editor editor) {
        area = editor.area();
        getStyleClass().add("ide-overlay");
        setManaged(false);
        setVisible(false);
    }

    /** Joins the editor on first use, and from then on hides for Escape, a click, scrolling or a loss of focus. */
    final void attach(Editor editor) {
        if (getParent() != null) {
            return;
        }
        editor.addOverlay(this);
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hide());
        area.addEventFilter(ScrollEvent.SCROLL, event -> hide());
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && isVisible()) {
                hide();
                event.consume();
            }
        });
        area.focusedProperty().subscribe((before, focused) -> {
            if (!focused && !holdsFocusOwner()) {
                hide();
            }
        });
    }

    // Not isFocusWithin(): a list's chosen row counts as focused whoever has the keys.
    private boolean holdsFocusOwner() {
        Node owner = getScene() == null ? null : getScene().getFocusOwner();
        return Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(this::equals);
    }

    void hide() {
        setVisible(false);
    }

    /** From now on this box gives way to the other. */
    final void keepClearOf(Overlay other) {
        neighbour = other;
        for (ObservableValue<?> change : List.of(other.visibleProperty(), other.boundsInParentProperty())) {
            change.subscribe((before, now) -> {
                if (isVisible()) {
                    placeAgain.run();
                }
            });
        }
    }

    /** Shows it on the preferred side of a character's line, or the other if only that has room. */
    final void showAt(int offset, boolean above) {
        // An answer can come after its tab was left or closed.
        if (getScene() == null) {
            hide();
            return;
        }
        // The text may have changed since the last frame.
        area.layout();
        Optional<Bounds> onScreen =
                area.getCharacterBoundsOnScreen(Math.max(0, offset - 1), offset).or(area::getCaretBounds);
        setVisible(onScreen.isPresent());
        if (onScreen.isPresent()) {
            Bounds character = getParent().screenToLocal(onScreen.get());
            placeAgain = () -> Floating.place(this, withNeighbour(character), above, Double.MAX_VALUE);
            placeAgain.run();
        }
    }

    private Bounds withNeighbour(Bounds character) {
        if (neighbour == null || !neighbour.isVisible()) {
            return character;
        }
        Bounds taken = neighbour.getBoundsInParent();
        double top = Math.min(character.getMinY(), taken.getMinY());
        double bottom = Math.max(character.getMaxY(), taken.getMaxY());
        return new BoundingBox(character.getMinX(), top, character.getWidth(), bottom - top);
    }
}
