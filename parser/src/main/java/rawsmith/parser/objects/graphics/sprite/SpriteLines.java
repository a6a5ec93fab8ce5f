package rawsmith.parser.objects.graphics.sprite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.syntax.Token;

/** Finds the sprite on the lines of one graphics block, by the argument types that the schema gives them. */
public final class SpriteLines {
    /**
     * Where a token's sprite is.
     *
     * @param afterNumbers whether optional numbers may stand before the page
     */
    private record Shape(int pageField, boolean afterNumbers, SpriteRef.@Nullable Form form) {}

    private static final Shape NONE = new Shape(0, false, null);
    /** An argument for a template has no type of its own, but a sprite is plain to see. */
    private static final Shape ARGUMENT = new Shape(1, false, SpriteRef.Form.CELL_OR_LARGE);

    private final Block block;
    private final Map<String, Shape> shapes = new HashMap<>();

    public SpriteLines(Block block) {
        this.block = block;
    }

    /** The sprite that one of the block's tokens names; null if it names none or is incomplete. */
    public @Nullable SpriteRef spriteOf(Token token) {
        Shape shape = shapeOf(token);
        SpriteRef.Form form = shape.form();
        return form == null ? null : SpriteRef.read(ExpandedToken.of(token), pageField(token, shape), form);
    }

    /** The page that a token's sprite is on, even if the rest is incomplete; null for a token that takes no sprite. */
    public @Nullable String pageOf(Token token) {
        Shape shape = shapeOf(token);
        return shape.form() == null ? null : token.field(pageField(token, shape));
    }

    private Shape shapeOf(Token token) {
        Shape shape = shapes.get(token.name());
        if (shape == null) {
            shape = shapeOf(token.name());
            shapes.put(token.name(), shape);
        }
        return shape;
    }

    private static int pageField(Token token, Shape shape) {
        int field = shape.pageField();
        while (shape.afterNumbers() && GameNumbers.isInteger(token.field(field))) {
            field++;
        }
        return field;
    }

    /** Whether the token belongs to the file rather than to the block that it happens to stand in. */
    public boolean standsAlone(Token token) {
        TokenSpec spec = block.fileType().scope().token(token.name());
        return spec != null && spec.role() == TokenSpec.Role.MEMBER;
    }

    /** What the schema says of a token of this block, or null. */
    public @Nullable TokenSpec specOf(String name) {
        TokenSpec spec = block.fileType().scope().token(name);
        TokenSpec opener = block.opener();
        Scope body = opener == null ? null : opener.opens();
        if (spec != null || body == null) {
            return spec;
        }
        for (Scope scope : body.reachable()) {
            spec = scope.token(name);
            if (spec != null) {
                return spec;
            }
        }
        // Professions and positions, which all take the same arguments.
        return body.patterns().isEmpty() ? null : body.patterns().get(0);
    }

    private Shape shapeOf(String name) {
        if (name.startsWith(ExpandedToken.PLACEHOLDER)) {
            return ARGUMENT;
        }
        TokenSpec spec = specOf(name);
        return spec == null ? NONE : shapeOf(spec.parameters(), 1);
    }

    private static Shape shapeOf(List<Parameter> parameters, int firstField) {
        int field = firstField;
        boolean afterNumbers = false;
        for (Parameter parameter : parameters) {
            if (parameter instanceof Parameter.Compound compound) {
                SpriteRef.Form form = formOf(compound.typeName());
                return form == null ? shapeOf(compound.parameters(), field) : new Shape(field, afterNumbers, form);
            }
            afterNumbers |= parameter instanceof Parameter.Group;
            field += parameter instanceof Parameter.Slot ? 1 : 0;
        }
        return NONE;
    }

    private static SpriteRef.@Nullable Form formOf(String type) {
        return switch (type) {
            case "sprite" -> SpriteRef.Form.CELL;
            case "large_sprite" -> SpriteRef.Form.CELL_OR_LARGE;
            case "cornered_sprite" -> SpriteRef.Form.CORNERS;
            case "sized_sprite" -> SpriteRef.Form.SIZE;
            default -> null;
        };
    }
}
