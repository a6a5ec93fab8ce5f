package rawsmith.app.features.studio.shared;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.base.store.Log;
import rawsmith.app.base.store.UserFolders;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.features.studio.image.ImageLibrary;
import rawsmith.app.features.studio.tileset.CurrentGlyphStyle;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Icons;

/** What the preview tabs share. JavaFX thread only. */
public final class Studio {
    public static final String STAMP_COMMAND = "map.stampPreview";

    private final Workbench workbench;
    private final Display display;
    private final ImageLibrary images = new ImageLibrary();
    private final CurrentGlyphStyle glyphs;
    private final PngExport export;

    /** More than one when tabs have windows of their own. The one last used is first. */
    private final ObservableList<StudioTab> inSight = FXCollections.observableArrayList();

    Studio(Workbench workbench) {
        this.workbench = workbench;
        this.display = new Display(UserFolders.cache(), (message, cause) -> {
            Log.failure(message, cause);
            workbench.notices().show(Notice.warning(message));
        });
        this.glyphs = new CurrentGlyphStyle(workbench, images);
        this.export = new PngExport(workbench, display);
        workbench.onClose(this::close);
        workbench
                .commands()
                .add(Command.of("preview.export", MenuGroup.FILE_TOOLS, "Export Preview as PNG…", this::exportInSight)
                        .enabledWhen(Bindings.isNotEmpty(inSight)));
    }

    public Workbench workbench() {
        return workbench;
    }

    public Display display() {
        return display;
    }

    public ImageLibrary images() {
        return images;
    }

    /** The user's tileset and colours. */
    public CurrentGlyphStyle glyphs() {
        return glyphs;
    }

    public PaneHandle addTab(String id, String title, Supplier<? extends StudioTab> content) {
        TabHolder holder = new TabHolder(content);
        PaneHandle handle = workbench.panes().add(PaneArea.PREVIEW, id, title, () -> holder);
        handle.showing().subscribe(holder::setShowing);
        return handle;
    }

    /** Asks how large a picture should be and where it should go, and writes it. */
    public void export(StudioTab.Export picture) {
        export.run(picture);
    }

    /** A hidden tab follows nothing, so it needs telling when to let go of a workspace that has been closed. */
    public void onWorkspaceClosed(Runnable action) {
        workbench.analyses().latest().subscribe((before, now) -> {
            if (now == null) {
                action.run();
            }
        });
    }

    /** A toolbar button for Export Preview. */
    public Button exportButton() {
        return Icons.button(Feather.DOWNLOAD, "Export as PNG", this::exportInSight);
    }

    /** A toolbar button that makes the preview the Map tab's brush. */
    public Button stampButton() {
        return Icons.button(
                Feather.MAP,
                "Stamp this on the map",
                () -> workbench.commands().get(STAMP_COMMAND).run());
    }

    /** Gives the action the picture of the tab in sight, or tells the user that there is none. */
    public void withPicture(Consumer<StudioTab.Export> action) {
        inSight.stream().findFirst().flatMap(StudioTab::export).ifPresentOrElse(action, () -> workbench
                .notices()
                .show(Notice.info("The preview shows no picture yet.")));
    }

    private void close() {
        images.close();
        display.close();
    }

    private void exportInSight() {
        withPicture(export::run);
    }

    /** Takes a hidden tab out of the window, so that its views let go of their textures. */
    private final class TabHolder extends StackPane {
        private final Supplier<? extends StudioTab> content;
        private @Nullable StudioTab tab;

        TabHolder(Supplier<? extends StudioTab> content) {
            this.content = content;
            getStyleClass().add("studio");
            addEventFilter(MouseEvent.MOUSE_PRESSED, event -> markUsed());
            addEventFilter(ActionEvent.ACTION, event -> markUsed());
            focusWithinProperty().subscribe(focused -> {
                if (focused) {
                    markUsed();
                }
            });
        }

        private void markUsed() {
            if (tab != null && !getChildren().isEmpty()) {
                inSight.remove(tab);
                inSight.add(0, tab);
            }
        }

        void setShowing(boolean showing) {
            if (showing) {
                tab = tab == null ? content.get() : tab;
                getChildren().setAll(tab.node());
                markUsed();
                tab.setShowing(true);
            } else if (tab != null) {
                tab.setShowing(false);
                getChildren().clear();
                inSight.remove(tab);
            }
        }
    }
}
