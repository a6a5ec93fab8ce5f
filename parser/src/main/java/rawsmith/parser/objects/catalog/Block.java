package rawsmith.parser.objects.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.syntax.Token;

/**
 * The tokens of a file from one opening token up to the next. Compared by identity: an edit elsewhere in the file
 * keeps the same block.
 */
public final class Block {
    private final FileType fileType;
    private final @Nullable TokenSpec opener;
    private final List<Token> tokens;
    private final Token head;

    Block(FileType fileType, @Nullable TokenSpec opener, List<Token> tokens) {
        this.fileType = fileType;
        this.opener = opener;
        this.tokens = tokens;
        this.head = tokens.get(0);
    }

    public FileType fileType() {
        return fileType;
    }

    /** What the first token is; null for the tokens before a file's first object. */
    public @Nullable TokenSpec opener() {
        return opener;
    }

    public TokenSpec.Role role() {
        return opener == null ? TokenSpec.Role.MEMBER : opener.role();
    }

    public Token head() {
        return head;
    }

    /** Never empty. The opening token is the first; OBJECT and empty tokens are left out. */
    public List<Token> tokens() {
        return tokens;
    }

    /** The kind that the opening token names, or empty. */
    public String kind() {
        return opener == null ? "" : opener.kind();
    }

    /** The ID that it defines, selects or cuts; for a graphics block, what it is about. Empty if there is none. */
    public String id() {
        if (opener == null || opener.role() != TokenSpec.Role.STARTS) {
            return opener == null ? "" : head().field(1);
        }
        List<String> subject = new ArrayList<>();
        for (Argument argument : Match.of(opener, Fields.of(head())).arguments()) {
            if (argument.type() instanceof ValueType.Id id && !id.kind().equals("TILE_PAGE")) {
                subject.add(argument.value());
            }
        }
        return String.join(":", subject);
    }
}
