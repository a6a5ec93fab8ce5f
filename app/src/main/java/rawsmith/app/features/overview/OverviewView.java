package rawsmith.app.features.overview;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.overview.OverviewViewModel.Shown;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.parser.editing.overview.content.Overview;

/** The Overview tab. A section that reads as it did is kept, so that typing neither scrolls nor redraws it. */
final class OverviewView extends BorderPane {
    private static final String HINT =
            "Put the caret in a creature, material, item, reaction, entity, plant or interaction to see it in a player's terms.";
    private static final String HOW_TO_FOLLOW = "Click a fact to go to the line that causes it.";

    private final Label hint = new Label(HINT);
    private final Label source = new Label(HOW_TO_FOLLOW);
    private final VBox title = new VBox();
    private final VBox page = new VBox();
    private final ScrollPane scroller = new ScrollPane(page);
    private final HBox heading;
    private final OverviewSprite sprite;
    private final PhraseLinks links;
    private Map<Overview.Section, Node> sections = Map.of();
    private String subject = "";

    OverviewView(Studio studio, OverviewViewModel model) {
        setId("overview");
        setMinSize(0, 0);
        hint.getStyleClass().add("hint");
        source.getStyleClass().add("overview-source");
        source.setMaxWidth(Double.MAX_VALUE);
        page.getStyleClass().add("overview-page");
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        links = new PhraseLinks(
                model, words -> source.setText(words.isEmpty() ? HOW_TO_FOLLOW : words), this::bringIntoSight);
        sprite = new OverviewSprite(studio, links);
        heading = new HBox(sprite, title);
        heading.getStyleClass().add("overview-heading");
        HBox.setHgrow(title, Priority.ALWAYS);
        title.setAlignment(Pos.CENTER_LEFT);
        model.shown().subscribe(this::show);
    }

    private void show(@Nullable Shown shown) {
        sprite.show(shown);
        if (shown == null) {
            sections = Map.of();
            page.getChildren().clear();
            title.getChildren().clear();
            setCenter(hint);
            setBottom(null);
            return;
        }
        Text name = links.text(shown.overview().title());
        name.getStyleClass().add("overview-title");
        Label id = new Label(shown.subject().label());
        id.getStyleClass().add("overview-id");
        title.getChildren().setAll(new TextFlow(name), id);
        Map<Overview.Section, Node> next = new HashMap<>();
        List<Node> nodes = new ArrayList<>(List.of(heading));
        for (Overview.Section section : shown.overview().sections()) {
            // Two sections can be equal, as when two materials carry one template's syndrome.
            if (!next.containsKey(section)) {
                Node node = sections.containsKey(section) ? sections.get(section) : build(section);
                next.put(section, node);
                nodes.add(node);
            }
        }
        sections = next;
        if (!nodes.equals(page.getChildren())) {
            page.getChildren().setAll(nodes);
        }
        if (!shown.subject().label().equals(subject)) {
            subject = shown.subject().label();
            scroller.setVvalue(0);
        }
        setCenter(scroller);
        setBottom(source);
    }

    private Node build(Overview.Section section) {
        VBox box = new VBox();
        box.getStyleClass().add("overview-section");
        if (!section.title().isEmpty()) {
            Label label = new Label(section.title());
            label.getStyleClass().add("overview-section-title");
            label.setMaxWidth(Double.MAX_VALUE);
            box.getChildren().add(label);
        }
        section.parts().forEach(part -> box.getChildren().add(new PartViews(links).of(part)));
        return box;
    }

    private void bringIntoSight(Node node) {
        Bounds bounds = page.sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double view = scroller.getViewportBounds().getHeight();
        double travel = page.getHeight() - view;
        double top = scroller.getVvalue() * travel;
        if (travel > 0 && (bounds.getMinY() < top || bounds.getMaxY() > top + view)) {
            scroller.setVvalue(Math.max(0, Math.min(1, (bounds.getMinY() - view / 2) / travel)));
        }
    }
}
