package rawsmith.app.studio;

import rawsmith.app.present.Display;
import rawsmith.app.store.Log;
import rawsmith.app.store.UserFolders;
import rawsmith.app.studio.gallery.GalleryTab;
import rawsmith.app.studio.sprite.SpriteTab;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;

/** The sprite studio: previews of what the game will draw. */
public final class StudioFeature implements Feature {
    @Override
    public void install(Workbench workbench) {
        Display display = new Display(UserFolders.cache(), (message, cause) -> {
            Log.failure(message, cause);
            workbench.notices().show(Notice.warning(message));
        });
        workbench.onClose(display::close);
        workbench.appearance().addStylesheet(StudioFeature.class, "studio.css");
        new RendererMenu(workbench, display).install();
        display.start();

        Studio studio = new Studio(workbench, display);
        SpriteTab.install(studio);
        GalleryTab.install(studio);
    }
}
