package rawsmith.app.features.studio.sprite;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.drawing.present.SceneView;
import rawsmith.app.drawing.scene.SceneBuilder;
import rawsmith.app.features.studio.image.ImageSet;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.shared.StudioTab;
import rawsmith.app.features.studio.shared.TokenLinks;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.objects.graphics.layer.LayerVisibility;
import rawsmith.render.scene.Scene;

/** The sprite at the caret as the game would put it together, with the form and the list that explain it. */
public final class SpriteTab implements StudioTab {
    private static final String HINT =
            "Put the caret on a sprite, in a layer set, or in a creature, plant or item that has graphics.";

    private final Studio studio;
    private final ImageSet images;
    private final SpriteViewModel model;

    private final VBox root = new VBox();
    private final VariantBox variants;
    private final Button shuffle = new Button("Shuffle", new FontIcon(Feather.SHUFFLE));
    private final Button reset;
    private final HBox bar;
    private final SceneView picture;
    private final CrowdRow crowd;
    private final Label caption = new Label();
    private final IndividualForm form;
    private final LayerList layers;
    private final TabPane details;
    private final SplitPane split;
    private Subscription following = Subscription.EMPTY;
    private boolean showing;

    public static void install(Studio studio) {
        studio.workbench().appearance().addStylesheet(SpriteTab.class, "sprite.css");
        studio.addTab("sprite", "Sprite", () -> new SpriteTab(studio));
    }

    private SpriteTab(Studio studio) {
        this.studio = studio;
        images = studio.images().newSet(this::redraw);
        model = new SpriteViewModel(
                studio.workbench().tasks(),
                () -> new SceneBuilder(
                        images::read, studio.glyphs().style().getValue().colors()));
        variants = new VariantBox(model);
        reset = Icons.button(Feather.ROTATE_CCW, "Back to a plain individual", model::reset);
        bar = ToolbarParts.bar(variants, shuffle, reset, studio.stampButton(), studio.exportButton());
        picture = new SceneView(studio.display(), "The sprite");
        crowd = new CrowdRow(studio.display(), model::describe);
        form = new IndividualForm(model);
        layers = new LayerList(token -> TokenLinks.reveal(studio.workbench(), token));
        details = new TabPane(new Tab("Individual", form), new Tab("Layers", layers));
        split = new SplitPane(picture);
        layOut();
        model.state().subscribe(this::show);
        studio.onWorkspaceClosed(() -> model.follow(null));
    }

    private void layOut() {
        root.getStyleClass().add("sprite-tab");
        HBox.setHgrow(variants, Priority.ALWAYS);
        Icons.describe(shuffle, "Show a row of possible individuals");
        shuffle.getStyleClass().addAll(Styles.FLAT, "shuffle");
        shuffle.setMinWidth(Region.USE_PREF_SIZE);
        shuffle.setOnAction(event -> model.shuffle());
        caption.getStyleClass().add("sprite-caption");
        caption.setTooltip(new Tooltip());
        caption.getTooltip().textProperty().bind(caption.textProperty());
        caption.visibleProperty().bind(caption.textProperty().isNotEmpty());
        caption.managedProperty().bind(caption.visibleProperty());
        picture.makeNavigable();
        picture.setMinSize(48, 48);
        details.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        details.getStyleClass().add(Styles.DENSE);
        details.setMinSize(0, 0);
        split.orientationProperty()
                .bind(Bindings.when(split.widthProperty().greaterThan(split.heightProperty()))
                        .then(Orientation.HORIZONTAL)
                        .otherwise(Orientation.VERTICAL));
        VBox.setVgrow(split, Priority.ALWAYS);
        root.getChildren().addAll(bar, split, caption, crowd);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void setShowing(boolean nowShowing) {
        showing = nowShowing;
        following.unsubscribe();
        if (showing) {
            following = studio.workbench().analyses().atCaret().subscribe(model::follow);
        } else {
            images.use(List.of());
        }
    }

    @Override
    public Optional<Export> export() {
        return Optional.ofNullable(model.state().get())
                .flatMap(shown -> Optional.ofNullable(shown.drawing().scene())
                        .map(scene -> new Export(shown.variant().fileName(), scene)));
    }

    private void redraw() {
        if (showing) {
            model.refresh();
        }
    }

    private void show(@Nullable SpriteTabState shown) {
        boolean layered = shown != null && shown.isLayered();
        images.use(shown != null && showing ? shown.images() : List.of());
        ToolbarParts.setShown(bar, shown != null);
        ToolbarParts.setShown(shuffle, layered);
        ToolbarParts.setShown(reset, layered);
        crowd.show(shown == null ? List.of() : shown.crowd());
        caption.setText(shown == null ? "" : caption(shown));
        if (!layered) {
            split.getItems().remove(details);
        } else if (!split.getItems().contains(details)) {
            split.getItems().add(details);
            split.setDividerPositions(0.36);
        }
        if (shown == null) {
            form.show(List.of());
            layers.show(List.of(), null);
            picture.showMessage(HINT);
            return;
        }
        variants.show(shown.variants(), shown.variant());
        form.show(shown.form());
        layers.show(shown.visibilities(), shown.atCaret());
        Scene scene = shown.drawing().scene();
        if (scene == null) {
            picture.showMessage(shown.whyBlank());
        } else {
            picture.show(scene);
        }
    }

    /** The fate of the layer at the caret, and what is missing from a picture that is there in part. */
    private static String caption(SpriteTabState shown) {
        List<String> sentences = new ArrayList<>();
        LayerVisibility visibility = shown.atCaret();
        if (visibility != null) {
            sentences.add(visibility.layer().name() + (visibility.isDrawn() ? " is " : " is not drawn: ")
                    + visibility.reason() + ".");
        }
        if (shown.drawing().scene() != null) {
            sentences.addAll(shown.drawing().troubles());
        }
        return String.join(" ", sentences);
    }
}
