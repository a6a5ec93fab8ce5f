package rawsmith.parser.graphics.sprite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.Token;

/**
 * An image whose pixel rows are sets of colours: a PALETTE, or an LS_PALETTE of one layer set.
 *
 * @param file the token that names the image, or null if there is none
 * @param defaultRow the token that names the row that sprites are painted in, or null for row 0
 * @param colors the PALETTE_COLOR token of each named colour
 */
public record PaletteImage(Token opener, @Nullable Line file, @Nullable Line defaultRow, Map<String, Line> colors) {
    public static final String STANDARD = "DEFAULT";

    /** Reads a PALETTE and the tokens that it owns. */
    public static PaletteImage read(List<Token> tokens) {
        Line file = null;
        Line defaultRow = null;
        Map<String, Line> colors = new LinkedHashMap<>();
        for (Token token : tokens) {
            switch (token.name()) {
                case "FILE" -> file = Line.of(token);
                case "PALETTE_DEFAULT" -> defaultRow = Line.of(token);
                case "PALETTE_COLOR" -> colors.put(token.field(1), Line.of(token));
                default -> {}
            }
        }
        return new PaletteImage(tokens.get(0), file, defaultRow, colors);
    }

    public String id() {
        return opener.field(1);
    }

    public int paintedRow() {
        return defaultRow == null ? 0 : defaultRow.numberOr(1, 0);
    }
}
