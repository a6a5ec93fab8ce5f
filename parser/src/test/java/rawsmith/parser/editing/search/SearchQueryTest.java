package rawsmith.parser.editing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

class SearchQueryTest {
    @Test
    void plainTextIsNoPatternOnEitherSide() {
        assertThat(replace(new SearchQuery("[a.]", false, false, false), "[A.] [ab]", "$1\\n"))
                .isEqualTo("$1\\n [ab]");
    }

    @Test
    void anUnderscoreOrAnAccentedLetterContinuesAWord() {
        assertThat(new SearchQuery("dog", true, true, false).find("dog_x édog Dog [dog]"))
                .containsExactly(new Span(16, 19));
    }

    @Test
    void aPatternFillsInGroupsAndLeavesAStrayDollar() {
        assertThat(replace(new SearchQuery("(\\d):(\\d)", true, false, true), "1:2", "$2:$1\\t$9$"))
                .isEqualTo("2:1\t$9$");
    }

    @Test
    void anInterruptEndsTheSearch() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> new SearchQuery("(a+)+b", true, false, true).find("a".repeat(20)))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static String replace(SearchQuery query, String text, String replacement) {
        return TextEdit.apply(text, query.replace(text, replacement));
    }
}
