package rawsmith.app.features.studio.sprite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.parser.syntax.Token;

/** The words under the picture: the fate of the layer at the caret, what is missing, or what the mouse is on. */
final class SpriteCaption extends HBox {
    private final StringProperty standing = new SimpleStringProperty("");
    private final Hyperlink link = new Hyperlink();
    private final Tooltip whole = new Tooltip();
    private final Runnable showLayer;
    private final Consumer<Token> reveal;

    SpriteCaption(ReadOnlyStringProperty pointedAt, Runnable showLayer, Consumer<Token> reveal) {
        this.showLayer = showLayer;
        this.reveal = reveal;
        Label text = new Label();
        text.getStyleClass().add("sprite-caption");
        text.textProperty().bind(standing);
        text.visibleProperty().bind(pointedAt.isEmpty());
        // It lies over the other, so that pointing at the picture never moves it.
        Label passing = new Label();
        passing.getStyleClass().add("pixel-caption");
        passing.textProperty().bind(pointedAt);
        passing.setMouseTransparent(true);
        StackPane words = new StackPane(text, passing);
        words.setAlignment(Pos.CENTER_LEFT);

        whole.setWrapText(true);
        whole.setMaxWidth(480);
        text.setTooltip(whole);
        link.setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("caption-row");
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(ToolbarParts.stretched(words), link);
    }

    void show(@Nullable SpriteTabState shown) {
        CaretLayer layer = shown == null ? null : shown.atCaret();
        List<String> sentences = new ArrayList<>(layer == null ? List.of() : List.of(layer.sentence()));
        if (shown != null && shown.drawing().scene() != null) {
            List<String> troubles = shown.drawing().troubles();
            troubles.stream().findFirst().ifPresent(sentences::add);
            if (troubles.size() > 1) {
                sentences.add("(" + (troubles.size() - 1) + " more)");
            }
        }
        standing.set(String.join(" ", sentences));
        whole.setText(
                shown == null || shown.drawing().troubles().size() < 2
                        ? standing.get()
                        : String.join("\n", shown.drawing().troubles()));
        // It keeps its room wherever it may have something to say, so that the picture does not jump.
        ToolbarParts.setShown(
                this, shown != null && (shown.isLayered() || !shown.palettes().isEmpty() || !sentences.isEmpty()));
        ToolbarParts.setShown(link, layer != null && !layer.visibility().isDrawn());
        Token obstacle = layer == null ? null : layer.obstacle();
        link.setText(obstacle == null ? "Show it" : "Go there");
        link.setOnAction(event -> {
            link.setVisited(false);
            if (obstacle == null) {
                showLayer.run();
            } else {
                reveal.accept(obstacle);
            }
        });
    }
}
