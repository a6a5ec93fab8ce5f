package rawsmith.parser.editing.typing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

class SelectionsTest {
    private static final String TEXT = "DOG DOG_MAN DOG DOG";

    private static String shown(String text, Selections.Typed typed) {
        StringBuilder result = new StringBuilder(TextEdit.apply(text, typed.edits()));
        for (int i = typed.after().all().size() - 1; i >= 0; i--) {
            result.insert(typed.after().all().get(i).caret(), '|');
        }
        return result.toString();
    }

    @Test
    void theNextOccurrenceIsFoundRoundTheEndAndOnlyOnce() {
        Selections two = Selections.of(Selections.wordAt(TEXT, 13)).withNext(TEXT, true);
        Selections three = two.withNext(TEXT, true);

        assertThat(shown(TEXT, two.type(span -> "X"))).isEqualTo("DOG DOG_MAN X| X|");
        assertThat(three.newestOne().span()).isEqualTo(new Span(0, 3));
        assertThat(three.withNext(TEXT, true)).isEqualTo(three);
    }

    @Test
    void selectedTextIsFoundInsideWordsButNeverOverlapping() {
        assertThat(shown(
                        TEXT, Selections.of(new Span(0, 3)).withAll(TEXT, false).type(span -> "X")))
                .isEqualTo("X| X|_MAN X| X|");
        assertThat(shown(
                        "aaaaaa",
                        Selections.of(new Span(1, 3)).withAll("aaaaaa", false).type(span -> "X")))
                .isEqualTo("aX|X|a");
    }

    @Test
    void caretsThatMeetBecomeOne() {
        Selections carets = Selections.of(new Span(0, 1)).withAll("aaab", false).stepped("aaab", false, false);

        assertThat(shown("aaab", carets.delete("aaab", false))).isEqualTo("|ab");
        assertThat(shown("aaab", carets.moved(caret -> 4, true).type(span -> "X")))
                .isEqualTo("X|");
    }

    @Test
    void aCharacterOfTwoUnitsIsDeletedWhole() {
        String text = "a🐕 a🐕";
        Selections carets = Selections.of(new Span(0, 1)).withAll(text, false).stepped(text, true, false);

        assertThat(shown(text, carets.delete(text, true))).isEqualTo("a| a|");
    }
}
