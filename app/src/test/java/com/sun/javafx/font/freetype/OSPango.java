package com.sun.javafx.font.freetype;

/** The other door to Pango, shut in tests like {@link PangoGlyphLayout}: JavaFX tells it of fonts such as the icons. */
final class OSPango {
    private OSPango() {}

    static boolean FcConfigAppFontAddFile(long config, String file) {
        return true;
    }
}
