package rawsmith.parser.editing.highlight;

import rawsmith.parser.syntax.Span;

/** A stretch of text and what it means, for colouring. */
public record Highlight(Span span, Kind kind) {
    /** The meanings that get a colour of their own. */
    public enum Kind {
        HEADER,
        COMMENT,
        /** Brackets and colons. */
        PUNCTUATION,
        /** The name of a token that starts an object. */
        OPENER,
        /** The name of a token that starts a part of one, such as a caste. */
        SECTION,
        TOKEN,
        /** A name or argument that the schema cannot place. */
        UNKNOWN,
        /** An ID where it is defined. */
        DEFINITION,
        REFERENCE,
        /** A member of a closed set, or another code word. */
        KEYWORD,
        /** A number or a tile. */
        NUMBER,
        TEXT,
        /** A field that a variation, plan or template will fill in. */
        PLACEHOLDER
    }
}
