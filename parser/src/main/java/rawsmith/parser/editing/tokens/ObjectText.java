package rawsmith.parser.editing.tokens;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.TokenNesting;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** The tokens of one object that are written in one file, and the sections that they fall into. Immutable. */
public final class ObjectText {
    private final ObjectMeaning meaning;
    private final SyntaxTree tree;
    private final List<Token> tokens = new ArrayList<>();
    private final Map<Token, TokenSpec> specs = new HashMap<>();
    private final Map<Token, Token> openers = new HashMap<>();
    private final List<Token> heads = new ArrayList<>();

    public ObjectText(ObjectMeaning meaning, SyntaxTree tree) {
        this.meaning = meaning;
        this.tree = tree;
        for (Block block : meaning.object().blocks()) {
            if (block.opener() != null && block.head().file().equals(tree.file())) heads.add(block.head());
        }
        ScopedTokens written = meaning.written();
        TokenNesting nesting = new TokenNesting(meaning.object(), written);
        for (int i = nesting.root() + 1; i < written.size(); i++) {
            Token token = written.token(i).source();
            if (token.file().equals(tree.file())) {
                tokens.add(token);
                place(written, nesting, i);
            }
        }
        // After a COPY_TAGS_FROM or a GO_TO, only the assembled order tells where a token lands.
        if (meaning.assembly().isEdited()) {
            ScopedTokens assembled = meaning.assembled();
            TokenNesting finalNesting = new TokenNesting(meaning.object(), assembled);
            for (int i = 1; i < assembled.size(); i++) {
                if (isHere(assembled.token(i))) place(assembled, finalNesting, i);
            }
        }
    }

    private void place(ScopedTokens reading, TokenNesting nesting, int index) {
        Token token = reading.token(index).source();
        TokenSpec spec = reading.spec(index);
        if (spec != null) specs.put(token, spec);
        int home = nesting.home(index);
        if (home != nesting.root() && isHere(reading.token(home))) {
            openers.put(token, reading.token(home).source());
        } else {
            openers.remove(token);
        }
    }

    /** Whether an assembled token is one of these, rather than one that is copied, carried or written elsewhere. */
    boolean isHere(AssembledToken token) {
        return meaning.assembly().isWritten(token)
                && token.sourceField(0) == 0
                && token.source().file().equals(tree.file());
    }

    public ObjectMeaning meaning() {
        return meaning;
    }

    public SyntaxTree tree() {
        return tree;
    }

    /** In the file's order, without the tokens that open the object. */
    List<Token> tokens() {
        return tokens;
    }

    /** The tokens in this file that open or select the object. */
    List<Token> heads() {
        return heads;
    }

    /** Null for an unknown token. */
    public @Nullable TokenSpec spec(Token token) {
        return specs.get(token);
    }

    /** The token that opens the section that this one stands in; null in the object's own section. */
    @Nullable
    Token openerOf(Token token) {
        return openers.get(token);
    }

    /** The object as a whole. */
    public Section whole() {
        RawObject object = meaning.object();
        return new Section(
                this,
                null,
                Objects.requireNonNullElse(object.scope(), object.fileType().scope()));
    }

    /** The whole, then each caste, material, attack and so on that is opened here, in the file's order. */
    public List<Section> sections() {
        List<Section> sections = new ArrayList<>(List.of(whole()));
        for (Token token : tokens) {
            Section opened = openedBy(token);
            if (opened != null) sections.add(opened);
        }
        return sections;
    }

    /** The section that a token opens; null if it opens none. */
    @Nullable
    Section openedBy(Token token) {
        TokenSpec spec = specs.get(token);
        Scope scope = spec == null ? null : spec.opens();
        return scope == null || TokenNesting.selectsAllCastes(Fields.of(token))
                ? null
                : new Section(this, token, scope);
    }

    /** The section that a token stands in. */
    Section sectionOf(Token token) {
        Token opener = openers.get(token);
        Section section = opener == null ? null : openedBy(opener);
        return section == null ? whole() : section;
    }

    /** The innermost section of the token before a caret, or of the one after it if the caret is in a line's indent. */
    public Section sectionAt(int offset) {
        int index = tree.firstStartingFrom(offset + 1) - 1;
        boolean firstIsAhead = index + 1 < tree.tokens().size()
                && tree.line(tree.tokens().get(index + 1)) == tree.lines().lineAt(offset)
                && TokenLayout.isFirstOnItsLine(tree, tree.tokens().get(index + 1));
        if (index < 0 && !firstIsAhead) return whole();
        Token token = tree.tokens().get(firstIsAhead ? index + 1 : index);
        Section opened = openedBy(token);
        return opened != null ? opened : sectionOf(token);
    }
}
