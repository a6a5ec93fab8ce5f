package rawsmith.parser.objects.graphics.sprite;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/**
 * The sprite that a line names.
 *
 * @param pageField the field that holds the page's ID; the coordinates follow it
 */
public record SpriteRef(ExpandedToken line, int pageField, Form form, Cells cells) {
    /** The most cells that a creature's sprite or a layer may have. */
    public static final int MOST_ACROSS = 3;

    public static final int MOST_DOWN = 2;

    private static final String LARGE_IMAGE = "LARGE_IMAGE";

    /** How the coordinates are written. */
    public enum Form {
        /** {@code x:y} */
        CELL,
        /** {@code x:y} or {@code LARGE_IMAGE:x:y:x2:y2} */
        CELL_OR_LARGE,
        /** {@code x:y:x2:y2} */
        CORNERS,
        /** {@code x:y:width:height} */
        SIZE
    }

    /** The sprite whose page is in that field, or null if a coordinate is missing. */
    public static @Nullable SpriteRef read(ExpandedToken line, int pageField, Form form) {
        boolean large = isLarge(line, pageField, form);
        int first = pageField + (large ? 2 : 1);
        boolean block = large || form == Form.CORNERS || form == Form.SIZE;
        int x = line.number(first);
        int y = line.number(first + 1);
        int third = block ? line.number(first + 2) : 0;
        int fourth = block ? line.number(first + 3) : 0;
        if (Math.min(Math.min(x, y), Math.min(third, fourth)) == ExpandedToken.NO_NUMBER) {
            return null;
        }
        Cells cells;
        if (!block) {
            cells = Cells.single(x, y);
        } else if (form == Form.SIZE) {
            cells = new Cells(x, y, third, fourth);
        } else {
            cells = Cells.between(x, y, third, fourth);
        }
        return new SpriteRef(line, pageField, form, cells);
    }

    private static boolean isLarge(ExpandedToken line, int pageField, Form form) {
        return form == Form.CELL_OR_LARGE && line.field(pageField + 1).equals(LARGE_IMAGE);
    }

    public Token token() {
        return line.token();
    }

    public String page() {
        return line.field(pageField);
    }

    /** The last field of the coordinates. */
    public int lastField() {
        if (isLarge(line, pageField, form)) {
            return pageField + 5;
        }
        return pageField + (form == Form.CORNERS || form == Form.SIZE ? 4 : 2);
    }

    /** Whether the sprite is multiplied by its creature's colour. */
    public boolean addsColor() {
        return form == Form.CELL_OR_LARGE && line.field(lastField() + 1).equals("ADD_COLOR");
    }

    /** Why this line cannot name that block of cells, or null if it can. */
    public @Nullable String refusal(Cells wanted) {
        return refusal(line.name(), form, wanted);
    }

    /** Why a line of that name and form cannot name a block of cells, or null if it can. */
    public static @Nullable String refusal(String name, Form form, Cells wanted) {
        if (form == Form.CELL && !wanted.isSingle()) {
            return name + " takes a single cell.";
        }
        if (form == Form.CELL_OR_LARGE && (wanted.width() > MOST_ACROSS || wanted.height() > MOST_DOWN)) {
            return "A creature's sprite has at most " + MOST_ACROSS + "x" + MOST_DOWN + " cells, not " + wanted.width()
                    + "x" + wanted.height() + ".";
        }
        return null;
    }

    /** The coordinates of a block as this line would write them. */
    public String coordinates(Cells wanted) {
        return coordinates(form, wanted);
    }

    public static String coordinates(Form form, Cells wanted) {
        String corner = wanted.x() + ":" + wanted.y();
        String corners = corner + ":" + wanted.lastX() + ":" + wanted.lastY();
        return switch (form) {
            case CELL -> corner;
            case CELL_OR_LARGE -> wanted.isSingle() ? corner : LARGE_IMAGE + ":" + corners;
            case CORNERS -> corners;
            case SIZE -> corner + ":" + wanted.width() + ":" + wanted.height();
        };
    }

    /** Where the coordinates stand in the tree of a line that is not filled from a template. */
    Span coordinatesSpan(SyntaxTree tree) {
        return new Span(
                tree.fieldSpan(token(), pageField + 1).start(),
                tree.fieldSpan(token(), lastField()).end());
    }

    /** The edit that makes the line name another block, for which there is no {@link #refusal}. */
    public TextEdit moveTo(Cells wanted, SyntaxTree tree) {
        return new TextEdit(coordinatesSpan(tree), coordinates(wanted));
    }
}
