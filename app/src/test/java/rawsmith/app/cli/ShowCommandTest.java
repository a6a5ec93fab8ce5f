package rawsmith.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.app.cli.CommandResult.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShowCommandTest {
    @TempDir
    Path mod;

    @BeforeEach
    void writeTheMod() throws IOException {
        ScratchMod.raw(
                mod,
                "c_variation_fond",
                "CREATURE_VARIATION",
                """
                [CREATURE_VARIATION:FOND]
                [CV_NEW_TAG:PREFSTRING:!ARG1]
                """);
        ScratchMod.raw(
                mod,
                "material_template_wax",
                "MATERIAL_TEMPLATE",
                """
                [MATERIAL_TEMPLATE:WAX][MATERIAL_VALUE:3]
                """);
        ScratchMod.raw(
                mod,
                "b_detail_plan_waxy",
                "BODY_DETAIL_PLAN",
                """
                [BODY_DETAIL_PLAN:WAXY][ADD_MATERIAL:SKIN:WAX]
                """);
        ScratchMod.raw(
                mod,
                "creature_moths",
                "CREATURE",
                """
                [CREATURE:MOTH][FLIER]
                [CREATURE:WAX_MOTH][COPY_TAGS_FROM:MOTH]
                [APPLY_CREATURE_VARIATION:FOND:élan]
                [BODY_DETAIL_PLAN:WAXY]
                [CREATURE:ORPHAN][COPY_TAGS_FROM:NOBODY]
                [CREATURE:DODO]
                [CUT_CREATURE:DODO]
                """);
    }

    @Test
    void copiesAndVariationsAreAppliedAndPlansAndTemplatesNest() {
        assertThat(show("CREATURE:WAX_MOTH", "text"))
                .isEqualTo(new CommandResult(
                        0,
                        """
                [CREATURE:WAX_MOTH]
                \t[FLIER]
                \t[PREFSTRING:élan]
                \t[BODY_DETAIL_PLAN:WAXY]
                \t\t[ADD_MATERIAL:SKIN:WAX]
                \t\t\t[MATERIAL_VALUE:3]
                """,
                        ""));
    }

    @Test
    void aPlanIsNotExpandedIntoItself() {
        assertThat(show("BODY_DETAIL_PLAN:WAXY", "text").out()).containsOnlyOnce("ADD_MATERIAL");
    }

    @Test
    void jsonSaysWhereATokenWasWrittenAndWhatBroughtItIn() throws IOException {
        JsonNode token = new ObjectMapper()
                .readTree(show("CREATURE:WAX_MOTH", "json").out())
                .at("/tokens/2");

        assertThat(token.at("/arguments/0").asText()).isEqualTo("élan");
        assertThat(token.at("/origin/file").asText()).endsWith("c_variation_fond.txt");
        assertThat(token.at("/origin/line").asInt()).isEqualTo(4);
        assertThat(token.at("/via/file").asText()).endsWith("creature_moths.txt");
        assertThat(token.at("/via/line").asInt()).isEqualTo(5);
    }

    @Test
    void anObjectThatLacksItsSourceSaysSo() {
        CommandResult result = show("CREATURE:ORPHAN", "text");

        assertThat(result.out()).startsWith("[CREATURE:ORPHAN]");
        assertThat(result.err()).contains("incomplete");
    }

    @ParameterizedTest
    @CsvSource({
        "CREATURE:MOTH_WAX, did you mean CREATURE:WAX_MOTH?",
        "PLANT:MOTH, did you mean CREATURE:MOTH?",
        "CREATURE:DODO, creature_moths.txt:9",
        "MOTH, KIND:ID"
    })
    void anObjectThatIsNotThereIsExplained(String name, String explanation) {
        CommandResult result = show(name, "text");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(explanation).hasLineCount(1);
    }

    private CommandResult show(String name, String format) {
        return run("show", mod, "--game", "none", "--object", name, "--format", format);
    }
}
