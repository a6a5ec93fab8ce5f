package rawsmith.app.features.overview;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.HLineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.VLineTo;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.overview.content.OverviewPart.Box;
import rawsmith.parser.editing.overview.content.OverviewPart.Diagram;

/** Trees of boxes that grow from left to right. */
final class BoxDiagram extends Region {
    private static final double BOX_WIDTH = 122;
    private static final int MOST_BOXES = 400;

    private final PhraseLinks links;
    private final Map<Region, List<Region>> branches = new LinkedHashMap<>();
    private final List<Region> roots;
    private final Path lines = new Path();
    private @Nullable TreePlacement<Region> placement;
    private boolean cut;

    private BoxDiagram(Diagram diagram, PhraseLinks links) {
        this.links = links;
        getStyleClass().add("overview-diagram");
        lines.getStyleClass().add("overview-lines");
        lines.setManaged(false);
        getChildren().add(lines);
        roots = add(diagram.roots());
    }

    /** As tall as it needs. What is too wide for the tab is reached by dragging, or with a scroll bar. */
    static Node scrolling(Diagram diagram, PhraseLinks links) {
        BoxDiagram boxes = new BoxDiagram(diagram, links);
        ScrollPane scroller = new ScrollPane(boxes);
        scroller.getStyleClass().add("overview-diagram-scroller");
        scroller.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setFitToHeight(true);
        scroller.setPannable(true);
        scroller.setMinHeight(Region.USE_PREF_SIZE);
        Node wide = note("It goes on to the right: drag it, or enlarge the tab.");
        wide.visibleProperty()
                .bind(boxes.widthProperty().greaterThan(scroller.widthProperty().add(1)));
        wide.managedProperty().bind(wide.visibleProperty());
        VBox whole = new VBox(4, wide, scroller);
        if (boxes.cut) {
            whole.getChildren()
                    .add(0, note("Only " + MOST_BOXES + " boxes are drawn. \"rawsmith explain\" prints them all."));
        }
        return whole;
    }

    private static Node note(String words) {
        TextFlow note = new TextFlow(PhraseLinks.plain(words));
        note.getStyleClass().add("overview-note");
        return note;
    }

    private List<Region> add(List<Box> boxes) {
        List<Region> nodes = new ArrayList<>();
        for (Box box : boxes) {
            if (branches.size() == MOST_BOXES) {
                cut = true;
                break;
            }
            Region node = nodeOf(box);
            nodes.add(node);
            getChildren().add(node);
            branches.put(node, List.of());
            branches.put(node, add(box.children()));
        }
        return nodes;
    }

    private Region nodeOf(Box box) {
        TextFlow name = new TextFlow(links.text(box.name()));
        name.getStyleClass().add("overview-box-name");
        VBox node = new VBox(name);
        node.getStyleClass().add("overview-box");
        if (box.deadEnd()) {
            node.getStyleClass().add("overview-dead-end");
            name.getChildren().add(0, PhraseLinks.plain("Dead end: "));
        }
        if (!box.details().isEmpty()) {
            TextFlow details = links.flow(List.of(), box.details());
            details.getStyleClass().add("overview-box-details");
            node.getChildren().add(details);
        }
        return node;
    }

    private TreePlacement<Region> placement() {
        if (placement == null) {
            placement = new TreePlacement<>(roots, branches, BOX_WIDTH, box -> snapSizeY(box.prefHeight(BOX_WIDTH)));
        }
        return placement;
    }

    @Override
    public void requestLayout() {
        placement = null;
        super.requestLayout();
    }

    @Override
    protected double computePrefWidth(double height) {
        return placement().width() + snappedLeftInset() + snappedRightInset();
    }

    @Override
    protected double computePrefHeight(double width) {
        return placement().height() + snappedTopInset() + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        TreePlacement<Region> places = placement();
        for (Region box : branches.keySet()) {
            Bounds place = places.of(box);
            box.resizeRelocate(
                    snapPositionX(place.getMinX() + snappedLeftInset()),
                    snapPositionY(place.getMinY() + snappedTopInset()),
                    place.getWidth(),
                    place.getHeight());
        }
        List<PathElement> elbows = new ArrayList<>();
        branches.forEach((parent, children) -> {
            double from = parent.getLayoutX() + parent.getWidth();
            for (Region child : children) {
                double bend = Math.floor((from + child.getLayoutX()) / 2) + 0.5;
                elbows.addAll(List.of(
                        new MoveTo(from, middle(parent)),
                        new HLineTo(bend),
                        new VLineTo(middle(child)),
                        new HLineTo(child.getLayoutX())));
            }
        });
        lines.getElements().setAll(elbows);
    }

    // A line one pixel wide is sharp only on the middle of a pixel.
    private static double middle(Region box) {
        return Math.floor(box.getLayoutY() + box.getHeight() / 2) + 0.5;
    }
}
