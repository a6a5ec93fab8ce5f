package rawsmith.parser.editing.typing;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

class CommentToggleTest {
    private static String toggled(String text) {
        return TextEdit.apply(text, CommentToggle.of(text, new Span(0, text.length())));
    }

    @Test
    void disablesOnlyTheLinesOfTheSelection() {
        String text = "[A]\n\t[B][T:'[']\n[C]";
        assertThat(TextEdit.apply(text, CommentToggle.of(text, new Span(6, 16))))
                .isEqualTo("[A]\n\t{B]{T:'{']\n[C]");
    }

    @Test
    void restoresABracketThatWasDeletedByHand() {
        assertThat(toggled("\tFLIER] NAME:a b] so")).isEqualTo("\t[FLIER] [NAME:a b] so");
    }

    @Test
    void aBraceThatIsATileOrProseStaysABrace() {
        assertThat(toggled("CREATURE_TILE:'{'] GLOWTILE:'{']")).isEqualTo("[CREATURE_TILE:'{'] [GLOWTILE:'{']");
        assertThat(toggled("see {notes} :-{")).isEqualTo("see {notes} :-{");
        assertThat(toggled("{TODO} {PET] {TILE:'}'] {FLIER")).isEqualTo("{TODO} [PET] [TILE:'}'] [FLIER");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TILE:'[']", "[NAME:a}b]", "[TILE:'{'] {note}", "a [ b"})
    void aBracketThatLooksLikeATileOrProseComesBack(String text) {
        assertThat(toggled(toggled(text))).isEqualTo(text);
    }

    @Provide
    Arbitrary<String> lines() {
        return Arbitraries.strings().withChars("[]{}'~Aa:\n ").ofMaxLength(20).map(text -> text + "[");
    }

    @Property(seed = "5")
    void leavesNoBracketAndIsExactlyReversible(@ForAll("lines") String text) {
        assertThat(toggled(text)).doesNotContain("[");
        assertThat(toggled(toggled(text))).isEqualTo(text);
    }
}
