package rawsmith.parser.editing.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

class TokenLayoutTest {
    private static EditTrial stone(String body) {
        return EditTrial.of("INORGANIC", body).on("INORGANIC:A");
    }

    @Test
    void onlyTheArgumentsThatDifferAreReplaced() {
        SyntaxTree tree = SyntaxTree.parse(Path.of("info.txt"), "[X:1:2:3]");
        Token token = tree.tokens().get(0);
        assertThat(TokenLayout.changeArguments(tree, token, List.of("1", "5", "3")))
                .containsExactly(new TextEdit(new Span(5, 6), "5"));
        assertThat(TextEdit.apply(tree.text(), TokenLayout.changeArguments(tree, token, List.of("1"))))
                .isEqualTo("[X:1]");
        assertThat(TextEdit.apply(tree.text(), TokenLayout.changeArguments(tree, token, List.of("1", "2", "", "4"))))
                .isEqualTo("[X:1:2::4]");
    }

    @Test
    void aNewTokenFollowsTheRemarkAndTakesItsFellowsIndent() throws Refusal {
        assertThat(stone("[INORGANIC:A]\n   [IS_STONE] grey\n\nabout B\n[INORGANIC:B]\n")
                        .set("LAVA"))
                .isEqualTo("[INORGANIC:A]\n   [IS_STONE] grey\n   [LAVA]\n\nabout B\n[INORGANIC:B]\n");
    }

    @Test
    void anEmptyObjectIsIndentedAsTheFileIs() throws Refusal {
        assertThat(stone("[INORGANIC:A]\n[INORGANIC:B]\n  [LAVA]").set("LAVA"))
                .isEqualTo("[INORGANIC:A]\n  [LAVA]\n[INORGANIC:B]\n  [LAVA]");
    }

    @Test
    void objectsThatShareALineArePartedForIt() throws Refusal {
        assertThat(stone("[INORGANIC:A][IS_STONE][INORGANIC:B]").set("LAVA"))
                .isEqualTo("[INORGANIC:A][IS_STONE]\n\t[LAVA]\n[INORGANIC:B]");
    }

    @Test
    void aMissingFinalLineEndStaysMissing() throws Refusal {
        assertThat(stone("[INORGANIC:A]\n\t[IS_STONE]").set("LAVA")).isEqualTo("[INORGANIC:A]\n\t[IS_STONE]\n\t[LAVA]");
        assertThat(stone("[INORGANIC:A]\n\t[LAVA]\n\t[LAVA][LAVA]").unset("LAVA"))
                .isEqualTo("[INORGANIC:A]");
    }

    @Test
    void removalKeepsRemarksAndNeighbours() throws Refusal {
        EditTrial trial = stone("[INORGANIC:A]\n\t[LAVA] hot\n\t[SOIL][AQUIFER]\n\t[WAFERS] \n");
        assertThat(trial.unset("LAVA")).isEqualTo("[INORGANIC:A]\n\t hot\n\t[SOIL][AQUIFER]\n\t[WAFERS] \n");
        assertThat(trial.unset("SOIL")).isEqualTo("[INORGANIC:A]\n\t[LAVA] hot\n\t[AQUIFER]\n\t[WAFERS] \n");
        assertThat(trial.unset("WAFERS")).isEqualTo("[INORGANIC:A]\n\t[LAVA] hot\n\t[SOIL][AQUIFER]\n");
    }

    @Test
    void anUnclosedTokenCanBeChangedAndFollowed() throws Refusal {
        EditTrial trial = stone("[INORGANIC:A]\n\t[MAX_EDGE:5  \n");
        assertThat(trial.set("MAX_EDGE", "60")).isEqualTo("[INORGANIC:A]\n\t[MAX_EDGE:60  \n");
        assertThat(trial.set("LAVA")).isEqualTo("[INORGANIC:A]\n\t[MAX_EDGE:5  \n\t[LAVA]\n");
    }
}
