package rawsmith.parser.objects.graphics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.graphics.sprite.SpriteLines;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.syntax.Token;

/** Reads the variants of one block of a graphics file. */
public final class VariantReader {
    /** The variants, apart from workshops, whose cells may be spread over many blocks. */
    record Found(List<SpriteVariant> variants, List<WorkshopCell> cells) {}

    private final Block block;
    private final SpriteLines lines;
    private final Found found = new Found(new ArrayList<>(), new ArrayList<>());

    private VariantReader(Block block) {
        this.block = block;
        this.lines = new SpriteLines(block);
    }

    public static List<SpriteVariant> variantsIn(Block block) {
        return read(block).variants();
    }

    static Found read(Block block) {
        return new VariantReader(block).read();
    }

    private Found read() {
        SpriteOwner owner = block.role() == TokenSpec.Role.STARTS ? ownerOf(block.head()) : null;
        String caste = block.kind().contains("_CASTE_") ? block.head().field(2) : "";
        String growth = "";
        for (Token token : block.tokens()) {
            growth = token.name().equals("GROWTH") ? token.field(1) + " " : growth;
            SpriteRef sprite = isOfLayerSet(token) ? null : lines.spriteOf(token);
            if (sprite != null && lines.standsAlone(token)) {
                readAlone(sprite);
            } else if (sprite != null && owner != null) {
                found.variants().add(new SpriteVariant.Single(owner, use(owner, caste, growth, sprite), sprite));
            }
        }
        if (owner != null && owner.isCreature()) {
            for (List<Token> set : LayerSet.split(block.tokens())) {
                found.variants().add(new SpriteVariant.Layered(owner, SpriteUse.ofLayerSet(caste, set.get(0)), set));
            }
        }
        return found;
    }

    private static boolean isOfLayerSet(Token token) {
        return token.name().equals("LAYER")
                || token.name().equals("TISSUE_SWAP")
                || token.name().startsWith(ExpandedToken.PLACEHOLDER);
    }

    private SpriteUse use(SpriteOwner owner, String caste, String growth, SpriteRef sprite) {
        if (block.kind().startsWith("STATUE_")) {
            return new SpriteUse(caste, "", SpriteUse.STATUE);
        }
        if (owner.isCreature()) {
            return SpriteUse.ofSprite(caste, sprite);
        }
        return SpriteUse.named((sprite.line().name().startsWith("GROWTH_") ? growth : "") + wordsOf(sprite, owner));
    }

    private void readAlone(SpriteRef sprite) {
        WorkshopCell cell = WorkshopCell.of(sprite);
        if (cell != null) {
            found.cells().add(cell);
            return;
        }
        SpriteOwner owner = sprite.line().name().startsWith("TILE_GRAPHICS") ? null : ownerOf(sprite.token());
        if (owner == null) {
            owner = new SpriteOwner(SpriteOwner.BUILT_IN, sprite.line().field(sprite.lastField() + 1));
        }
        found.variants().add(new SpriteVariant.Single(owner, SpriteUse.named(wordsOf(sprite, owner)), sprite));
    }

    /** The first object that the token refers to, other than a tile page. */
    private @Nullable SpriteOwner ownerOf(Token token) {
        TokenSpec spec = lines.specOf(token.name());
        for (Argument argument : spec == null
                ? List.<Argument>of()
                : Match.of(spec, Fields.of(token)).arguments()) {
            if (argument.type() instanceof ValueType.Id id
                    && id.reach() == ValueType.Reach.GLOBAL
                    && !id.kind().equals(SharedDefinitions.PAGE)) {
                return new SpriteOwner(id.kind(), argument.value());
            }
        }
        return null;
    }

    /** The line without its sprite and its owner. */
    private static String wordsOf(SpriteRef sprite, SpriteOwner owner) {
        List<String> words = sprite.line().fieldsFrom(0);
        words.subList(Math.min(sprite.pageField(), words.size()), Math.min(sprite.lastField() + 1, words.size()))
                .clear();
        words.remove(owner.id());
        return String.join(" ", words);
    }
}
