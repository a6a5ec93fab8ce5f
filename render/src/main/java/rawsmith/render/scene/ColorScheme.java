package rawsmith.render.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The game's sixteen display colours, as RGB. */
public record ColorScheme(List<Integer> colors) {
    /** The names that colors.txt uses, by index. */
    public static final List<String> NAMES = List.of(
            "BLACK",
            "BLUE",
            "GREEN",
            "CYAN",
            "RED",
            "MAGENTA",
            "BROWN",
            "LGRAY",
            "DGRAY",
            "LBLUE",
            "LGREEN",
            "LCYAN",
            "LRED",
            "LMAGENTA",
            "YELLOW",
            "WHITE");

    /** The defaults from version 50 on. */
    public static final ColorScheme V50 = new ColorScheme(List.of(
            0x000000, 0x207DF1, 0xA2DC34, 0x71BBB0, 0xFF113A, 0xA73CD5, 0xD79B2D, 0xC0C0C0, 0xA0A0A0, 0x8C66FF,
            0x13FD65, 0x12FECF, 0xFF7111, 0xE811FF, 0xFFE111, 0xFFFFFF));

    /** The defaults of 0.47. */
    public static final ColorScheme CLASSIC = new ColorScheme(List.of(
            0x000000, 0x000080, 0x008000, 0x008080, 0x800000, 0x800080, 0x808000, 0xC0C0C0, 0x808080, 0x0000FF,
            0x00FF00, 0x00FFFF, 0xFF0000, 0xFF00FF, 0xFFFF00, 0xFFFFFF));

    // The game reads one token a line, and only with its bracket in the first column.
    private static final Pattern CHANNEL = Pattern.compile("^\\[([A-Z]+)_([RGB]): *(\\d{1,9})", Pattern.MULTILINE);

    public ColorScheme {
        if (colors.size() != NAMES.size()) {
            throw new IllegalArgumentException("a scheme has 16 colours, not " + colors.size());
        }
        colors = List.copyOf(colors);
    }

    /** This scheme with the channels that the text of a colors.txt sets; empty if it sets none. */
    public Optional<ColorScheme> overriddenBy(String colorsTxt) {
        List<Integer> changed = new ArrayList<>(colors);
        boolean any = false;
        Matcher token = CHANNEL.matcher(colorsTxt);
        while (token.find()) {
            int index = NAMES.indexOf(token.group(1));
            if (index >= 0) {
                int shift = 8 * "BGR".indexOf(token.group(2));
                int level = Math.min(255, Integer.parseInt(token.group(3)));
                changed.set(index, (changed.get(index) & ~(0xFF << shift)) | level << shift);
                any = true;
            }
        }
        return any ? Optional.of(new ColorScheme(changed)) : Optional.empty();
    }

    /** The colour at an index, taken modulo 16 as the game takes it. */
    public int rgb(int index) {
        return colors.get(Math.floorMod(index, NAMES.size()));
    }

    /** The tint of {@code [COLOR:foreground:background:bright]}. Brightness never affects the background. */
    public Tint glyph(int foreground, int background, int bright) {
        return Tint.glyph(rgb(foreground + (bright == 0 ? 0 : 8)), rgb(background));
    }
}
