package rawsmith.app.features.studio.sprite;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.features.studio.shared.Thumbnail;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.objects.graphics.layer.Individual;

/** The individuals of a shuffle, as many as fit side by side. Choosing one fills the form with it. */
final class CrowdRow extends HBox {
    private static final int LEAST_SIDE = 64;
    private static final int MOST_SIDE = 96;
    private static final int EXPORT_ROOM = 30;

    private final List<Button> buttons = new ArrayList<>();
    private List<SpriteTabState.Sample> crowd = List.of();
    private int side = LEAST_SIDE;

    CrowdRow(Consumer<Individual> adopt, Runnable export) {
        getStyleClass().add("crowd");
        setMinWidth(0);
        setPrefWidth(0);
        managedProperty().bind(visibleProperty());
        for (int i = 0; i < SpriteComposer.CROWD; i++) {
            int index = i;
            Button button = Icons.describe(new Button(null, new Thumbnail(side)), "Describe individual " + (index + 1));
            button.getStyleClass().add(Styles.FLAT);
            button.setOnAction(event -> adopt.accept(crowd.get(index).individual()));
            buttons.add(button);
        }
        getChildren().addAll(buttons);
        getChildren().add(Icons.button(Feather.GRID, "Export the whole crowd as a contact sheet", export));
        widthProperty().subscribe((before, width) -> Platform.runLater(this::fill));
    }

    void show(List<SpriteTabState.Sample> samples) {
        crowd = samples;
        setVisible(!samples.isEmpty());
        // Portraits get the room to be seen at their actual size.
        side = samples.stream().anyMatch(sample -> sample.still().height() > LEAST_SIDE) ? MOST_SIDE : LEAST_SIDE;
        fill();
    }

    private void fill() {
        int fitting = Math.min(crowd.size(), (int) ((getWidth() - EXPORT_ROOM) / (side + getSpacing())));
        for (int i = 0; i < buttons.size(); i++) {
            Thumbnail picture = (Thumbnail) buttons.get(i).getGraphic();
            picture.setSide(side);
            picture.show(i < fitting ? crowd.get(i).still() : null);
            ToolbarParts.setShown(buttons.get(i), i < fitting);
        }
    }
}
