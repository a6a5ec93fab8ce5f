package rawsmith.parser.check.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.graphics.ArtFixture;
import rawsmith.parser.problem.Codes;

class TemplateUseCheckTest {
    private static List<String> problems(String arguments) {
        return ArtFixture.layered(
                        "[USE_LAYER_SET_TEMPLATE:T]" + arguments
                                + """
                        [LAYER_SET_TEMPLATE:T][LAYER_GROUP][LG_PERMITTED:ARG_HEAD][LG_OFFSET:ARG_SHIFT]
                        [LAYER:A:ARG_SPRITE][CONDITION_CASTE:MALE][LAYER:B:ARG_SPRITE]
                        """)
                .problems(
                        TemplateUseCheck.CODE, CellOutsidePageCheck.CODE, SpriteSizeCheck.CODE, Codes.MISSING_ARGUMENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[ARG_HEAD:NO]", "[ARG_HEAD:YES][ARG_SPRITE:ART:1:1]"})
    void argumentsAreNeededOnlyByPermittedGroups(String arguments) {
        assertThat(problems(arguments)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[ARG_HEAD:YES] | «T» | needs ARG_SPRITE",
                "[ARG_HEAD:YES][ARG_SPRITE:ART:1] | «ART» | needs a page and a cell",
                "[ARG_HEAD:YES][ARG_SPRITE:ART:1:9] | «ART» | Cell 1:9 is outside",
                "[ARG_HEAD:YES][ARG_SPRITE:ART:LARGE_IMAGE:0:0:5:0] | «ART» | at most 3x2",
                "[ARG_HAED:YES] | «ARG_HAED» | Did you mean ARG_HEAD?"
            })
    void reportsAMistakeOnceWhereItCanBeMended(String arguments, String place, String words) {
        assertThat(problems(arguments)).singleElement().asString().contains(place, words);
    }

    @Test
    void stopsExpandingAtTheLimitAndNeverFollowsALoop() {
        String template = "[LAYER_SET_TEMPLATE:T][USE_LAYER_SET_TEMPLATE:T]" + "[LAYER:L:ART:0:0]\n".repeat(998);
        List<String> problems = ArtFixture.layered("[USE_LAYER_SET_TEMPLATE:T]\n".repeat(52) + template)
                .problems(Codes.EXPANSION_LIMIT);
        assertThat(problems)
                .filteredOn(problem -> problem.contains("50000 tokens"))
                .hasSize(2);
        assertThat(problems)
                .filteredOn(problem -> problem.contains("inside another"))
                .hasSize(1);
    }
}
