package rawsmith.parser.checks.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class UnusableTokenCheckTest {
    private static List<String> problems(String effect) {
        return Raws.mod().with("INORGANIC", "[INORGANIC:S][SYNDROME]" + effect).problems(RuleChecks.UNUSABLE_TOKEN);
    }

    @Test
    void anOptionMustFitItsEffect() {
        assertThat(problems("[CE_FEVER:MUSCULAR_ONLY][CE_PAIN:MUSCULAR_ONLY]"))
                .singleElement()
                .asString()
                .startsWith("info «MUSCULAR_ONLY» MUSCULAR_ONLY does not fit CE_FEVER");
    }

    @Test
    void anOptionCanBeAtFaultByItsValue() {
        assertThat(problems("[CE_FEVER:PROB:0][CE_PAIN:PROB:1:START:0]"))
                .singleElement()
                .asString()
                .contains("PROB:0");
    }
}
