package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.mods.problem.Codes;

class CasteNameCheckTest {
    private static List<String> problems(String tokens) {
        return beast(tokens).problems(Codes.MISSING_TOKEN);
    }

    @Test
    void findsTheCasteWithNoName() {
        assertThat(problems("[NAME:a:b:c][BODY:TRUNK][CASTE:DOE][CASTE:BUCK][CASTE_NAME:a:b:c]"))
                .singleElement()
                .asString()
                .startsWith("warning «DOE» The caste DOE has no CASTE_NAME");
    }
}
