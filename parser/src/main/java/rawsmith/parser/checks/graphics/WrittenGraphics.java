package rawsmith.parser.checks.graphics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.graphics.sprite.SpriteLines;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/**
 * The sprites and layer sets in one object's own text, read once for all the checks.
 *
 * @param sprites without those that an ARG_ field completes
 * @param sets with no template expanded; a template counts as one set
 */
record WrittenGraphics(List<SpriteRef> sprites, List<LayerSet> sets) {
    private static final Reader READER = new Reader();

    static boolean isInGraphicsFile(RawObject object) {
        return object.fileType().object().equals("GRAPHICS");
    }

    static boolean mayHaveLayers(RawObject object) {
        return switch (object.kind()) {
            case "CREATURE_GRAPHICS", "CREATURE_CASTE_GRAPHICS", SharedDefinitions.TEMPLATE -> true;
            default -> false;
        };
    }

    static WrittenGraphics of(ObjectMeaning object) {
        return object.derive(WrittenGraphics.class, READER);
    }

    boolean usesTemplates() {
        for (LayerSet set : sets) {
            if (!set.uses().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static final class Reader implements Function<ObjectMeaning, WrittenGraphics>, LayerSet.Templates {
        @Override
        public WrittenGraphics apply(ObjectMeaning meaning) {
            RawObject object = meaning.object();
            SpriteLines lines = new SpriteLines(object.blocks().get(0));
            List<SpriteRef> sprites = new ArrayList<>();
            for (Token token : object.tokens()) {
                SpriteRef sprite = token.name().startsWith(ExpandedToken.PLACEHOLDER) ? null : lines.spriteOf(token);
                if (sprite != null) {
                    sprites.add(sprite);
                }
            }
            List<LayerSet> sets = new ArrayList<>();
            if (object.kind().equals(SharedDefinitions.TEMPLATE)) {
                sets.add(LayerSet.read(object.tokens(), this));
            } else if (mayHaveLayers(object)) {
                for (List<Token> tokens : LayerSet.split(object.tokens())) {
                    sets.add(LayerSet.read(tokens, this));
                }
            }
            return new WrittenGraphics(sprites, sets);
        }

        @Override
        public List<Token> body(String template) {
            return List.of();
        }
    }
}
