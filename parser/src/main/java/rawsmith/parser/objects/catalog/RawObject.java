package rawsmith.parser.objects.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.syntax.Token;

/**
 * A definition with the patches that were appended to it. Graphics blocks, a file's loose tokens and patches of
 * nothing are objects too, so that every token belongs to one. Compared by identity, which lasts until its text changes.
 */
public final class RawObject {
    private final String kind;
    private final String id;
    private final @Nullable Scope scope;
    private final List<Block> blocks;
    private final Block first;

    RawObject(String kind, String id, @Nullable Scope scope, List<Block> blocks) {
        this.kind = kind;
        this.id = id;
        this.scope = scope;
        this.blocks = FixedList.copyOf(blocks);
        this.first = blocks.get(0);
    }

    /** Such as CREATURE or ITEM_WEAPON; empty for loose tokens and info.txt. */
    public String kind() {
        return kind;
    }

    public String id() {
        return id;
    }

    /** The scope of its members; null for loose tokens, cuts, and patches whose kind cannot be told. */
    public @Nullable Scope scope() {
        return scope;
    }

    public FileType fileType() {
        return first.fileType();
    }

    /** The definition first, then the patches in load order. */
    public List<Block> blocks() {
        return blocks;
    }

    /** The first token, which opens it unless the tokens are loose. */
    public Token head() {
        return first.head();
    }

    /** The role of its first token. SELECTS means that the definition is not loaded, so much of it is unknown. */
    public TokenSpec.Role role() {
        return first.role();
    }

    /** The head and every member as written, without the opening tokens of later patches. */
    public List<Token> tokens() {
        if (blocks.size() == 1) {
            return first.tokens();
        }
        List<Token> tokens = new ArrayList<>(blocks.get(0).tokens());
        for (Block patch : blocks.subList(1, blocks.size())) {
            tokens.addAll(patch.tokens().subList(1, patch.tokens().size()));
        }
        return FixedList.copyOf(tokens);
    }

    /** The same object as its first block has it, with no patch. It is in no catalog. */
    public RawObject withoutPatches() {
        return new RawObject(kind, id, scope, List.of(first));
    }

    @Override
    public String toString() {
        return kind + ":" + id;
    }
}
