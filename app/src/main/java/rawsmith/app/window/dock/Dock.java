package rawsmith.app.window.dock;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.base.store.Settings;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.Panes;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.Remembered;

/**
 * The panes around the editor. The right side runs the whole height, since a preview above an inspector needs all of a
 * small screen.
 */
public final class Dock implements Panes {
    private final Map<PaneArea, DockArea> areas = new EnumMap<>(PaneArea.class);
    private final BooleanProperty starting = new SimpleBooleanProperty(true);
    private final List<Runnable> resets = new ArrayList<>();
    private final Settings settings;
    private final Commands commands;
    private final Notices notices;
    private final EditorCover cover;
    private final StackPane work;
    private final VBox column;
    private final Region view;
    private boolean hasPreviewButtons;

    public Dock(Node editors, Settings settings, Commands commands, Notices notices) {
        this.settings = settings;
        this.commands = commands;
        this.notices = notices;
        for (PaneArea area : PaneArea.values()) {
            areas.put(area, new DockArea(area, settings, starting));
        }
        Node left = new Splitter(area(PaneArea.FILES), area(PaneArea.LEFT), Side.BOTTOM, share("outline", 0.42));
        cover = new EditorCover(editors, area(PaneArea.PREVIEW));
        StackPane right = new StackPane();
        Node previewAndInspector =
                new Splitter(cover.home(), area(PaneArea.INSPECTOR), Side.BOTTOM, share("inspector", 0.38));
        right.getChildren().add(previewAndInspector);
        right.visibleProperty()
                .bind(previewAndInspector.visibleProperty().and(cover.covered().not()));
        Node top = new Splitter(cover, left, Side.LEFT, share("left", 0.26));
        work = new StackPane(new Splitter(top, area(PaneArea.BOTTOM), Side.BOTTOM, share("bottom", 0.25)));
        VBox.setVgrow(work, Priority.ALWAYS);
        work.setMinSize(0, 0);
        work.setPrefSize(0, 0);
        column = new VBox(work);
        view = new Splitter(column, right, Side.RIGHT, share("right", 0.31));
        addToggle("left", "Left Side", "Shortcut+B", area(PaneArea.FILES), area(PaneArea.LEFT));
        addToggle("bottom", "Bottom", "Shortcut+J", area(PaneArea.BOTTOM));
        addToggle("right", "Right Side", "Shortcut+Alt+B", area(PaneArea.PREVIEW), area(PaneArea.INSPECTOR));
        commands.add(Command.of("view.reset", MenuGroup.VIEW_AREAS, "Reset Layout", this::reset));
        addPreviewCommands();
    }

    public Region view() {
        return view;
    }

    /** Lays a node over the editor and the bottom area, clear of the preview. */
    public void addOverlay(Node overlay) {
        work.getChildren().add(overlay);
    }

    /** Adds a bar beneath the editor and the bottom area, clear of the preview. */
    public void addBar(Node bar) {
        column.getChildren().add(bar);
    }

    /** Until now empty areas kept their room, so that the editor does not jump as the panes arrive. */
    public void releaseEmptyAreas() {
        starting.set(false);
    }

    @Override
    public PaneHandle add(PaneArea area, String id, String title, Supplier<? extends Node> content) {
        if (area == PaneArea.PREVIEW && !hasPreviewButtons) {
            addPreviewButtons();
        }
        PaneHandle pane = area(area).add(id, title, () -> build(title, content));
        MenuGroup group = area == PaneArea.PREVIEW ? MenuGroup.VIEW_PREVIEW_TABS : MenuGroup.VIEW_PANES;
        commands.add(Command.of("view." + id, group, title, pane::focus));
        return pane;
    }

    private Node build(String title, Supplier<? extends Node> content) {
        try {
            return content.get();
        } catch (RuntimeException | LinkageError failure) {
            notices.bug("Opening " + title, failure);
            return new StackPane(new Label(title + " could not be opened."));
        }
    }

    private void addPreviewCommands() {
        DockArea preview = area(PaneArea.PREVIEW);
        commands.add(Command.of(
                        "view.preview.fill",
                        MenuGroup.VIEW_PREVIEW,
                        "Preview Fills the Editor's Area",
                        this::toggleCover)
                .shortcut("Shortcut+Shift+Enter")
                .checkedWhen(cover.covered()));
        commands.add(Command.of(
                        "view.preview.window",
                        MenuGroup.VIEW_PREVIEW,
                        "Move Preview to Its Own Window",
                        this::movePreviewToWindow)
                .enabledWhen(preview.visibleProperty()));
    }

    private void addPreviewButtons() {
        hasPreviewButtons = true;
        Button fill = Icons.button(Feather.MAXIMIZE_2, "", this::toggleCover);
        cover.covered().subscribe(covered -> {
            fill.setGraphic(new FontIcon(covered ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2));
            Icons.describe(fill, covered ? "Back to the editor" : "Fill the editor's area");
        });
        area(PaneArea.PREVIEW)
                .addButton(Icons.button(
                        Feather.EXTERNAL_LINK, "Move this tab to a window of its own", this::movePreviewToWindow));
        area(PaneArea.PREVIEW).addButton(fill);
    }

    private void toggleCover() {
        boolean wanted = !cover.covered().get();
        area(PaneArea.PREVIEW).collapsed().set(false);
        cover.covered().set(wanted && area(PaneArea.PREVIEW).isVisible());
    }

    private void movePreviewToWindow() {
        cover.covered().set(false);
        area(PaneArea.PREVIEW).moveChosenToWindow();
    }

    private DockArea area(PaneArea area) {
        return requireNonNull(areas.get(area));
    }

    private DoubleProperty share(String name, double usual) {
        DoubleProperty share = Remembered.number(settings, "layout." + name + ".share", usual, 0, 1);
        resets.add(() -> share.set(usual));
        return share;
    }

    private void addToggle(String id, String label, String shortcut, DockArea... side) {
        ObservableValue<Boolean> open = Bindings.createBooleanBinding(
                () -> Arrays.stream(side).anyMatch(Node::isVisible),
                Arrays.stream(side).map(Node::visibleProperty).toArray(ObservableValue<?>[]::new));
        Runnable toggle = () -> {
            boolean collapse = open.getValue();
            Arrays.stream(side).forEach(area -> area.collapsed().set(collapse));
        };
        commands.add(Command.of("view.side." + id, MenuGroup.VIEW_AREAS, label, toggle)
                .shortcut(shortcut)
                .checkedWhen(open));
    }

    private void reset() {
        resets.forEach(Runnable::run);
        cover.covered().set(false);
        area(PaneArea.PREVIEW).putAllBack();
        areas.values().forEach(area -> area.collapsed().set(false));
    }
}
