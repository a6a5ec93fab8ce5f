package rawsmith.app.features.studio.tileset;

import java.util.List;
import java.util.stream.Stream;
import rawsmith.parser.language.schema.DisplayColors;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.render.scene.ColorScheme;
import rawsmith.render.scene.Tint;

/** The three numbers of a COLOR token. */
public record GlyphColor(int foreground, int background, int bright) {
    /** Light grey on black, which the game uses where no colour is given. */
    public static final GlyphColor PLAIN = new GlyphColor(7, 0, 0);

    /** From a token's three arguments, or from the two of one that sets no background. */
    public static GlyphColor read(List<String> arguments) {
        return new GlyphColor(
                GameNumbers.readInt(arguments.get(0)),
                arguments.size() == 3 ? GameNumbers.readInt(arguments.get(1)) : 0,
                GameNumbers.readInt(arguments.get(arguments.size() - 1)));
    }

    /** The reverse of {@link #read}. */
    public List<String> arguments(boolean withBackground) {
        return (withBackground ? Stream.of(foreground, background, bright) : Stream.of(foreground, bright))
                .map(String::valueOf)
                .toList();
    }

    public static String name(int index) {
        return DisplayColors.NAMES.get(index);
    }

    /** Which of the sixteen colours the glyph is drawn in. */
    public int foregroundIndex() {
        return DisplayColors.index(foreground, bright);
    }

    public int backgroundIndex() {
        return Math.floorMod(background, DisplayColors.NAMES.size());
    }

    public GlyphColor withForegroundIndex(int index) {
        return new GlyphColor(index % DisplayColors.DARK, background, index / DisplayColors.DARK);
    }

    public GlyphColor withBackground(int index) {
        return new GlyphColor(foreground, index, bright);
    }

    public Tint tint(ColorScheme colors) {
        return colors.glyph(foreground, background, bright);
    }

    /** Such as "yellow on black". */
    public String describe() {
        return name(foregroundIndex()) + " on " + name(backgroundIndex());
    }

    /** As raws write it. */
    @Override
    public String toString() {
        return String.join(":", arguments(true));
    }
}
