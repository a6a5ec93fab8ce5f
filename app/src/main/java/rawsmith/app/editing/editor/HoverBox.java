package rawsmith.app.editing.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.event.ActionEvent;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.scene.control.Separator;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.event.MouseOverTextEvent;
import rawsmith.app.workbench.controls.Floating;
import rawsmith.app.workbench.text.HoverSource;

/** The box that explains the text under a resting mouse. It lies in the editor itself, so it never takes the keys. */
final class HoverBox extends VBox {
    private static final double WIDEST = 520;

    private final CodeArea area;
    private final List<HoverSource> sources = new ArrayList<>();
    private final PauseTransition grace = new PauseTransition(Duration.millis(300));

    HoverBox(CodeArea area) {
        this.area = area;
        getStyleClass().add("hover-box");
        setManaged(false);
        setVisible(false);
        area.setMouseOverTextDelay(java.time.Duration.ofMillis(400));
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_BEGIN, event -> show(event.getCharacterIndex()));
        // The mouse may be on its way into the box, to a link there.
        area.addEventHandler(MouseOverTextEvent.MOUSE_OVER_TEXT_END, event -> leave());
        setOnMouseExited(event -> leave());
        grace.setOnFinished(event -> {
            if (!isHover()) {
                hide();
            }
        });
        for (EventType<?> type : List.of(KeyEvent.KEY_PRESSED, MouseEvent.MOUSE_PRESSED, ScrollEvent.SCROLL)) {
            area.addEventFilter(type, event -> hide());
        }
        // A link has done its work, and the keys belong to the text again.
        addEventHandler(ActionEvent.ACTION, event -> {
            hide();
            area.requestFocus();
        });
        area.sceneProperty().subscribe(this::hide);
    }

    void add(HoverSource source) {
        sources.add(source);
    }

    void show(int offset) {
        hide();
        if (offset > area.getLength()) {
            return;
        }
        Optional<Bounds> onScreen = area.getCharacterBoundsOnScreen(offset, Math.min(offset + 1, area.getLength()));
        if (onScreen.isEmpty()) {
            return;
        }
        for (HoverSource source : sources) {
            source.at(offset).ifPresent(section -> {
                if (!getChildren().isEmpty()) {
                    getChildren().add(new Separator());
                }
                getChildren().add(section);
            });
        }
        if (!getChildren().isEmpty()) {
            setVisible(true);
            Floating.place(this, getParent().screenToLocal(onScreen.get()), false, WIDEST);
        }
    }

    void hide() {
        grace.stop();
        if (isVisible()) {
            setVisible(false);
            getChildren().clear();
        }
    }

    private void leave() {
        if (isVisible()) {
            grace.playFromStart();
        }
    }
}
