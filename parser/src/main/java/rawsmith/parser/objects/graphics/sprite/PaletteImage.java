package rawsmith.parser.objects.graphics.sprite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.model.Arguments;
import rawsmith.parser.model.Palette;
import rawsmith.parser.model.binding.Models;
import rawsmith.parser.syntax.Token;

/**
 * An image whose pixel rows are sets of colours: a PALETTE, or an LS_PALETTE of one layer set.
 *
 * @param lines the lines that it owns, for pointing at them
 * @param paintedRow the row that sprites are painted in
 * @param colors the row of each named colour
 */
public record PaletteImage(Token opener, List<ExpandedToken> lines, int paintedRow, Map<String, Integer> colors) {
    public static final String STANDARD = "DEFAULT";

    /** Reads a PALETTE and the tokens that it owns. */
    public static PaletteImage read(List<Token> tokens) {
        Palette model = Models.bind(new Palette(), tokens);
        Map<String, Integer> colors = new LinkedHashMap<>();
        for (Arguments.PaletteRow color : model.getColors()) {
            colors.put(color.color(), color.row());
        }
        List<ExpandedToken> lines = new ArrayList<>();
        for (Token token : tokens.subList(1, tokens.size())) {
            lines.add(ExpandedToken.of(token));
        }
        return new PaletteImage(tokens.get(0), lines, model.getDefaultRow().orElse(0), colors);
    }

    /** An LS_PALETTE that has no lines yet. */
    public static PaletteImage ofLayerSet(Token opener) {
        return new PaletteImage(opener, List.of(), 0, Map.of());
    }

    /** This LS_PALETTE with its LS_PALETTE_FILE or its LS_PALETTE_DEFAULT, in place of any earlier one. */
    public PaletteImage with(ExpandedToken line) {
        List<ExpandedToken> changed = new ArrayList<>(List.of(line));
        for (ExpandedToken kept : lines) {
            if (!kept.name().equals(line.name())) {
                changed.add(kept);
            }
        }
        return new PaletteImage(opener, changed, namesFile(line) ? paintedRow : line.numberOr(1, 0), colors);
    }

    public String id() {
        return opener.field(1);
    }

    /** The line that names the image, or null if there is none. */
    public @Nullable ExpandedToken file() {
        for (int at = lines.size() - 1; at >= 0; at--) {
            if (namesFile(lines.get(at))) {
                return lines.get(at);
            }
        }
        return null;
    }

    private static boolean namesFile(ExpandedToken line) {
        return line.name().equals("FILE") || line.name().equals("LS_PALETTE_FILE");
    }
}
