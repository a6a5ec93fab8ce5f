package rawsmith.app.studio.sprite;

import rawsmith.app.studio.Studio;

/** The composed sprite under the caret. */
public final class SpriteTab {
    private SpriteTab() {}

    public static void install(Studio studio) {}
}
