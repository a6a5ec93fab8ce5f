package rawsmith.app.features.studio.map;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Spinner;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.drawing.present.SceneView;
import rawsmith.app.features.studio.grid.CellView;
import rawsmith.app.features.studio.room.RoomViewModel;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.shared.StudioTab;
import rawsmith.app.features.studio.shared.TokenLinks;
import rawsmith.app.features.studio.shared.ToolbarParts;
import rawsmith.app.features.studio.sheet.SheetCanvas;
import rawsmith.app.features.studio.sheet.SheetChooser;
import rawsmith.app.features.studio.sheet.SheetViewModel;
import rawsmith.app.features.studio.sheet.TransformBox;
import rawsmith.app.features.studio.tileset.GlyphStyleMenu;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.MenuItems;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.render.scene.Sheet;

/** The Map tab: a room that shows art in its surroundings, and layers above it to stamp tiles on. */
public final class MapTab implements StudioTab {
    private static final double MAP_SHARE = 0.5;
    private static final double SIDE_BY_SIDE_WIDTH = 760;
    private static final int USUAL_RATE = 6;
    private static final int FASTEST_RATE = 60;

    private final Studio studio;
    private final MapViewModel model;
    private final RoomViewModel room;
    private final MapCanvas canvas;
    private final VBox root;
    private final FrameTimer timer;
    private final BooleanProperty playing = new SimpleBooleanProperty(true);
    private final Spinner<Integer> rate = ToolbarParts.number(1, FASTEST_RATE, USUAL_RATE, "Frames a second");
    private boolean showing;

    private MapTab(Studio studio, SheetViewModel palette, ObservableValue<@Nullable Sheet> borrowed) {
        this.studio = studio;
        Workbench workbench = studio.workbench();
        model = new MapViewModel(palette, studio.images(), new StampKeeper(message -> workbench
                .notices()
                .show(Notice.warning(message))));
        room = new RoomViewModel(studio);
        canvas = new MapCanvas(studio.display(), model, token -> TokenLinks.reveal(workbench, token));
        workbench.project().workspaceSettings().subscribe(model::open);
        room.room().subscribe(model::setRoom);
        room.graphics().subscribe(graphics -> Optional.ofNullable(graphics).ifPresent(model::follow));
        room.look().subscribe((before, now) -> canvas.cells().view().fit());
        timer = new FrameTimer(model::nextFrame);
        SplitPane split = new SplitPane(canvas);
        VBox tools = new VBox(stampBar(), brushPane(palette));
        tools.setMinSize(0, 0);
        canvas.stamping().subscribe(on -> {
            if (on) {
                split.getItems().add(tools);
                split.setDividerPositions(MAP_SHARE);
            } else {
                split.getItems().remove(tools);
            }
        });
        split.orientationProperty()
                .bind(Bindings.when(split.widthProperty().greaterThan(SIDE_BY_SIDE_WIDTH))
                        .then(Orientation.HORIZONTAL)
                        .otherwise(Orientation.VERTICAL));
        VBox.setVgrow(split, Priority.ALWAYS);
        root = new VBox(mapBar(), split);
        root.getStyleClass().add("map-tab");
        borrowed.subscribe(cut -> {
            if (cut != null) {
                model.usePicture(cut);
                canvas.stamping().set(true);
                canvas.erasing().set(false);
            }
        });
        model.animated().subscribe(any -> keepTime());
        playing.subscribe(on -> keepTime());
        rate.valueProperty().subscribe(perSecond -> keepTime());
    }

    public static void install(Studio studio, SheetViewModel palette) {
        ObjectProperty<@Nullable Sheet> borrowed = new SimpleObjectProperty<>();
        PaneHandle pane = studio.addTab("map", "Map", () -> new MapTab(studio, palette, borrowed));
        Runnable stampPreview = () -> studio.withPicture(picture -> Futures.detach(
                PictureBrush.cut(studio.display(), picture.scene()).thenAccept(cut -> {
                    borrowed.set(cut);
                    pane.show();
                })));
        studio.workbench()
                .commands()
                .add(Command.of(
                        Studio.STAMP_COMMAND, MenuGroup.VIEW_PREVIEW, "Stamp This Preview on the Map", stampPreview));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void setShowing(boolean inSight) {
        showing = inSight;
        model.setActive(inSight);
        room.setActive(inSight);
        keepTime();
    }

    @Override
    public Optional<Export> export() {
        return model.cropped().map(scene -> new Export("map", scene));
    }

    private void keepTime() {
        timer.set(showing && playing.get() && model.animated().getValue(), rate.getValue());
    }

    private HBox mapBar() {
        ComboBox<RoomViewModel.DrawingStyle> look = ToolbarParts.choices(
                "How the scene is drawn",
                RoomViewModel.DrawingStyle::label,
                List.of(RoomViewModel.DrawingStyle.values()));
        look.setId("map-look");
        look.valueProperty().bindBidirectional(room.look());
        Button next = Icons.button(Feather.SHUFFLE, "Put other things in the room", room::nextTurn);
        next.setId("map-next");
        Node tileset = new GlyphStyleMenu(studio.glyphs());
        room.look().subscribe(chosen -> {
            canvas.setHint(
                    chosen == RoomViewModel.DrawingStyle.NONE
                            ? "Press Stamp, choose tiles, and put them here."
                            : "The room is drawn once a mod has loaded.");
            ToolbarParts.setShown(next, chosen != RoomViewModel.DrawingStyle.NONE);
            ToolbarParts.setShown(tileset, chosen == RoomViewModel.DrawingStyle.GLYPHS);
        });
        ToggleButton stamp = ToolbarParts.toggle(Feather.EDIT_2, "Stamp tiles on the map", canvas.stamping());
        stamp.setId("map-stamp");
        stamp.setText("Stamp");
        stamp.setMinWidth(Region.USE_PREF_SIZE);
        return ToolbarParts.bar(
                look,
                next,
                tileset,
                ToolbarParts.stretched(new Region()),
                stamp,
                ToolbarParts.zoom(canvas.cells().view()),
                studio.exportButton());
    }

    private HBox stampBar() {
        ComboBox<Integer> layer = ToolbarParts.choices(
                "The layer to change; 1 is at the bottom",
                index -> "Layer " + (index + 1),
                IntStream.range(0, TileMap.LAYERS).boxed().toList());
        layer.setId("map-layer");
        layer.valueProperty().bindBidirectional(model.layer());
        MenuButton fill = new MenuButton("Fill");
        fill.getStyleClass().add(Styles.FLAT);
        fill.getItems()
                .addAll(
                        MenuItems.plain("Fill the Layer with the Brush", model::fillWithBrush),
                        MenuItems.plain("Fill the Layer with the Whole Sheet", model::fillWithSheet),
                        MenuItems.plain("Clear the Layer", model::clearLayer),
                        MenuItems.plain("Clear All Layers", model::clearAll));
        Button undo = Icons.button(Feather.CORNER_UP_LEFT, "Undo the last change to the map", model::undo);
        undo.setId("map-undo");
        return ToolbarParts.bar(
                layer,
                fill,
                ToolbarParts.toggle(Feather.DELETE, "Erase instead of stamping", canvas.erasing()),
                undo,
                ToolbarParts.stretched(new Region()),
                ToolbarParts.toggle(Feather.GRID, "Grid", canvas.cells().gridShownProperty()));
    }

    private Node brushPane(SheetViewModel palette) {
        CellView tiles = new SheetCanvas(studio.display(), "map-palette", palette, pick -> {
                    model.usePalette();
                    canvas.erasing().set(false);
                })
                .cells();
        VBox.setVgrow(tiles, Priority.ALWAYS);
        Button whole = Icons.button(Feather.MAXIMIZE, "Fill the layer with the whole sheet", model::fillWithSheet);
        whole.setId("fill-with-sheet");
        VBox sheet = new VBox(
                ToolbarParts.bar(ToolbarParts.stretched(new SheetChooser(studio.workbench(), palette)), whole), tiles);
        HBox pane = new HBox(ToolbarParts.stretched(sheet), brushOptions(palette));
        pane.getStyleClass().add("brush-pane");
        VBox.setVgrow(pane, Priority.ALWAYS);
        return pane;
    }

    private Node brushOptions(SheetViewModel palette) {
        SceneView preview = new SceneView(studio.display(), "The brush");
        model.brushScene().subscribe(scene -> {
            if (scene == null) {
                preview.showMessage("");
            } else {
                preview.show(scene);
            }
        });
        VBox.setVgrow(preview, Priority.ALWAYS);
        ComboBox<StampAnimation> animation = ToolbarParts.choices(
                "What the stamped cells play", StampAnimation::label, List.of(StampAnimation.values()));
        animation.setId("map-animation");
        animation.valueProperty().bindBidirectional(model.animation());
        ToggleButton play = ToolbarParts.toggle(Feather.PLAY, "Play or pause", playing);
        play.setId("map-play");
        HBox clock = ToolbarParts.bar(play, rate, new Label("a second"));
        model.animated().subscribe(any -> ToolbarParts.setShown(clock, any));
        VBox options = new VBox(
                ToolbarParts.bar(
                        ToolbarParts.stretched(TransformBox.of(palette.transform())),
                        new TintMenu(studio.glyphs().style(), model.tint())),
                ToolbarParts.bar(ToolbarParts.stretched(animation)),
                clock,
                preview);
        options.getStyleClass().add("brush-options");
        return options;
    }
}
