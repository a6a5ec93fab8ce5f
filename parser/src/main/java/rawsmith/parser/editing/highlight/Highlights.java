package rawsmith.parser.editing.highlight;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.editing.FileWalker;
import rawsmith.parser.editing.TokenMeaning;
import rawsmith.parser.editing.highlight.Highlight.Kind;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Colours a part of a file by meaning. It needs the file alone, and reads little beyond that part. */
public final class Highlights {

    private final SyntaxTree tree;
    private final List<Highlight> highlights = new ArrayList<>();

    private Highlights(SyntaxTree tree) {
        this.tree = tree;
    }

    /** In order and without gaps, covering at least the range. White space between tokens counts as comment. */
    public static List<Highlight> of(SyntaxTree tree, Span range) {
        return new Highlights(tree).colour(range);
    }

    private List<Highlight> colour(Span range) {
        int first = tree.firstStartingFrom(range.start());
        first -= first > 0 && tree.span(first - 1).end() > range.start() ? 1 : 0;
        int end = tree.firstStartingFrom(range.end());
        int at = range.start();
        Span header = tree.header();
        if (header != null && header.end() > at && header.start() < range.end()) {
            add(at, header.start(), Kind.COMMENT);
            add(header.start(), header.end(), Kind.HEADER);
            at = header.end();
        }
        FileWalker walker = FileWalker.before(tree, first, FileWalker.LOOK_BACK, GameVersion.NEWEST, null);
        for (int i = first; i < end; i++) {
            Span span = tree.span(i);
            add(at, span.start(), Kind.COMMENT);
            addToken(span, walker.next(tree.tokens().get(i)));
            at = span.end();
        }
        add(at, range.end(), Kind.COMMENT);
        return highlights;
    }

    private void addToken(Span span, TokenMeaning meaning) {
        Token token = meaning.token();
        int at = span.start();
        for (int field = 0; field < token.fieldCount(); field++) {
            add(at, at + 1, Kind.PUNCTUATION);
            add(at + 1, at + 1 + token.field(field).length(), kindOf(meaning, field));
            at += 1 + token.field(field).length();
        }
        add(at, span.end(), Kind.PUNCTUATION);
    }

    private static Kind kindOf(TokenMeaning whole, int wholeField) {
        if (whole.token().name().equals("OBJECT")) {
            return wholeField == 0 ? Kind.OPENER : Kind.KEYWORD;
        } else if (whole.placeholders().areIn(whole.token().field(wholeField))) {
            return Kind.PLACEHOLDER;
        }
        TokenMeaning meaning = whole.around(wholeField);
        TokenSpec spec = meaning.spec();
        if (wholeField == meaning.nameField()) {
            return spec == null
                    ? Kind.UNKNOWN
                    : spec.role() != TokenSpec.Role.MEMBER
                            ? Kind.OPENER
                            : spec.opens() != null ? Kind.SECTION : Kind.TOKEN;
        }
        Argument argument = meaning.argumentAt(wholeField);
        ValueType type = argument == null ? null : argument.type();
        if (type instanceof ValueType.Id id) {
            return id.defines() ? Kind.DEFINITION : Kind.REFERENCE;
        } else if (type == ValueType.Plain.TEXT || type == ValueType.Plain.REST || type == ValueType.Plain.IMAGE) {
            return Kind.TEXT;
        }
        return type == ValueType.Plain.TILE
                        || GameNumbers.isInteger(whole.token().field(wholeField))
                ? Kind.NUMBER
                : type == null ? Kind.UNKNOWN : Kind.KEYWORD;
    }

    private void add(int start, int end, Kind kind) {
        if (start < end) {
            highlights.add(new Highlight(new Span(start, end), kind));
        }
    }
}
