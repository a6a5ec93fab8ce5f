package rawsmith.parser.checks.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Problem;

class SetAsideTest {
    private static Raws colors(String body) {
        return Raws.mod().with("DESCRIPTOR_COLOR", "[COLOR:MOSS][NAME:moss][RGB:1:2:3]\n" + body);
    }

    @Test
    void aRemarkCoversItsCodesOnItsLineOnly() {
        Raws raws = colors(
                """
                [ONE] rawsmith-ignore unknown-token
                [TWO]
                [THREE] rawsmith-ignore unknown-value
                [FOUR] rawsmith-ignore unknown-value, unknown-token as a well-known script reads it
                [FIVE:rawsmith-ignore unknown-token]
                """);

        assertThat(raws.problems(Codes.UNKNOWN_TOKEN, BadSettingCheck.CODE))
                .map(problem -> problem.split(" ", -1)[1])
                .containsExactly("«TWO»", "«THREE»", "«FIVE»");
    }

    @Test
    void aMisspeltCodeIsReportedAndMended() {
        assertThat(colors("[ONE] rawsmith-ignore unkown-token").fixed(BadSettingCheck.CODE))
                .endsWith("rawsmith-ignore unknown-token");
        assertThat(colors("")
                        .file("rawsmith.toml", "[ignore]\n'*' = ['unkown-token']")
                        .fixed(BadSettingCheck.CODE))
                .endsWith("['unknown-token']");
    }

    @Test
    void anInventedTokenIsAcceptedInItsOwnModAndItsMisspellingIsNot() {
        Raws raws = colors("[MOSS_RELOAD:4][MOSS_RELAOD:4]")
                .file("rawsmith.toml", "tokens = [\"MOSS_RELOAD\"]")
                .nextMod("other")
                .with("DESCRIPTOR_COLOR", "[COLOR:FERN][MOSS_RELOAD:4]");

        assertThat(raws.problems(Codes.UNKNOWN_TOKEN))
                .satisfiesExactly(
                        misspelt ->
                                assertThat(misspelt).contains("«MOSS_RELAOD»").endsWith("Did you mean MOSS_RELOAD?"),
                        foreign -> assertThat(foreign).contains("«MOSS_RELOAD»"));
    }

    @Test
    void anEditOfTheSettingsCountsInTheNextAnalysis() {
        Analysis before = colors("[ONE]").file("rawsmith.toml", "").analysis();
        Path settings = before.workspace().mods().get(0).root().resolve("rawsmith.toml");

        Analysis after = before.update(before.workspace().withText(settings, "[ignore]\nobjects = ['unknown-token']"));

        assertThat(before.problems()).extracting(Problem::code).contains(Codes.UNKNOWN_TOKEN);
        assertThat(after.problems())
                .extracting(Problem::code)
                .doesNotContain(Codes.UNKNOWN_TOKEN, BadSettingCheck.CODE);
        assertThat(after.problems(settings)).isEmpty();
    }
}
