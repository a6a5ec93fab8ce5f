package rawsmith.parser.objects.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.ObjectKey;
import rawsmith.parser.objects.graphics.sprite.SpriteLines;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.Token;

/** What the tokens of graphics files draw, apart from the sprites that they draw it with. */
public final class DrawnThings {
    private static final Set<String> SPRITE_TYPES = Set.of("sprite", "large_sprite", "sized_sprite", "cornered_sprite");
    private static final Set<String> COLORINGS = Set.of("AS_IS", "ADD_COLOR");
    private static final int FIELDS_OF_A_GLYPH = 4;

    private DrawnThings() {}

    public static boolean isGraphics(Block block) {
        return block.fileType().folder().equals("graphics");
    }

    /** The tokens of a block that are about something else, as TILE_GRAPHICS is wherever it stands, by what they draw. */
    public static Map<ObjectKey, List<Token>> looseIn(Block block) {
        Map<ObjectKey, List<Token>> loose = new LinkedHashMap<>();
        SpriteLines lines = new SpriteLines(block);
        for (Token token : block.tokens()) {
            TokenSpec spec = lines.standsAlone(token) ? lines.specOf(token.name()) : null;
            if (spec != null) {
                ObjectKey key = new ObjectKey(token.name(), String.join(":", subject(Fields.of(token), spec)));
                loose.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(token);
            }
        }
        return loose;
    }

    /** A block that is not loose itself, without the {@link #looseIn loose} tokens in it. */
    public static ScopedTokens read(Block block, GameVersion version) {
        SpriteLines lines = new SpriteLines(block);
        List<AssembledToken> own = block.tokens().stream()
                .filter(token -> !lines.standsAlone(token))
                .map(AssembledToken::of)
                .toList();
        return new ScopedTokens(own, block.fileType().scope(), null, version);
    }

    /** Which picture of a block's object a member gives: CHILD, say, whether as one sprite or as a layer set. */
    public static String pictureOf(Fields token, @Nullable TokenSpec spec) {
        List<String> words = new ArrayList<>(spec == null ? List.of() : subject(token, spec));
        if (!token.name().equals("LAYER_SET")) {
            words.add(0, token.name());
        }
        words.removeIf(word -> word.equals("DEFAULT") || COLORINGS.contains(word));
        return words.isEmpty() ? "DEFAULT" : String.join(":", words);
    }

    /** Whether the token that opens a block has a sprite of its own, as TOOL_GRAPHICS has. */
    public static boolean drawsInItsHead(Block block) {
        TokenSpec opener = block.opener();
        return opener != null
                && subject(Fields.of(block.head()), opener).size()
                        < block.head().fieldCount() - 1;
    }

    private static List<String> subject(Fields token, TokenSpec spec) {
        List<String> fields = token.fieldsFrom(1);
        if (token.name().startsWith("ASCII_")) {
            return fields.subList(Math.min(FIELDS_OF_A_GLYPH, fields.size()), fields.size());
        }
        List<String> kept = new ArrayList<>();
        boolean inSprite = false;
        for (Argument argument : Match.of(spec, token).arguments()) {
            boolean page = argument.slot().types().stream()
                    .anyMatch(
                            type -> type instanceof ValueType.Id id && id.kind().equals("TILE_PAGE"));
            inSprite = page
                    || SPRITE_TYPES.contains(argument.compound())
                    || (inSprite
                            && (argument.value().equals("LARGE_IMAGE") || GameNumbers.isInteger(argument.value())));
            if (!inSprite) {
                kept.add(argument.value());
            }
        }
        return kept;
    }
}
