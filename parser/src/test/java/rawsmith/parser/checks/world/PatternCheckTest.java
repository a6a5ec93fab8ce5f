package rawsmith.parser.checks.world;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class PatternCheckTest {
    @ParameterizedTest
    @CsvSource({"IRIS_EYE, 2, 1", "IRIS_EYE, 3, 0", "PUPIL_EYE, 1, 1", "PUPIL_EYE, 2, 0", "SPOTS, 1, 0", "SPOTS, 0, 1"})
    void aPatternNeedsTheColourThatItShows(String pattern, int colors, int problems) {
        String text = "[COLOR_PATTERN:P][PATTERN:" + pattern + "]" + "[CP_COLOR:RED]".repeat(colors);
        assertThat(Raws.mod().with("DESCRIPTOR_PATTERN", text).problems(Codes.MISSING_TOKEN))
                .hasSize(problems);
    }
}
