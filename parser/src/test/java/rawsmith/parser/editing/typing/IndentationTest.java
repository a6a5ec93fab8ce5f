package rawsmith.parser.editing.typing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import rawsmith.parser.MarkedCaret;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

class IndentationTest {
    @Test
    void indentsByScopeInTheFilesOwnUnit() {
        MarkedCaret caret = MarkedCaret.inCreature(
                "‸[CREATURE:X]\n  [PET]\n[MATERIAL:A]\n\t[MATERIAL_VALUE:1] note\n     a remark\n[EVIL]\n [CREATURE:Y]");
        assertThat(TextEdit.apply(
                        caret.text(),
                        Indentation.reindent(
                                caret.analysis(),
                                caret.file(),
                                new Span(0, caret.text().length()))))
                .endsWith(
                        "[CREATURE:X]\n  [PET]\n  [MATERIAL:A]\n    [MATERIAL_VALUE:1] note\n     a remark\n  [EVIL]\n[CREATURE:Y]");
    }

    @Test
    void enterGoesDeeperAfterAnOpener() {
        SyntaxTree tree = SyntaxTree.parse(Path.of("creature_a.txt"), "h\n[CREATURE:X]\n\t[PET]");
        assertThat(Indentation.newLine(tree, 14)).isEqualTo("\n\t");
        assertThat(Indentation.newLine(tree, tree.text().length())).isEqualTo("\n\t");
        assertThat(Indentation.newLine(tree, 2)).isEqualTo("\n");
    }

    @Test
    void aBracketClosesItselfOnlyWhereATokenStarts() {
        assertThat(Brackets.closes("\t[A]", 4)).isTrue();
        assertThat(Brackets.closes("[T:'", 4)).isFalse();
        assertThat(Brackets.closes("FLIER]", 0)).isFalse();
    }
}
