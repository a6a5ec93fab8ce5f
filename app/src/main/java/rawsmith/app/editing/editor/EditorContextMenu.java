package rawsmith.app.editing.editor;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.IndexRange;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Subscription;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.controls.MenuItems;

/** The editor's right-click menu, built from commands each time it opens. */
final class EditorContextMenu {
    private EditorContextMenu() {}

    static Subscription install(CodeArea area, List<Command> commands) {
        ObjectProperty<@Nullable ContextMenu> open = new SimpleObjectProperty<>();
        open.subscribe((before, now) -> {
            if (before != null) {
                before.hide();
            }
        });
        area.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            open.set(null);
            if (event.getButton() == MouseButton.SECONDARY) {
                moveCaretOutsideSelection(
                        area, area.hit(event.getX(), event.getY()).getInsertionIndex());
            }
        });
        area.setOnContextMenuRequested(event -> {
            ContextMenu menu = build(commands);
            open.set(menu);
            Point2D at = area.getCaretBounds()
                    .filter(caret -> event.isKeyboardTrigger())
                    .map(caret -> new Point2D(caret.getMaxX(), caret.getMaxY()))
                    .orElse(new Point2D(event.getScreenX(), event.getScreenY()));
            menu.show(area.getScene().getWindow(), at.getX(), at.getY());
            event.consume();
        });
        return () -> open.set(null);
    }

    private static void moveCaretOutsideSelection(CodeArea area, int offset) {
        IndexRange selection = area.getSelection();
        if (offset < selection.getStart() || offset > selection.getEnd()) {
            area.moveTo(offset);
        }
        area.requestFocus();
    }

    private static ContextMenu build(List<Command> commands) {
        ContextMenu menu = new ContextMenu();
        menu.getItems().setAll(MenuItems.grouped(commands));
        return menu;
    }
}
