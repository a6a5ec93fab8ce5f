package rawsmith.app.features.studio.sprite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.drawing.present.Frame;
import rawsmith.app.drawing.present.SceneView;
import rawsmith.app.drawing.scene.Drawing;
import rawsmith.parser.syntax.Token;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.SceneLayer;
import rawsmith.render.scene.Sprite;

/** The picture of the Sprite tab. It can flash or isolate one layer and mark pixels, and knows what painted each. */
final class FigureView {
    private static final int FLASH = 0xFFFFFFFF;
    private static final int MARK = 0xFFFF00FF;
    private static final Duration BLINK = Duration.millis(160);
    private static final int BLINKS = 3;

    private final SceneView view;
    private final BooleanProperty isolating = new SimpleBooleanProperty();
    private final BooleanProperty flashing = new SimpleBooleanProperty();
    private final ReadOnlyStringWrapper pointedAt = new ReadOnlyStringWrapper("");
    private final Timeline blinks = new Timeline(new KeyFrame(BLINK, event -> blink()));
    private @Nullable SpriteTabState state;
    private NearMisses misses = NearMisses.NONE;
    private boolean lit;

    FigureView(Display display, Consumer<Token> reveal) {
        view = new SceneView(display, "The sprite");
        view.makeNavigable();
        view.setMinSize(48, 48);
        view.addEventHandler(MouseEvent.MOUSE_MOVED, this::point);
        view.addEventHandler(MouseEvent.MOUSE_EXITED, event -> pointedAt.set(""));
        view.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                pointedAt.set("");
                partUnder(event).map(Drawing.Part::token).ifPresent(reveal);
            }
        });
        blinks.setCycleCount(2 * BLINKS - 1);
        flashing.subscribe((before, on) -> flash());
    }

    SceneView view() {
        return view;
    }

    BooleanProperty isolating() {
        return isolating;
    }

    /** While it is on, each layer flashes as the caret comes to it. */
    BooleanProperty flashing() {
        return flashing;
    }

    /** A sentence about the pixel under the mouse; empty where there is none. */
    ReadOnlyStringProperty pointedAt() {
        return pointedAt.getReadOnlyProperty();
    }

    /** What is in sight of a state, without any marks. */
    Drawing drawingOf(SpriteTabState shown) {
        Drawing.Part part = caretPart(shown);
        return isolating.get() && part != null ? shown.drawing().only(part::equals) : shown.drawing();
    }

    void show(SpriteTabState shown, NearMisses marked) {
        boolean moved = state == null || !Objects.equals(caretToken(state), caretToken(shown));
        if (state != null && !state.variant().owner().equals(shown.variant().owner())) {
            view.fit();
        }
        state = shown;
        misses = marked;
        if (moved) {
            flash();
        } else {
            redraw();
        }
    }

    void showMessage(String text) {
        state = null;
        view.showMessage(text);
    }

    private void flash() {
        blinks.stop();
        lit = flashing.get();
        if (lit) {
            blinks.playFromStart();
        }
        redraw();
    }

    private void blink() {
        lit = !lit;
        redraw();
    }

    private void redraw() {
        if (state == null) {
            return;
        }
        Scene scene = drawingOf(state).scene();
        if (scene == null) {
            view.showMessage(state.whyBlank());
            return;
        }
        List<SceneLayer> layers = new ArrayList<>(scene.layers());
        misses.misses().stream()
                .collect(Collectors.groupingBy(NearMisses.Miss::part))
                .forEach((part, pixels) -> layers.add(marks(part.quad(), pixels)));
        Drawing.Part part = caretPart(state);
        if (lit && part != null) {
            layers.add(silhouette(part));
        }
        view.show(new Scene(scene.width(), scene.height(), layers));
    }

    private static Quad marks(Quad quad, List<NearMisses.Miss> marked) {
        int[] pixels = new int[quad.width() * quad.height()];
        marked.forEach(miss -> pixels[(miss.y() - quad.y()) * quad.width() + miss.x() - quad.x()] = MARK);
        return over(quad, pixels);
    }

    /** It goes on top, so that a covered layer is seen too. */
    private static Quad silhouette(Drawing.Part part) {
        Quad quad = part.quad();
        int[] pixels = new int[quad.width() * quad.height()];
        Arrays.setAll(
                pixels,
                at -> part.paintedPixel(quad.x() + at % quad.width(), quad.y() + at / quad.width()) == 0 ? 0 : FLASH);
        return over(quad, pixels);
    }

    private static Quad over(Quad quad, int[] pixels) {
        return Sprite.of(PixelImage.wrap(quad.width(), quad.height(), pixels)).at(quad.x(), quad.y());
    }

    private void point(MouseEvent event) {
        Optional<Drawing.Part> part = partUnder(event);
        view.setCursor(part.isPresent() ? Cursor.HAND : null);
        pointedAt.set(Optional.ofNullable(view.frameProperty().get())
                .flatMap(frame -> misses.at(frame.sceneX(event.getX()), frame.sceneY(event.getY())))
                .map(NearMisses.Miss::describe)
                .or(() -> part.map(each -> each.piece().layer())
                        .map(layer -> layer.name() + " painted this pixel. Click to go to it."))
                .orElse(""));
    }

    private Optional<Drawing.Part> partUnder(MouseEvent event) {
        Frame frame = view.frameProperty().get();
        return state == null || frame == null
                ? Optional.empty()
                : Optional.ofNullable(drawingOf(state).partAt(frame.sceneX(event.getX()), frame.sceneY(event.getY())));
    }

    private static Drawing.@Nullable Part caretPart(SpriteTabState shown) {
        CaretLayer layer = shown.atCaret();
        return layer == null ? null : layer.part();
    }

    private static @Nullable Token caretToken(SpriteTabState shown) {
        CaretLayer layer = shown.atCaret();
        return layer == null ? null : layer.token();
    }
}
