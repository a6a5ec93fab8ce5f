package rawsmith.parser.editing.hints;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.RawFile;

class LineHintsTest {
    private static List<String> hints(Raws raws, String filePrefix) {
        Analysis analysis = raws.analysis();
        RawFile file = analysis.workspace().mods().get(0).files().stream()
                .filter(each -> each.name().startsWith(filePrefix))
                .findFirst()
                .orElseThrow();
        List<LineHint> hints = LineHints.in(analysis, file.path());
        for (LineHint hint : hints) {
            assertThat(file.text().charAt(hint.offset() - 1)).isEqualTo(']');
            assertThat(LineHints.in(analysis, file.path(), hint.line(), hint.line()))
                    .containsExactly(hint);
        }
        return hints.stream().map(LineHint::text).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            CREATURE|[GAIT:WALK:Sprint:149:NO_BUILD_UP:0]|59 km/h
            CREATURE|[BODY_SIZE:2:0:30000]|30 kg
            CREATURE|[BODY_SIZE:0:0:20][CHANGE_BODY_SIZE_PERC:1000]|20 g; 0.2 kg when grown
            CREATURE|[CV_NEW_TAG:BODY_SIZE:1:0:4500]|4.5 kg
            INORGANIC|[MELTING_POINT:12768]|1,538 °C
            INORGANIC|[BOILING_POINT:60001]|none
            INORGANIC|[SOLID_DENSITY:7850]|7.85 g/cm³
            INORGANIC|[SYNDROME][CE_PAIN:START:50:PEAK:600:END:1800:DWF_STRETCH:2]|starts at 2 hours, peaks at 1 day, ends at 3 days
            PLANT|[GROWDUR:300]|25 days
            PLANT|[GROWTH:NUT][GROWTH_TIMING:100800:302400]|early summer to late autumn
            """)
    void translatesTheNumbersOfALine(String kind, String tokens, String wanted) {
        Raws raws = Raws.mod().with(kind, "[" + kind + ":A]\n" + tokens + "\n");
        assertThat(hints(raws, kind.toLowerCase(Locale.ROOT))).containsExactly(wanted);
    }

    @Test
    void saysNothingOfWhatIsNoNumber() {
        assertThat(hints(
                        Raws.mod()
                                .with(
                                        "CREATURE",
                                        "[CREATURE:A]\n[GAIT:WALK:Walk:0]\n[BODY_SIZE:1:0:big]\n[HOMEOTHERM:NONE]"),
                        "creature"))
                .isEmpty();
    }

    @Test
    void givesTheTopSpeedOfTheGaitsThatAVariationAdds() {
        Raws raws = Raws.mod()
                .with("CREATURE", "[CREATURE:A]\n[APPLY_CREATURE_VARIATION:GAITS:900:351]\n")
                .with(
                        "CREATURE_VARIATION",
                        "[CREATURE_VARIATION:GAITS][CV_NEW_TAG:GAIT:WALK:Walk:!ARG1:NO_BUILD_UP:0][CV_NEW_TAG:GAIT:WALK:Run:!ARG2:NO_BUILD_UP:0]");
        assertThat(hints(raws, "creature")).containsExactly("up to 25 km/h");
    }

    @Test
    void weighsAnItemInIronWithoutTheLastDigitOfItsSize() {
        Raws raws = Raws.mod()
                .with("ITEM", "[ITEM_WEAPON:A]\n[SIZE:309]\n")
                .with("INORGANIC", "[INORGANIC:IRON][SOLID_DENSITY:7850]");
        assertThat(hints(raws, "item")).containsExactly("2.4 kg in iron");
    }
}
