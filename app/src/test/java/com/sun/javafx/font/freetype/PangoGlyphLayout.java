package com.sun.javafx.font.freetype;

import com.sun.javafx.font.FontStrike;
import com.sun.javafx.font.PGFont;
import com.sun.javafx.text.GlyphLayout;
import com.sun.javafx.text.TextRun;

/**
 * Stands in, for tests only, for JavaFX's class of this name, which fails to load on a Linux without Pango and takes
 * all text layout with it. A headless JDK brings FreeType and a font but not Pango. JavaFX asks this class about
 * complex scripts alone, which here get one glyph for each character.
 */
class PangoGlyphLayout extends GlyphLayout {
    @Override
    public void layout(TextRun run, PGFont font, FontStrike strike, char[] text) {
        int count = run.getLength();
        int[] glyphs = new int[count];
        int[] characters = new int[count];
        float[] xy = new float[2 * (count + 1)];
        strike.getFontResource().getGlyphMapper().charsToGlyphs(run.getStart(), count, text, glyphs);
        for (int i = 0; i < count; i++) {
            characters[i] = i;
            xy[2 * (i + 1)] = xy[2 * i] + strike.getFontResource().getAdvance(glyphs[i], strike.getSize());
        }
        run.shape(count, glyphs, xy, characters);
    }
}
