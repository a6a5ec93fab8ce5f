package rawsmith.parser.mods.problem;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** What a finding underlines. */
public sealed interface Place {
    Path file();

    Span span(SyntaxTree tree);

    /** The token that it is in; null for fixed offsets. */
    default @Nullable Token token() {
        return null;
    }

    static Place of(Token token) {
        return new Whole(token);
    }

    /** One field, 0 being the name. */
    static Place of(Token token, int field) {
        return new Fields(token, field, field);
    }

    /** A whole token, brackets included. */
    record Whole(Token token) implements Place {
        @Override
        public Path file() {
            return token.file();
        }

        @Override
        public Span span(SyntaxTree tree) {
            return tree.span(token);
        }
    }

    /** A run of fields, both ends included. */
    record Fields(Token token, int first, int last) implements Place {
        @Override
        public Path file() {
            return token.file();
        }

        @Override
        public Span span(SyntaxTree tree) {
            return new Span(
                    tree.fieldSpan(token, first).start(),
                    tree.fieldSpan(token, last).end());
        }
    }

    /** Fixed offsets, for checks that run again whenever their file changes. */
    record Offsets(Path file, Span span) implements Place {
        @Override
        public Span span(SyntaxTree tree) {
            return span;
        }
    }
}
