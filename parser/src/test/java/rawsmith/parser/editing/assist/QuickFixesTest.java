package rawsmith.parser.editing.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.workspace.RawFile;

class QuickFixesTest {
    private Analysis analysis;
    private RawFile file;

    private List<Fix> fixesAt(String object, String body, String place) {
        analysis = Raws.mod().with(object, body).analysis();
        file = analysis.workspace().mods().get(0).files().get(0);
        return QuickFixes.at(analysis, file.path(), file.text().indexOf(place));
    }

    private String after(Fix fix) {
        return analysis.workspace()
                .withEdits(((Fix.Edit) fix).edits())
                .file(file.path())
                .text();
    }

    @Test
    void offersTheCureForOnePlaceThenForAllThenTheRemark() {
        List<Fix> fixes =
                fixesAt("DESCRIPTOR_COLOR", "[COLOR:A][NAME:a]\n[RBG:1:2:3]\n[COLOR:B][NAME:b]\n[RBG:4:5:6]\n", "RBG");

        assertThat(fixes)
                .extracting(Fix::title)
                .containsExactly("Change to RGB", "Change to RGB in all 2 places", "Ignore unknown-token on this line");
        assertThat(after(fixes.get(1))).contains("[RGB:1:2:3]", "[RGB:4:5:6]");
        assertThat(after(fixes.get(2))).contains("[RBG:1:2:3] rawsmith-ignore unknown-token\n");
    }

    @Test
    void aSecondCodeJoinsTheRemarkThatIsThere() {
        List<Fix> fixes = fixesAt("DESCRIPTOR_COLOR", "[COLOR:A]\n[QQQQ] rawsmith-ignore bad-tile for now\n", "QQQQ");

        assertThat(after(fixes.get(0))).contains("[QQQQ] rawsmith-ignore bad-tile, unknown-token for now\n");
    }

    @Test
    void noRemarkIsWrittenWhereTheGameWouldReadIt() {
        assertThat(fixesAt("DESCRIPTOR_COLOR", "[COLOR:A]\n[NAME:moss\n", "moss"))
                .extracting(Fix::title)
                .containsExactly("Close the bracket");
        assertThat(fixesAt("TEXT_SET", "[TEXT_SET:A]\nwell met\n[TEXT_SET:A]\nhail\n", "hail"))
                .isEmpty();
        assertThat(analysis.problems()).isNotEmpty().allMatch(problem -> QuickFixes.of(analysis, problem)
                .isEmpty());
    }

    @Test
    void aModWithoutSettingsIsOfferedANewFile() {
        analysis = Raws.mod()
                .with("DESCRIPTOR_COLOR", "[COLOR:A][MOSS_RELOAD]")
                .file("info.txt", "[ID:trial]")
                .analysis();
        file = analysis.workspace().mods().get(0).files().get(0);

        assertThat(QuickFixes.at(analysis, file.path(), file.text().indexOf("MOSS")))
                .flatMap(fix -> ((Fix.Edit) fix).change().newFiles())
                .map(created -> created.content().text())
                .contains(
                        "version = 1\ntokens = [\"MOSS_RELOAD\"]\n",
                        "version = 1\n\n[ignore]\n\"objects/descriptor_color_trial.txt\" = [\"unknown-token\"]\n");
    }
}
