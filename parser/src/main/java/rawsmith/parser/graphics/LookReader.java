package rawsmith.parser.graphics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.catalog.Block;
import rawsmith.parser.graphics.layer.LayerSet;
import rawsmith.parser.graphics.sprite.Line;
import rawsmith.parser.graphics.sprite.SharedDefinitions;
import rawsmith.parser.graphics.sprite.SpriteLines;
import rawsmith.parser.graphics.sprite.SpriteRef;
import rawsmith.parser.schema.Argument;
import rawsmith.parser.schema.Fields;
import rawsmith.parser.schema.Match;
import rawsmith.parser.schema.TokenSpec;
import rawsmith.parser.schema.ValueType;
import rawsmith.parser.syntax.Token;

/** Reads the looks of one block of a graphics file. */
final class LookReader {
    /** The looks, apart from workshops, whose cells may be spread over many blocks. */
    record Found(List<Look> looks, List<WorkshopCell> cells) {}

    private final Block block;
    private final SpriteLines lines;
    private final Found found = new Found(new ArrayList<>(), new ArrayList<>());

    private LookReader(Block block) {
        this.block = block;
        this.lines = new SpriteLines(block);
    }

    static Found read(Block block) {
        return new LookReader(block).read();
    }

    private Found read() {
        Owner owner = block.role() == TokenSpec.Role.STARTS ? ownerOf(block.head()) : null;
        String caste = block.kind().contains("_CASTE_") ? block.head().field(2) : "";
        String growth = "";
        for (Token token : block.tokens()) {
            growth = token.name().equals("GROWTH") ? token.field(1) + " " : growth;
            SpriteRef sprite = isOfLayerSet(token) ? null : lines.spriteOf(token);
            if (sprite != null && lines.standsAlone(token)) {
                readAlone(sprite);
            } else if (sprite != null && owner != null) {
                found.looks().add(new Look.Single(owner, purpose(owner, caste, growth, sprite), sprite));
            }
        }
        if (owner != null && owner.isCreature()) {
            for (List<Token> set : LayerSet.split(block.tokens())) {
                found.looks().add(new Look.Layered(owner, Purpose.ofLayerSet(caste, set.get(0)), set));
            }
        }
        return found;
    }

    private static boolean isOfLayerSet(Token token) {
        return token.name().equals("LAYER")
                || token.name().equals("TISSUE_SWAP")
                || token.name().startsWith(Line.PLACEHOLDER);
    }

    private Purpose purpose(Owner owner, String caste, String growth, SpriteRef sprite) {
        if (block.kind().startsWith("STATUE_")) {
            return new Purpose(caste, "", Purpose.STATUE);
        }
        if (owner.isCreature()) {
            return Purpose.ofSprite(caste, sprite);
        }
        return Purpose.named((sprite.line().name().startsWith("GROWTH_") ? growth : "") + wordsOf(sprite, owner));
    }

    private void readAlone(SpriteRef sprite) {
        WorkshopCell cell = WorkshopCell.of(sprite);
        if (cell != null) {
            found.cells().add(cell);
            return;
        }
        Owner owner = sprite.line().name().startsWith("TILE_GRAPHICS") ? null : ownerOf(sprite.token());
        if (owner == null) {
            owner = new Owner(Owner.BUILT_IN, sprite.line().field(sprite.lastField() + 1));
        }
        found.looks().add(new Look.Single(owner, Purpose.named(wordsOf(sprite, owner)), sprite));
    }

    /** The first object that the token refers to, other than a tile page. */
    private @Nullable Owner ownerOf(Token token) {
        TokenSpec spec = lines.specOf(token.name());
        for (Argument argument : spec == null
                ? List.<Argument>of()
                : Match.of(spec, Fields.of(token)).arguments()) {
            if (argument.type() instanceof ValueType.Id id
                    && id.reach() == ValueType.Reach.GLOBAL
                    && !id.kind().equals(SharedDefinitions.PAGE)) {
                return new Owner(id.kind(), argument.value());
            }
        }
        return null;
    }

    /** The line without its sprite and its owner. */
    private static String wordsOf(SpriteRef sprite, Owner owner) {
        List<String> words = sprite.line().fieldsFrom(0);
        words.subList(Math.min(sprite.pageField(), words.size()), Math.min(sprite.lastField() + 1, words.size()))
                .clear();
        words.remove(owner.id());
        return String.join(" ", words);
    }
}
