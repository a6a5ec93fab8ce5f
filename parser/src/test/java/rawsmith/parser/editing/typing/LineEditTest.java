package rawsmith.parser.editing.typing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

class LineEditTest {
    /** One bar is the caret, and two are the ends of a selection. */
    private static String after(BiFunction<String, Span, LineEdit> command, String marked) {
        String text = marked.replace("|", "");
        int start = marked.indexOf('|');
        LineEdit edit = command.apply(text, new Span(start, Math.max(start, marked.lastIndexOf('|') - 1)));
        StringBuilder result = new StringBuilder(TextEdit.apply(text, edit.edits()));
        if (edit.selection().length() > 0) {
            result.insert(edit.selection().end(), '|');
        }
        return result.insert(edit.selection().start(), '|').toString();
    }

    @Test
    void duplicates() {
        assertThat(after(LineEdit::duplicate, "a\nb|c")).isEqualTo("a\nbc\nb|c");
        assertThat(after(LineEdit::duplicate, "|a\nb\n|c")).isEqualTo("a\nb\n|a\nb\n|c");
        assertThat(after(LineEdit::duplicate, "|")).isEqualTo("\n|");
    }

    @Test
    void movesAsFarAsTheEndsOfTheText() {
        assertThat(after(LineEdit::moveUp, "a\nb|c")).isEqualTo("b|c\na");
        assertThat(after(LineEdit::moveUp, "\n|b")).isEqualTo("|b\n");
        assertThat(after(LineEdit::moveUp, "|a\nb")).isEqualTo("|a\nb");
        assertThat(after(LineEdit::moveDown, "|a\nb\n|c")).isEqualTo("c\n|a\nb|");
        assertThat(after(LineEdit::moveDown, "|\nb")).isEqualTo("b\n|");
        assertThat(after(LineEdit::moveDown, "a\nb|")).isEqualTo("a\nb|");
    }

    @Test
    void deletesAndKeepsTheColumn() {
        assertThat(after(LineEdit::delete, "ab|c\ndefg")).isEqualTo("de|fg");
        assertThat(after(LineEdit::delete, "ab|c\nd\ne")).isEqualTo("d|\ne");
        assertThat(after(LineEdit::delete, "a\n|b\nc|")).isEqualTo("a|");
        assertThat(after(LineEdit::delete, "a|")).isEqualTo("|");
    }

    @Test
    void joinsTokensTightlyAndWordsWithASpace() {
        assertThat(after(LineEdit::join, "\t[A|] \n\t[B]\n[C]")).isEqualTo("\t[A]|[B]\n[C]");
        assertThat(after(LineEdit::join, "|one\n\n  two|")).isEqualTo("one| two");
        assertThat(after(LineEdit::join, "|\n\t[B]")).isEqualTo("|\t[B]");
        assertThat(after(LineEdit::join, "a\nb|")).isEqualTo("a\nb|");
    }

    @Test
    void sortsWhateverTheIndentationAndCase() {
        assertThat(after(LineEdit::sort, "z\n|\t[C]\n[b]\n [A]\n|a")).isEqualTo("z\n| [A]\n[b]\n\t[C]|\na");
    }
}
