package rawsmith.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
    @TempDir
    Path mod;

    @BeforeEach
    void writeTheMod() throws IOException {
        ScratchMod.raw(
                mod,
                "creature_imp",
                "CREATURE",
                """
                [CREATURE:IMP][NAME:imp:imps:impish]
                [MAXAGE:10:20][BODY_SIZE:2:0:30000]
                [MATERIAL:WAX][MELTING_POINT:10900]
                [CASTE:SMALL][CASTE:BIG][CHANGE_BODY_SIZE_PERC:200]
                """);
        ScratchMod.raw(mod, "body_imp", "BODY", "[BODY:BLOB]");
    }

    private CommandResult explain(String object, String format) {
        return CommandResult.run("explain", mod, "--game", "none", "--object", object, "--format", format);
    }

    @Test
    void eachLineOfTextEndsWithItsSource() {
        CommandResult result = explain("CREATURE:IMP", "text");
        assertThat(result.status()).isZero();
        assertThat(result.out())
                .startsWith("imp, CREATURE:IMP")
                .containsPattern("Lifespan: 10 to 20 years  \\(creature_imp.txt:\\d+\\)")
                .contains("Weight (estimate): 30 kg");
    }

    @Test
    void jsonHasTheDataOfChartsWithSources() throws IOException {
        JsonNode json =
                new ObjectMapper().readTree(explain("CREATURE:IMP", "json").out());
        assertThat(json.get("version").asInt()).isEqualTo(1);
        JsonNode point = json.findValue("points").get(0);
        assertThat(point.get("x").asDouble()).isEqualTo(2);
        assertThat(point.get("y").asDouble()).isEqualTo(30);
        assertThat(point.at("/source/line").asInt())
                .isEqualTo(json.at("/title/source/line").asInt() + 1);
        assertThat(point.at("/source/column").asInt()).isEqualTo(15);
    }

    @Test
    void namesOneCasteOrOneMaterial() {
        assertThat(explain("CREATURE:IMP:BIG", "text").out()).contains("Weight (estimate): 60 kg");
        assertThat(explain("CREATURE_MAT:IMP:WAX", "text").out()).contains("Melts at: 500 °C");
    }

    @Test
    void saysWhatItCannotExplain() {
        assertThat(explain("CREATURE_MAT:IMP:WOOL", "text").err()).contains("has no material \"WOOL\"; it has WAX");
        CommandResult body = explain("BODY:BLOB", "text");
        assertThat(body.status()).isEqualTo(2);
        assertThat(body.err()).contains("rawsmith show");
    }
}
