package rawsmith.app.features.studio.glyph;

import java.util.ArrayList;
import java.util.List;
import rawsmith.app.features.studio.tileset.GlyphColor;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.DisplayColors;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;

/** The tiles and display colours among one token's arguments, as the schema tells them. */
record GlyphFields(List<Tile> tiles, List<Color> colors) {
    private static final String MATERIAL_COLOR = "MAT";

    /** The code is -1 if the field names no tile. */
    record Tile(int field, int code) {}

    record Color(int firstField, int lastField, GlyphColor value) {
        boolean isBasic() {
            return lastField - firstField == 1;
        }
    }

    static GlyphFields of(Fields token, Scope scope) {
        GlyphFields found = new GlyphFields(new ArrayList<>(), new ArrayList<>());
        // One name can mean several things; the first meaning that draws something counts.
        for (Scope candidate : scope.reachable()) {
            TokenSpec spec = candidate.token(token.field(0));
            if (spec != null && found.isEmpty()) {
                found.read(Match.of(spec, token).arguments());
            }
        }
        return found;
    }

    boolean isEmpty() {
        return tiles.isEmpty() && colors.isEmpty();
    }

    private void read(List<Argument> arguments) {
        int at = 0;
        while (at < arguments.size()) {
            Argument argument = arguments.get(at);
            int width = DisplayColors.fieldCount(argument);
            if (argument.slot().types().contains(ValueType.Plain.TILE)) {
                tiles.add(new Tile(argument.field(), GameNumbers.tile(argument.value())));
            } else if (width > 1 && at + width <= arguments.size()) {
                GlyphColor value = GlyphColor.read(arguments.subList(at, at + width).stream()
                        .map(Argument::value)
                        .toList());
                colors.add(new Color(argument.field(), argument.field() + width - 1, value));
            } else if (argument.type() instanceof Choice choice
                    && choice.name().equals("building_color")
                    && argument.value().equals(MATERIAL_COLOR)) {
                colors.add(new Color(argument.field(), argument.field(), GlyphColor.PLAIN));
            }
            at += width;
        }
    }
}
