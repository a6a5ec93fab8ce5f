package rawsmith.app.features.studio.sprite;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.features.studio.image.ImageSet;
import rawsmith.app.features.studio.shared.ContactSheet;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.shared.StudioTab;
import rawsmith.app.features.studio.shared.TokenLinks;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.syntax.Token;

/** The sprite at the caret as the game would put it together, with the form and the lists that explain it. */
public final class SpriteTab implements StudioTab {
    private static final String HINT =
            "Put the caret on a sprite, in a layer set, or in a creature, plant or item that has graphics.";

    /** Of the usual pane, just enough for a portrait at twice its size. */
    private static final double PICTURE_SHARE = 0.52;

    private static final int CROWD_COLUMNS = 6;

    private final Studio studio;
    private final ImageSet images;
    private final SpriteViewModel model;

    private final VBox root = new VBox();
    private final VariantBox variants;
    private final Button shuffle = new Button("Shuffle", new FontIcon(Feather.SHUFFLE));
    private final HBox bar;
    private final FigureView figure;
    private final CrowdRow crowd;
    private final SpriteCaption caption;
    private final IndividualForm form;
    private final LayerList layers;
    private final MaterialList materials;
    private final PaletteView palette;
    private final DetailSwitch details = new DetailSwitch();
    private final StackPane detail = new StackPane();
    private final HBox layerTools;
    private final HBox detailBar;
    private final SplitPane split;
    private Subscription following = Subscription.EMPTY;
    private boolean showing;

    public static void install(Studio studio) {
        studio.addTab("sprite", "Sprite", () -> new SpriteTab(studio));
    }

    private SpriteTab(Studio studio) {
        this.studio = studio;
        images = studio.images().newSet(this::redraw);
        model = new SpriteViewModel(
                studio.workbench().tasks(),
                images::read,
                () -> studio.glyphs().style().getValue().colors());
        variants = new VariantBox(model);
        bar = ToolbarParts.bar(variants, shuffle, studio.stampButton(), studio.exportButton());
        figure = new FigureView(studio.display(), token -> {
            model.keepIndividual();
            reveal(token);
        });
        crowd = new CrowdRow(model::describe, this::exportCrowd);
        caption = new SpriteCaption(figure.pointedAt(), model::showLayer, this::reveal);
        form = new IndividualForm(model);
        layers = new LayerList(this::reveal);
        materials = new MaterialList(model::makeOf);
        palette = new PaletteView(model::recolor);
        layerTools = new HBox(
                ToolbarParts.toggle(Feather.ZAP, "Flash the layer at the caret", figure.flashing()),
                ToolbarParts.toggle(Feather.CROSSHAIR, "Isolate the layer at the caret", figure.isolating()),
                Icons.button(Feather.ROTATE_CCW, "Back to a plain individual", model::reset));
        detailBar = ToolbarParts.bar(layerTools, ToolbarParts.stretched(new Region()), details);
        split = new SplitPane(figure.view());
        layOut();
        model.state().subscribe(this::show);
        details.shown().subscribe(this::showDetail);
        Stream.of(figure.isolating(), palette.marking(), palette.chosen())
                .forEach(input -> input.subscribe((before, now) -> showFigure()));
        studio.onWorkspaceClosed(() -> model.follow(null));
    }

    private void layOut() {
        root.getStyleClass().add("sprite-tab");
        HBox.setHgrow(variants, Priority.ALWAYS);
        Icons.describe(shuffle, "Show a row of possible individuals");
        shuffle.getStyleClass().addAll(Styles.FLAT, "shuffle");
        shuffle.setMinWidth(Region.USE_PREF_SIZE);
        shuffle.setOnAction(event -> model.shuffle());
        details.add("Individual", form);
        details.add("Layers", layers);
        details.add("Material", materials);
        details.add("Palette", palette);
        detail.setMinSize(0, 0);
        detailBar.getStyleClass().add("detail-bar");
        // By the whole tab, so that a crowd coming or going does not turn the split.
        split.orientationProperty()
                .bind(Bindings.when(root.widthProperty().multiply(1.25).greaterThan(root.heightProperty()))
                        .then(Orientation.HORIZONTAL)
                        .otherwise(Orientation.VERTICAL));
        split.setPrefHeight(0);
        VBox.setVgrow(split, Priority.ALWAYS);
        root.getChildren().addAll(bar, detailBar, split, caption, crowd);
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
            model.imagesChanged();
        } else {
            images.use(List.of());
        }
    }

    @Override
    public Optional<Export> export() {
        return Optional.ofNullable(model.state().get())
                .flatMap(shown -> Optional.ofNullable(figure.drawingOf(shown).scene())
                        .map(scene -> new Export(shown.variant().fileName(), scene)));
    }

    private void exportCrowd() {
        SpriteTabState shown = model.state().get();
        if (shown != null) {
            studio.export(new Export(
                    shown.variant().fileName() + "_crowd",
                    ContactSheet.grid(
                            shown.crowd().stream()
                                    .map(SpriteTabState.Sample::still)
                                    .toList(),
                            CROWD_COLUMNS)));
        }
    }

    private void reveal(Token token) {
        TokenLinks.reveal(studio.workbench(), token);
    }

    private void redraw() {
        if (showing) {
            model.imagesChanged();
        }
    }

    private void show(@Nullable SpriteTabState shown) {
        boolean layered = shown != null && shown.isLayered();
        List<Node> offered = shown == null ? List.of() : detailsOf(shown);
        images.use(shown != null && showing ? shown.images() : List.of());
        ToolbarParts.setShown(bar, shown != null);
        ToolbarParts.setShown(shuffle, layered);
        ToolbarParts.setShown(layerTools, layered);
        ToolbarParts.setShown(detailBar, !offered.isEmpty());
        crowd.show(shown == null ? List.of() : shown.crowd());
        caption.show(shown);
        palette.show(shown);
        details.offer(offered);
        if (shown == null) {
            form.show(List.of());
            layers.show(List.of(), null);
        } else {
            CaretLayer atCaret = shown.atCaret();
            variants.show(shown.variants(), shown.variant());
            form.show(shown.form());
            layers.show(shown.visibilities(), atCaret == null ? null : atCaret.visibility());
            materials.show(shown.materials(), shown.wishes().material());
            if (!shown.caretPalette().isEmpty()) {
                details.show(palette);
            }
        }
        showFigure();
    }

    private List<Node> detailsOf(SpriteTabState shown) {
        List<Node> offered = new ArrayList<>(shown.isLayered() ? List.of(form, layers) : List.of());
        if (!shown.materials().isEmpty()) {
            offered.add(materials);
        }
        if (!shown.palettes().isEmpty()) {
            offered.add(palette);
        }
        return offered;
    }

    private void showDetail(@Nullable Node chosen) {
        detail.getChildren().setAll(chosen == null ? List.of() : List.of(chosen));
        if (chosen == null) {
            split.getItems().remove(detail);
        } else if (!split.getItems().contains(detail)) {
            split.getItems().add(detail);
            split.setDividerPositions(PICTURE_SHARE);
        }
        showFigure();
    }

    private void showFigure() {
        SpriteTabState shown = model.state().get();
        ShownPalette chosen = palette.chosen().get();
        if (shown == null) {
            figure.showMessage(HINT);
            return;
        }
        NearMisses misses = chosen != null && palette.equals(details.shown().get())
                ? NearMisses.find(figure.drawingOf(shown), chosen, shown.palettes())
                : NearMisses.NONE;
        palette.showMisses(misses.misses().size());
        figure.show(shown, palette.marking().get() ? misses : NearMisses.NONE);
    }
}
