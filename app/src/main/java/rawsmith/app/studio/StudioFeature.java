package rawsmith.app.studio;

import rawsmith.app.studio.gallery.GalleryTab;
import rawsmith.app.studio.map.MapTab;
import rawsmith.app.studio.sheet.SheetTab;
import rawsmith.app.studio.sheet.SheetViewModel;
import rawsmith.app.studio.sprite.SpriteTab;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Workbench;

/** The sprite studio: previews of what the game will draw. */
public final class StudioFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        Studio studio = Studio.of(workbench);
        new RendererMenu(workbench, studio.display()).install();
        studio.display().start();

        SheetViewModel sheets = new SheetViewModel(workbench, studio.images());
        SheetTab.install(studio, sheets);
        SpriteTab.install(studio);
        MapTab.install(studio, sheets);
        GalleryTab.install(studio);
    }
}
