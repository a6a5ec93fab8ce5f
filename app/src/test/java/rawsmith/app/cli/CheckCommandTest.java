package rawsmith.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.app.cli.CommandResult.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
    private static final String MISSPELT = "[COLOR:MOSS][NAME:moss]\n[RBG:1:2:3]\n";

    @TempDir
    Path folder;

    @Test
    void aCleanFileIsCountedAndExitsZero() throws IOException {
        colors("[COLOR:MOSS][NAME:moss][RGB:1:2:3]\n");

        assertThat(check()).isEqualTo(new CommandResult(0, "0 errors, 0 warnings in 1 file\n", ""));
    }

    @Test
    void textGivesPlaceSeverityAndCodeThenACount() throws IOException {
        Path file = colors(MISSPELT);

        CommandResult result = check();

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains(file + ":4:2: error[unknown-token]: ", "RGB", "\n1 error, ");
    }

    @Test
    void jsonHasTheRangeAndTheReplacement() throws IOException {
        Path file = colors(MISSPELT);

        JsonNode report = json("json");

        assertThat(report.get("version").asInt()).isEqualTo(1);
        assertThat(report.get("files").asInt()).isEqualTo(1);
        JsonNode problem = withField(report.get("diagnostics"), "code", "unknown-token");
        assertThat(problem.get("file").asText()).isEqualTo(file.toString());
        assertThat(problem.toString())
                .contains("\"line\":4,\"column\":2,\"endLine\":4,\"endColumn\":5,\"severity\":\"error\"")
                .contains("\"suggestion\":\"RGB\"");
    }

    @Test
    void sarifHasARuleALocationAndAFix() throws IOException {
        Path file = colors(MISSPELT);

        JsonNode log = json("sarif");

        assertThat(log.get("version").asText()).isEqualTo("2.1.0");
        JsonNode rule = withField(log.at("/runs/0/tool/driver/rules"), "id", "unknown-token");
        assertThat(rule.at("/shortDescription/text").asText()).isNotBlank();
        assertThat(rule.at("/fullDescription/text").asText()).isNotBlank();
        assertThat(rule.at("/help/text").asText()).contains("--ignore unknown-token");
        JsonNode result = withField(log.at("/runs/0/results"), "ruleId", "unknown-token");
        JsonNode place = result.at("/locations/0/physicalLocation");
        assertThat(Path.of(URI.create(place.at("/artifactLocation/uri").asText())))
                .isEqualTo(file);
        assertThat(place.at("/region/startLine").asInt()).isEqualTo(4);
        assertThat(result.at("/fixes/0/artifactChanges/0/replacements/0/insertedContent/text")
                        .asText())
                .isEqualTo("RGB");
    }

    @Test
    void ignoredProblemsAreNeitherShownNorCounted() throws IOException {
        colors("[COLOR:MOSS][NAME:moss][RGB:1:2:3][SPARKLY]\n");

        assertThat(check("--ignore", "unknown-token"))
                .isEqualTo(new CommandResult(0, "0 errors, 0 warnings in 1 file\n", ""));
    }

    @Test
    void aMistypedCodeIsMentionedAndTheCheckGoesOn() throws IOException {
        colors(MISSPELT);

        CommandResult result = check("--ignore", "unknown-tokens");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("did you mean unknown-token?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "sarif"})
    void aModCannotSendControlCodesToTheTerminal(String format) throws IOException {
        Path file = colors("");
        Files.writeString(file, Files.readString(file) + "[COLOR:MOSS][É" + (char) 0x1b + (char) 0x9b + "2J]\n");

        String out = check("--format", format).out();

        assertThat(out).contains("2J").doesNotContainPattern("[\\p{Cc}&&[^\\n]]");
    }

    @ParameterizedTest
    @CsvSource({"--format, xml, sarif", "--game-version, 49, 0.47", "--game, no-such-game, no-such-game"})
    void aBadOptionIsRefusedInOneLine(String option, String value, String hint) throws IOException {
        CommandResult result = run("check", colors(MISSPELT), option, value);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(hint).hasLineCount(1);
    }

    @Test
    void aMissingPathIsNamed() {
        CommandResult result = run("check", folder.resolve("gone"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("gone").hasLineCount(1);
    }

    @Test
    void filesUnderTheWorkingFolderAreNamedRelativeToIt() {
        Path relative = Path.of("mod", "info.txt");

        assertThat(ReportPaths.shown(relative.toAbsolutePath())).isEqualTo(relative);
    }

    private Path colors(String body) throws IOException {
        return ScratchMod.raw(folder.resolve("my mod"), "descriptor_color_moss", "DESCRIPTOR_COLOR", body);
    }

    private CommandResult check() {
        return check("--format", "text");
    }

    private CommandResult check(String option, String value) {
        return run("check", folder.resolve("my mod"), "--game", "none", option, value);
    }

    private JsonNode json(String format) throws IOException {
        return new ObjectMapper().readTree(check("--format", format).out());
    }

    private static JsonNode withField(JsonNode array, String field, String value) {
        return array.valueStream()
                .filter(each -> each.path(field).asText().equals(value))
                .findFirst()
                .orElseThrow();
    }
}
