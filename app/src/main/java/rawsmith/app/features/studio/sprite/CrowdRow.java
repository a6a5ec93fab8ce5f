package rawsmith.app.features.studio.sprite;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.features.studio.shared.Thumbnail;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.objects.graphics.layer.Individual;

/** The individuals of a shuffle, side by side. Choosing one fills the form with it. */
final class CrowdRow extends HBox {
    private static final int SIDE = 64;

    private final List<Thumbnail> pictures = new ArrayList<>();
    private List<SpriteTabState.Sample> crowd = List.of();

    CrowdRow(Display display, Consumer<Individual> adopt) {
        getStyleClass().add("crowd");
        setMinWidth(0);
        managedProperty().bind(visibleProperty());
        for (int i = 0; i < SpriteViewModel.CROWD; i++) {
            int index = i;
            Thumbnail picture = new Thumbnail(display, SIDE);
            Button button = Icons.describe(new Button(null, picture), "Describe individual " + (index + 1));
            button.getStyleClass().add(Styles.FLAT);
            button.setOnAction(event -> adopt.accept(crowd.get(index).individual()));
            // As many as fit.
            button.visibleProperty().bind(widthProperty().greaterThanOrEqualTo((index + 1) * (SIDE + 2)));
            button.managedProperty().bind(button.visibleProperty());
            pictures.add(picture);
            getChildren().add(button);
        }
    }

    void show(List<SpriteTabState.Sample> samples) {
        crowd = samples;
        setVisible(!samples.isEmpty());
        for (int i = 0; i < pictures.size(); i++) {
            pictures.get(i).show(i < samples.size() ? samples.get(i).drawing().scene() : null);
        }
    }
}
