package rawsmith.parser.language.schema;

import java.util.List;
import rawsmith.parser.syntax.Token;

/** The sixteen colours of colors.txt, and how tokens name them. */
public final class DisplayColors {
    /** The first so many are dark, and only they can be a background. */
    public static final int DARK = 8;

    public static final List<String> NAMES = List.of(
            "black",
            "blue",
            "green",
            "cyan",
            "red",
            "magenta",
            "brown",
            "light grey",
            "dark grey",
            "light blue",
            "light green",
            "light cyan",
            "light red",
            "light magenta",
            "yellow",
            "white");

    private DisplayColors() {}

    /** Which of the sixteen a foreground and a brightness come to. */
    public static int index(int foreground, int bright) {
        return Math.floorMod(foreground + (bright == 0 ? 0 : DARK), NAMES.size());
    }

    /** How many fields make one value from this argument on: 3 for a colour, 2 for one with no background, else 1. */
    public static int fieldCount(Argument first) {
        return switch (first.compound()) {
            case "color" -> 3;
            case "basic_color" -> 2;
            default -> 1;
        };
    }

    /** Whether a token's three arguments put a dark foreground on the same background. */
    public static boolean isInvisible(Token color) {
        for (int field = 1; field <= 3; field++) {
            if (!GameNumbers.isInteger(color.field(field))) {
                return false;
            }
        }
        return GameNumbers.read(color.field(1)) == GameNumbers.read(color.field(2))
                && GameNumbers.read(color.field(3)) == 0;
    }
}
