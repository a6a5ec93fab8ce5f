package rawsmith.parser.objects.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.FileTypeDetector;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** One file's type and its blocks. */
public final class FileOutline {
    private static final String OBJECT = "OBJECT";

    private final SyntaxTree tree;
    private final @Nullable FileType named;
    private final @Nullable FileType type;
    private final @Nullable Span deadObjectToken;
    private final List<Token> objectTokens = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    private FileOutline(SyntaxTree tree, @Nullable FileOutline previous) {
        this.tree = tree;
        this.named = Schema.get().typeOfName(String.valueOf(tree.file().getFileName()));
        this.type = FileTypeDetector.typeOf(tree);
        Map<Token, Block> earlier = new HashMap<>();
        for (Block block : previous == null ? List.<Block>of() : previous.blocks) {
            earlier.put(block.head(), block);
        }
        List<Token> members = new ArrayList<>();
        TokenSpec opener = null;
        for (Token token : tree.tokens()) {
            TokenSpec opens = type == null ? null : FileTypeDetector.openerOf(token, type);
            if (opens != null) {
                addBlock(opener, members, earlier);
                opener = opens;
            }
            if (isObjectToken(token, type)) {
                objectTokens.add(token);
            } else if (!token.isEmpty()) {
                members.add(token);
            }
        }
        addBlock(opener, members, earlier);
        deadObjectToken = type == null || !objectTokens.isEmpty() ? null : findDeadObjectToken(tree, type);
    }

    private static @Nullable Span findDeadObjectToken(SyntaxTree tree, FileType type) {
        Span header = tree.header();
        if (header == null || tree.tokens().isEmpty()) {
            return null;
        }
        String text =
                tree.text().substring(0, Math.max(header.end(), tree.span(0).start()));
        int start = text.indexOf(OBJECT + ":" + type.object(), header.end());
        if (start < 0) {
            return null;
        }
        int end = start + OBJECT.length();
        while (text.charAt(start - 1) > ' ') {
            start--;
        }
        return new Span(start, end);
    }

    /** The word OBJECT, with any mark before it, where that token has no opening bracket; otherwise null. */
    public @Nullable Span deadObjectToken() {
        return deadObjectToken;
    }

    /** Whether a mark stands for the bracket of its OBJECT token, as in --OBJECT:BODY], which no slip would put there. */
    public boolean isSwitchedOff() {
        return deadObjectToken != null
                && deadObjectToken.end() - deadObjectToken.start() > OBJECT.length()
                && !deadObjectToken.of(tree.text()).equals("{" + OBJECT);
    }

    /** Outlines a tree, keeping the blocks of an earlier version that have not changed. */
    public static FileOutline of(SyntaxTree tree, @Nullable FileOutline previous) {
        return previous != null && previous.tree.equals(tree) ? previous : new FileOutline(tree, previous);
    }

    public static boolean isObjectToken(Token token, @Nullable FileType type) {
        return token.name().equals(OBJECT) && (type == null || !type.isModInfo());
    }

    private void addBlock(@Nullable TokenSpec opener, List<Token> members, Map<Token, Block> earlier) {
        if (type != null && !members.isEmpty()) {
            Block old = earlier.get(members.get(0));
            boolean unchanged = old != null
                    && old.fileType().order() == type.order()
                    && old.tokens().equals(members);
            blocks.add(old != null && unchanged ? old : new Block(type, opener, FixedList.copyOf(members)));
        }
        members.clear();
    }

    /** Whether another version of the file loads in the same place, and has blocks that start with the very same tokens. */
    boolean hasTheOpenersOf(FileOutline other) {
        if (equals(other)) {
            return true;
        }
        boolean same = blocks.size() == other.blocks.size()
                && header().equals(other.header())
                && Objects.equals(deadObjectToken, other.deadObjectToken);
        for (int i = 0; same && i < blocks.size(); i++) {
            same = blocks.get(i).head().equals(other.blocks.get(i).head())
                    && blocks.get(i).fileType().order()
                            == other.blocks.get(i).fileType().order();
        }
        return same;
    }

    /** The header line, which orders the files of one type. */
    String header() {
        Span header = tree.header();
        return header == null ? "" : header.of(tree.text()).trim();
    }

    public SyntaxTree tree() {
        return tree;
    }

    /** The type that the file is read as here; null for a file that is no raw. */
    public @Nullable FileType type() {
        return type;
    }

    /** The type that the game gives it by its name; null if the game skips it. */
    public @Nullable FileType typeByName() {
        return named;
    }

    public List<Token> objectTokens() {
        return Collections.unmodifiableList(objectTokens);
    }

    public List<Block> blocks() {
        return Collections.unmodifiableList(blocks);
    }

    /** The block that an offset falls in, counting the comments after it; null before the first. */
    public @Nullable Block blockAt(int offset) {
        int low = 0;
        int high = blocks.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tree.span(blocks.get(middle).head()).start() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? null : blocks.get(low - 1);
    }
}
