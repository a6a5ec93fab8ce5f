package rawsmith.app.features.overview;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import org.abego.treelayout.Configuration;
import org.abego.treelayout.NodeExtentProvider;
import org.abego.treelayout.TreeLayout;
import org.abego.treelayout.util.DefaultConfiguration;
import org.abego.treelayout.util.DefaultTreeForTreeLayout;

/** Where the boxes of some trees go, as abego TreeLayout places them. The trees stand one below another. */
final class TreePlacement<T> {
    private static final double BETWEEN_LEVELS = 12;
    private static final double BETWEEN_BOXES = 4;
    private static final double BETWEEN_TREES = 10;

    private final Map<T, Bounds> places = new HashMap<>();
    private double width;
    private double height;

    TreePlacement(List<T> roots, Map<T, List<T>> branches, double boxWidth, ToDoubleFunction<T> boxHeight) {
        Map<T, Double> heights = new HashMap<>();
        NodeExtentProvider<T> sizes = new NodeExtentProvider<>() {
            @Override
            public double getWidth(T box) {
                return boxWidth;
            }

            @Override
            public double getHeight(T box) {
                return heights.computeIfAbsent(box, boxHeight::applyAsDouble);
            }
        };
        for (T root : roots) {
            DefaultTreeForTreeLayout<T> tree = new DefaultTreeForTreeLayout<>(root);
            addBelow(root, branches, tree);
            TreeLayout<T> layout = new TreeLayout<>(
                    tree,
                    sizes,
                    new DefaultConfiguration<>(BETWEEN_LEVELS, BETWEEN_BOXES, Configuration.Location.Left));
            double top = places.isEmpty() ? 0 : height + BETWEEN_TREES;
            for (Map.Entry<T, Rectangle2D.Double> box : layout.getNodeBounds().entrySet()) {
                Rectangle2D.Double place = box.getValue();
                places.put(box.getKey(), new BoundingBox(place.x, top + place.y, place.width, place.height));
                width = Math.max(width, place.x + place.width);
                height = Math.max(height, top + place.y + place.height);
            }
        }
    }

    private static <T> void addBelow(T parent, Map<T, List<T>> branches, DefaultTreeForTreeLayout<T> tree) {
        for (T child : branches.getOrDefault(parent, List.of())) {
            tree.addChild(parent, child);
            addBelow(child, branches, tree);
        }
    }

    Bounds of(T box) {
        return Objects.requireNonNull(places.get(box));
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }
}
