package rawsmith.parser.checks.world;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class PositionColorCheckTest {
    private static List<String> problems(String tokens) {
        return Raws.mod()
                .with("ENTITY", "[ENTITY:E][POSITION:P]" + tokens)
                .problems(Codes.OUT_OF_RANGE, WorldChecks.INEFFECTIVE_TOKEN);
    }

    @Test
    void reportsColoursThatTheGameRepairs() {
        assertThat(problems("[COLOR:9:0:0]")).singleElement().asString().startsWith("warning «9»");
        assertThat(problems("[COLOR:3:3:0]")).singleElement().asString().contains("colour of its background");
        assertThat(problems("[COLOR:3:3:1]")).isEmpty();
    }

    @Test
    void anExecutionerNeedsASkillOfItsOwn() {
        assertThat(problems("[RESPONSIBILITY:EXECUTIONS][EXECUTION_SKILL:AXE]")).isEmpty();
        assertThat(problems("[RESPONSIBILITY:EXECUTIONS][POSITION:Q][EXECUTION_SKILL:AXE]"))
                .hasSize(1);
    }
}
