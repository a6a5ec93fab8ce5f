package rawsmith.app.features.studio;

import rawsmith.app.features.studio.gallery.GalleryTab;
import rawsmith.app.features.studio.map.MapTab;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.sheet.SheetTab;
import rawsmith.app.features.studio.sheet.SheetViewModel;
import rawsmith.app.features.studio.sprite.SpriteTab;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Workbench;

/** The sprite studio: previews of what the game will draw. */
public final class StudioFeature implements Feature {
    private final SharedStudio shared;

    public StudioFeature(SharedStudio shared) {
        this.shared = shared;
    }

    @Override
    public void install(Workbench workbench) {
        Studio studio = shared.of(workbench);
        new RendererMenu(workbench, studio.display()).install();
        studio.display().start();

        SheetViewModel sheets = new SheetViewModel(workbench, studio.images());
        SheetTab.install(studio, sheets);
        SpriteTab.install(studio);
        MapTab.install(studio, sheets);
        GalleryTab.install(studio);
    }
}
