package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.mods.problem.Codes;

class MaterialLimitCheckTest {
    private static List<String> problems(int materials) {
        StringBuilder tokens = new StringBuilder();
        for (int i = 0; i < materials; i++) {
            tokens.append("[MATERIAL:M").append(i).append("]\n");
        }
        return beast(tokens.toString()).problems(Codes.OUT_OF_RANGE);
    }

    @Test
    void acceptsTwoHundredMaterials() {
        assertThat(problems(200)).isEmpty();
    }

    @Test
    void warnsOfOneMore() {
        assertThat(problems(201)).singleElement().asString().startsWith("warning «BEAST» BEAST has 201 materials");
    }
}
