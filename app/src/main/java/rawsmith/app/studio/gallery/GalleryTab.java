package rawsmith.app.studio.gallery;

import rawsmith.app.studio.Studio;

/** All of a mod's sprites. */
public final class GalleryTab {
    private GalleryTab() {}

    public static void install(Studio studio) {}
}
