package rawsmith.parser.objects.compare;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.Token;

/** A token with those that stand under it. Two trees are equal if they read the same, wherever they are written. */
public final class TokenTree {
    private final String text;
    private final Token source;
    private final @Nullable AssembledToken token;
    private final @Nullable TokenSpec spec;
    private final List<TokenTree> children;
    private int hash;

    private TokenTree(
            String text,
            Token source,
            @Nullable AssembledToken token,
            @Nullable TokenSpec spec,
            List<TokenTree> children) {
        this.text = text;
        this.source = source;
        this.token = token;
        this.spec = spec;
        this.children = children;
    }

    /** The members of an object, in the order in which they are written. */
    static List<TokenTree> membersOf(ScopedTokens reading) {
        List<TokenTree> members = new ArrayList<>();
        TokenTree[] trees = new TokenTree[reading.size()];
        for (int i = 1; i < trees.length; i++) {
            AssembledToken token = reading.token(i);
            trees[i] = new TokenTree(textOf(token), token.source(), token, reading.spec(i), new ArrayList<>(0));
            (reading.owner(i) > 0 ? trees[reading.owner(i)].children : members).add(trees[i]);
        }
        return members;
    }

    static TokenTree leaf(Token token) {
        return new TokenTree(textOf(Fields.of(token)), token, AssembledToken.of(token), null, List.of());
    }

    /** A line of a text set, which is no token. */
    static TokenTree phrase(String line, Token set) {
        return new TokenTree(line, set, null, null, List.of());
    }

    /** A token without its brackets, as in {@code PETVALUE:5}. */
    public static String textOf(Fields token) {
        return String.join(":", token.fieldsFrom(0));
    }

    TokenTree withChildren(List<TokenTree> others) {
        return new TokenTree(text, source, token, spec, others);
    }

    String text() {
        return text;
    }

    /** Empty for a phrase. */
    String name() {
        return field(0);
    }

    String field(int index) {
        return token == null ? "" : token.field(index);
    }

    /** The name and the arguments that tell it from others of that name. */
    String slot() {
        return token == null || spec == null ? name() : TokenRules.slotOf(token, spec);
    }

    boolean isPhrase() {
        return token == null;
    }

    Token source() {
        return source;
    }

    @Nullable
    TokenSpec spec() {
        return spec;
    }

    List<TokenTree> children() {
        return children;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TokenTree tree
                && hashCode() == tree.hashCode()
                && text.equals(tree.text)
                && children.equals(tree.children);
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = text.hashCode() * 31 + children.hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return children.isEmpty() ? text : text + children;
    }
}
