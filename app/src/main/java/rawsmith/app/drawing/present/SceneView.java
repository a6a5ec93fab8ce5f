package rawsmith.app.drawing.present;

import java.util.Objects;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import rawsmith.render.scene.Area;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Zoom;

/**
 * Shows a scene over a checkerboard, fitted to the view unless it has been zoomed. It draws only when its picture has
 * changed, and holds nothing on the render thread while it is outside a window.
 */
public final class SceneView extends Region {

    private final Display display;
    private final Camera camera = new Camera();
    private final BackdropStyle style = new BackdropStyle(this::requestLayout);
    private final Pane overlay = new Pane();
    private final Label message = new Label();
    private final Rectangle clip = new Rectangle();
    private final ReadOnlyObjectWrapper<@Nullable Frame> frame = new ReadOnlyObjectWrapper<>();
    private final ObservableValue<Number> outputScale = sceneProperty()
            .flatMap(javafx.scene.Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0);
    private @Nullable Scene shown;
    private @Nullable Surface surface;
    private @Nullable Surface outgoing;
    private @Nullable Frame requested;
    private @Nullable Area toReveal;
    private boolean drawing;

    public SceneView(Display display, String accessibleName) {
        this.display = display;
        getStyleClass().add("scene-view");
        getStylesheets()
                .add(Objects.requireNonNull(SceneView.class.getResource("present.css"))
                        .toExternalForm());
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(accessibleName);
        setClip(clip);
        overlay.setMouseTransparent(true);
        message.getStyleClass().add("message");
        getChildren().addAll(style, overlay, message);
        outputScale.addListener((property, before, after) -> requestLayout());
        sceneProperty().addListener((property, before, after) -> followWindow());
    }

    /** Lets the user zoom and pan with the wheel, the middle or right button, and the keyboard. */
    public void makeNavigable() {
        new ViewGestures(this).install();
    }

    /** Shows a scene, keeping the zoom and position. */
    public void show(Scene scene) {
        set(scene, "");
    }

    /** Shows a hint or a problem in place of a picture. */
    public void showMessage(String text) {
        set(null, text);
    }

    /** The scene last given, or null if a message shows. */
    public @Nullable Scene shown() {
        return shown;
    }

    /** For tests. */
    public String message() {
        return message.getText();
    }

    /** What is on the screen now. Marks in the {@link #overlay()} follow it, so that they move with the picture. */
    public ReadOnlyObjectProperty<@Nullable Frame> frameProperty() {
        return frame.getReadOnlyProperty();
    }

    /** A pane above the picture for unmanaged marks. It takes no mouse events. */
    public Pane overlay() {
        return overlay;
    }

    public Zoom zoom() {
        return camera.zoom();
    }

    public void fit() {
        camera.fit();
        requestLayout();
    }

    /** Makes fitting about one part of the scene, such as the room on the map; null for all of it. */
    public void setSubject(@Nullable Area part) {
        camera.setSubject(part);
        requestLayout();
    }

    /** Zooms about the middle of the view. */
    public void zoomTo(Zoom zoom) {
        zoomTo(zoom, getWidth() / 2, getHeight() / 2);
    }

    /** Scrolls, if need be, to part of the scene. */
    public void reveal(Area area) {
        toReveal = area;
        requestLayout();
    }

    void zoomTo(Zoom zoom, double x, double y) {
        camera.zoomTo(zoom, x * scale(), y * scale());
        requestLayout();
    }

    /** For tests. */
    boolean isSettled() {
        return !drawing && !isNeedsLayout();
    }

    void pan(double right, double down) {
        camera.pan((int) Math.round(right * scale()), (int) Math.round(down * scale()));
        requestLayout();
    }

    /** Closes the surface, but leaves its picture until the next one has drawn, so that the view does not blink. */
    void replaceSurface() {
        if (surface != null) {
            display.close(surface);
            if (outgoing == null) {
                outgoing = surface;
            } else {
                getChildren().remove(surface.node());
            }
        }
        surface = null;
        requested = null;
        requestLayout();
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        drawIfChanged();
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
        getChildren().forEach(child -> child.resizeRelocate(0, 0, getWidth(), getHeight()));
    }

    private void set(@Nullable Scene scene, String text) {
        shown = scene;
        message.setText(text);
        message.setVisible(scene == null);
        overlay.setVisible(scene != null);
        if (scene == null) {
            dropSurface();
            display.tidyLater();
        }
        requestLayout();
    }

    /** Lets go of the surface and its picture; the next layout makes another if there is something to show. */
    private void dropSurface() {
        replaceSurface();
        removeOutgoing();
        frame.set(null);
    }

    private void removeOutgoing() {
        if (outgoing != null) {
            getChildren().remove(outgoing.node());
            outgoing = null;
        }
    }

    private void followWindow() {
        if (getScene() == null) {
            dropSurface();
            display.remove(this);
        } else {
            display.add(this);
        }
    }

    private double scale() {
        return outputScale.getValue().doubleValue();
    }

    private void drawIfChanged() {
        if (shown == null || drawing || getScene() == null || getWidth() < 1 || getHeight() < 1) {
            return;
        }
        Frame next = aim(shown);
        if (toReveal != null) {
            camera.reveal(toReveal);
            toReveal = null;
            next = aim(shown);
        }
        if (surface == null) {
            surface = display.newSurface();
            if (surface == null) {
                return;
            }
            getChildren().add(0, surface.node());
        }
        if (!next.equals(requested)) {
            draw(surface, next);
        }
    }

    private Frame aim(Scene scene) {
        double scale = scale();
        int width = (int) Math.ceil(getWidth() * scale);
        int height = (int) Math.ceil(getHeight() * scale);
        return new Frame(scene, camera.aim(scene, width, height, Frame.margin(scale), style.backdrop(scale)), scale);
    }

    /** One frame at a time: changes made meanwhile are drawn together afterwards. */
    private void draw(Surface target, Frame next) {
        requested = next;
        drawing = true;
        display.draw(target, next, () -> {
            drawing = false;
            if (target.equals(surface)) {
                removeOutgoing();
                frame.set(next);
            }
            requestLayout();
        });
    }
}
