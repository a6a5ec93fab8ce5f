package rawsmith.app.features.studio.sheet;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.glyph.GlyphPanel;
import rawsmith.app.features.studio.glyph.GlyphSpot;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.shared.StudioTab;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;

/** The Sheet tab: the sheet under the caret or, where the caret is on a tile or a colour, the glyph. */
public final class SheetTab implements StudioTab {
    private final Studio studio;
    private final SheetViewModel model;
    private final SheetPanel sheet;
    private final StackPane root = new StackPane();
    private @Nullable GlyphPanel glyphs;

    private SheetTab(Studio studio, SheetViewModel model) {
        this.studio = studio;
        this.model = model;
        this.sheet = new SheetPanel(studio, model);
        model.state().subscribe(state -> show(state.glyphs()));
    }

    public static void install(Studio studio, SheetViewModel model) {
        PaneHandle pane = studio.addTab("sheet", "Sheet", () -> new SheetTab(studio, model));
        Consumer<Path> view = image -> {
            model.open(image);
            pane.show();
        };
        studio.workbench().project().setImageViewer(view);
        studio.workbench()
                .commands()
                .add(Command.of("sheet.open", MenuGroup.FILE_OPEN, "Open Sheet…", () -> SheetChooser.askForImage(
                                studio.workbench(), model)
                        .ifPresent(view)));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void setShowing(boolean showing) {
        model.setInSight(this, showing);
    }

    @Override
    public Optional<Export> export() {
        return glyphs != null && root.getChildren().contains(glyphs) ? glyphs.export() : sheet.export();
    }

    private void show(@Nullable GlyphSpot spot) {
        Node panel = sheet;
        if (spot != null) {
            glyphs = glyphs == null ? new GlyphPanel(studio) : glyphs;
            glyphs.show(spot);
            panel = glyphs;
        }
        if (!root.getChildren().contains(panel)) {
            root.getChildren().setAll(panel);
        }
    }
}
