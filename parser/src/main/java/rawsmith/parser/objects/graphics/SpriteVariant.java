package rawsmith.parser.objects.graphics;

import java.util.List;
import java.util.Locale;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.syntax.Token;

/** One way that something is drawn. */
public sealed interface SpriteVariant {
    SpriteOwner owner();

    SpriteUse use();

    /** Where it is written. */
    Token token();

    /** Whether the token is one of those that make up this variant. */
    boolean has(Token token);

    /** A name for a picture of it that any file system takes. */
    default String fileName() {
        return (owner().id() + " " + use().label()).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_");
    }

    /** One sprite. */
    record Single(SpriteOwner owner, SpriteUse use, SpriteRef sprite) implements SpriteVariant {
        @Override
        public Token token() {
            return sprite.token();
        }

        @Override
        public boolean has(Token token) {
            return token().equals(token);
        }
    }

    /** A LAYER_SET and the tokens that it owns, not yet read. */
    record Layered(SpriteOwner owner, SpriteUse use, List<Token> tokens) implements SpriteVariant {
        @Override
        public Token token() {
            return tokens.get(0);
        }

        @Override
        public boolean has(Token token) {
            return tokens.contains(token);
        }

        /** Whether one of its tokens has that name and that first argument. */
        boolean names(String name, String id) {
            return tokens.stream()
                    .anyMatch(
                            token -> token.name().equals(name) && token.field(1).equals(id));
        }
    }

    /** A building at one stage of its construction, with its overlay last. */
    record Stage(SpriteOwner owner, SpriteUse use, List<WorkshopCell> cells) implements SpriteVariant {
        @Override
        public Token token() {
            return cells.get(0).sprite().token();
        }

        @Override
        public boolean has(Token token) {
            return cells.stream().anyMatch(cell -> cell.sprite().token().equals(token));
        }
    }
}
