package rawsmith.app.features.studio.glyph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.glyph.GlyphSpot.Glyph;
import rawsmith.app.features.studio.glyph.GlyphSpot.Site;
import rawsmith.app.features.studio.tileset.GlyphColor;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.FileOutline;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.CaretLine;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Works out which glyphs the text at a caret describes. Any thread may use it. */
public final class GlyphFinder {
    /** The longest side of a building, which also bounds what a mistyped row can ask for. */
    private static final int MOST_CELLS = 31;

    private final Meanings meanings;
    private final SyntaxTree tree;
    private final Block block;
    private final RawObject object;
    private final Scope scope;
    private final int offset;

    /** A token's tiles and colours. The token is null where they are inherited, and so not to be changed from here. */
    private record Source(@Nullable Token token, GlyphFields fields) {
        static final Source NONE = new Source(null, new GlyphFields(List.of(), List.of()));
    }

    private GlyphFinder(Meanings meanings, SyntaxTree tree, Block block, int offset) {
        this.meanings = meanings;
        this.tree = tree;
        this.block = block;
        this.object = meanings.catalog().objectOf(block);
        this.scope = Optional.ofNullable(object.scope()).orElse(block.fileType().scope());
        this.offset = offset;
    }

    /** Empty outside any object. */
    public static Optional<GlyphFinder> at(Meanings meanings, Path file, int offset) {
        if (meanings.workspace().file(file) == null) {
            return Optional.empty();
        }
        FileOutline outline = meanings.catalog().outline(file);
        return Optional.ofNullable(outline.blockAt(offset))
                .map(block -> new GlyphFinder(meanings, outline.tree(), block, offset));
    }

    /** The glyphs of the token at the caret, or else of the first on its line that has any. */
    public Optional<GlyphSpot> onCaretLine() {
        return CaretLine.tokens(tree, offset).stream()
                .filter(token ->
                        !own(token).fields().isEmpty() && block.tokens().contains(token))
                .findFirst()
                .map(this::spotOf);
    }

    /** The glyph that stands for the whole object: its first tile, or for a building its last stage. */
    public Optional<GlyphSpot> ofObject() {
        List<Token> tiled = block.tokens().stream()
                .filter(token -> !own(token).fields().tiles().isEmpty())
                .toList();
        if (tiled.isEmpty() || block.opener() == null) {
            return Optional.empty();
        }
        return Optional.of(spotOf(tiled.get(isBuildingRow(tiled.get(0)) ? tiled.size() - 1 : 0)));
    }

    private GlyphSpot spotOf(Token token) {
        List<Glyph> glyphs = isBuildingRow(token) ? stageOf(token) : pairedWith(token);
        Glyph current = glyphs.stream()
                .filter(glyph -> atCaret(glyph.tileSite()) || atCaret(glyph.colorSite()))
                .findFirst()
                .or(() -> glyphs.stream()
                        .filter(glyph -> isBuildingRow(token) && glyph.row() == rowOf(token))
                        .findFirst())
                .orElse(glyphs.get(0));
        String subject = isBuildingRow(token) ? "stage " + token.field(1) : token.name();
        return new GlyphSpot(
                tree.file(), object.id().isEmpty() ? subject : object.id() + " · " + subject, glyphs, current);
    }

    private boolean atCaret(@Nullable Site site) {
        return site != null && site.newToken().isEmpty() && site.span().touches(offset);
    }

    private boolean isBuildingRow(Token token) {
        return object.kind().startsWith("BUILDING_")
                && (token.name().equals("TILE") || token.name().equals("COLOR"));
    }

    private static int rowOf(Token token) {
        return Math.max(1, Math.min(GameNumbers.readInt(token.field(2)), MOST_CELLS)) - 1;
    }

    private List<Glyph> stageOf(Token token) {
        Source[] tiles = new Source[MOST_CELLS];
        Source[] colors = new Source[MOST_CELLS];
        for (Token other : block.tokens()) {
            if (isBuildingRow(other) && other.field(1).equals(token.field(1))) {
                (other.name().equals("TILE") ? tiles : colors)[rowOf(other)] = own(other);
            }
        }
        List<Glyph> glyphs = new ArrayList<>();
        for (int row = 0; row < MOST_CELLS; row++) {
            Source tile = tiles[row] == null ? Source.NONE : tiles[row];
            Source color = colors[row] == null ? Source.NONE : colors[row];
            for (int column = 0; column < count(tile, color); column++) {
                glyphs.add(glyph(column, row, tile, column, color, column));
            }
        }
        return glyphs.isEmpty() ? List.of(glyph(0, 0, Source.NONE, 0, Source.NONE, 0)) : glyphs;
    }

    private List<Glyph> pairedWith(Token token) {
        Source own = own(token);
        TileColorPairs pairs = TileColorPairs.of(token.name());
        Source tile = own.fields().tiles().isEmpty()
                ? partner(token, pairs, pairs.tiles(), fields -> !fields.tiles().isEmpty())
                : own;
        Source color = own.fields().colors().isEmpty()
                ? partner(
                        token, pairs, pairs.colors(), fields -> !fields.colors().isEmpty())
                : own;
        List<Glyph> glyphs = new ArrayList<>();
        // Of several tiles in one colour, or one tile in several colours, each is shown.
        int tiles = Math.max(1, tile.fields().tiles().size());
        int colors = Math.max(1, color.fields().colors().size());
        for (int i = 0; i < count(tile, color); i++) {
            Glyph glyph = glyph(i, 0, tile, i % tiles, color, i % colors);
            glyphs.add(new Glyph(
                    i,
                    0,
                    glyph.code(),
                    glyph.color(),
                    glyph.tileSite() != null
                            ? glyph.tileSite()
                            : insertion(token, pairs.tiles().get(0)),
                    glyph.colorSite() != null
                            ? glyph.colorSite()
                            : insertion(token, pairs.colors().get(0))));
        }
        return glyphs;
    }

    private static int count(Source tile, Source color) {
        return Math.min(
                MOST_CELLS,
                Math.max(tile.fields().tiles().size(), color.fields().colors().size()));
    }

    private Glyph glyph(int column, int row, Source tiles, int tileIndex, Source colors, int colorIndex) {
        GlyphFields.Tile tile = tileIndex < tiles.fields().tiles().size()
                ? tiles.fields().tiles().get(tileIndex)
                : null;
        GlyphFields.Color color = colorIndex < colors.fields().colors().size()
                ? colors.fields().colors().get(colorIndex)
                : null;
        return new Glyph(
                column,
                row,
                tile == null ? -1 : tile.code(),
                color == null ? GlyphColor.PLAIN : color.value(),
                tile == null ? null : site(tiles.token(), tile.field(), tile.field(), false),
                color == null ? null : site(colors.token(), color.firstField(), color.lastField(), color.isBasic()));
    }

    private @Nullable Site site(@Nullable Token token, int firstField, int lastField, boolean basic) {
        if (token == null) {
            return null;
        }
        Span span = new Span(
                tree.fieldSpan(token, firstField).start(),
                tree.fieldSpan(token, lastField).end());
        return new Site(span, span.of(tree.text()), "", basic);
    }

    /** Where a missing partner can be added, if this kind of object has such a token and it takes just one value. */
    private @Nullable Site insertion(Token after, String name) {
        boolean known = scope.reachable().stream().anyMatch(reachable -> reachable.token(name) != null);
        boolean possible = known && after.isClosed() && !name.startsWith("GRASS_");
        return possible ? new Site(Span.at(tree.span(after).end()), "", name, false) : null;
    }

    private Source partner(Token token, TileColorPairs pairs, List<String> names, Predicate<GlyphFields> useful) {
        List<Token> section = sectionAround(token, pairs);
        for (String name : names) {
            for (int i = section.size() - 1; i >= 0; i--) {
                if (section.get(i).name().equals(name)
                        && useful.test(own(section.get(i)).fields())) {
                    return own(section.get(i));
                }
            }
        }
        // An object's tile or colour may come from the object that it copies or patches.
        List<String> inherited = pairs.boundaries().isEmpty() ? names.subList(0, 1) : pairs.inherited();
        return meanings.of(object).assembly().tokens().stream()
                .filter(assembled -> inherited.contains(assembled.field(0)))
                .map(assembled -> GlyphFields.of(assembled, scope))
                .filter(useful)
                .reduce((earlier, later) -> later)
                .map(fields -> new Source(null, fields))
                .orElse(Source.NONE);
    }

    private List<Token> sectionAround(Token token, TileColorPairs pairs) {
        List<Token> tokens = block.tokens();
        int start = tokens.indexOf(token);
        int end = start;
        while (start > 0 && !pairs.boundaries().contains(tokens.get(start).name())) {
            start--;
        }
        while (end < tokens.size()
                && !pairs.boundaries().contains(tokens.get(end).name())) {
            end++;
        }
        return tokens.subList(start, end);
    }

    private Source own(Token token) {
        return new Source(token, GlyphFields.of(Fields.of(token), scope));
    }
}
