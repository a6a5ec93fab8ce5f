package rawsmith.app.features.studio.sheet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Polyline;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.drawing.present.Frame;
import rawsmith.app.drawing.present.SceneView;
import rawsmith.render.scene.Area;
import rawsmith.render.scene.Corner;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Sprite;

/** The chosen tile, large, with its two triangles and at each corner its vertices' numbers and UV pair. */
final class QuadView extends StackPane {
    private static final double LABEL_GAP = 4;

    private final SceneView view;
    private final Polyline triangles = new Polyline();
    private final Map<Corner, Label> labels = new EnumMap<>(Corner.class);

    QuadView(Display display) {
        view = new SceneView(display, "The chosen tile");
        view.setId("chosen-tile");
        triangles.setManaged(false);
        triangles.getStyleClass().add("quad-triangles");
        view.overlay().getChildren().add(triangles);
        view.frameProperty().subscribe(this::outline);
        getStyleClass().add("quad-view");
        StackPane inset = new StackPane(view);
        inset.getStyleClass().add("quad-picture");
        getChildren().add(inset);
        addLabel(Corner.UPPER_LEFT, Pos.TOP_LEFT);
        addLabel(Corner.UPPER_RIGHT, Pos.TOP_RIGHT);
        addLabel(Corner.LOWER_LEFT, Pos.BOTTOM_LEFT);
        addLabel(Corner.LOWER_RIGHT, Pos.BOTTOM_RIGHT);
    }

    void show(Sprite sprite) {
        view.show(Scene.of(sprite));
        labels.forEach((corner, label) -> {
            int first = Corner.VERTICES.indexOf(corner);
            int last = Corner.VERTICES.lastIndexOf(corner);
            label.setText((first + 1) + (last == first ? "" : "+" + (last + 1)) + ": " + UvText.brief(sprite, first));
        });
    }

    void clear() {
        view.showMessage("");
        labels.values().forEach(label -> label.setText(""));
    }

    private void addLabel(Corner corner, Pos position) {
        Label label = new Label();
        label.getStyleClass().add("uv");
        StackPane.setAlignment(label, position);
        labels.put(corner, label);
        getChildren().add(label);
    }

    private void outline(@Nullable Frame frame) {
        List<Double> points = new ArrayList<>();
        if (frame != null) {
            Rectangle2D quad = frame.local(
                    new Area(0, 0, frame.scene().width(), frame.scene().height()));
            double gap = Math.max(0, Math.floor(quad.getMinY()) - LABEL_GAP);
            labels.forEach((corner, label) -> label.setTranslateY(corner.y() == 0 ? gap : -gap));
            for (Corner corner : List.of(
                    Corner.UPPER_RIGHT,
                    Corner.UPPER_LEFT,
                    Corner.LOWER_LEFT,
                    Corner.UPPER_RIGHT,
                    Corner.LOWER_RIGHT,
                    Corner.LOWER_LEFT)) {
                points.add(quad.getMinX() + corner.x() * quad.getWidth());
                points.add(quad.getMinY() + corner.y() * quad.getHeight());
            }
        }
        triangles.getPoints().setAll(points);
    }
}
