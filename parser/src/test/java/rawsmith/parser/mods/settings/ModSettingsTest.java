package rawsmith.parser.mods.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.source.change.TextEdit;

class ModSettingsTest {
    /** Users keep this file in their mods, so every later release must read this sample whole. */
    private static final String VERSION_1 =
            """
            version = 1
            game-version = "50"
            tokens = [
                "MOSS_RELOAD", # invented for DFHack scripts
                'MOSS_JAM',
            ]
            [ignore]
            "objects/creature_old_*.txt" = ["unknown-token"]
            """;

    @Test
    void aFileOfVersionOneIsReadWhole() {
        ModSettings settings = new ModSettings(VERSION_1);

        assertThat(settings.faults()).isEmpty();
        assertThat(settings.gameVersion()).isEqualTo(GameVersion.V50);
        assertThat(settings.tokens()).containsExactlyInAnyOrder("MOSS_RELOAD", "MOSS_JAM");
        assertThat(settings.codesIgnoredIn("objects/creature_old_cats.txt")).containsExactly("unknown-token");
        assertThat(settings.codesIgnoredIn("objects/creature_cats.txt")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tokens = MOSS",
                "tokens = \"MOSS\"",
                "tokens = [\"A\"",
                "tokens = [\"A]",
                "tokens = [\"A\" \"B\"]",
                "tokens",
                "tokens =",
                "token = [\"A\"]",
                "version = 2",
                "version = 1 2",
                "= 3",
                "ignore = 3",
                "ignore.\"objects\\old\" = []"
            })
    void aDamagedLineIsOneFaultAndTheNextLineStillHolds(String line) {
        String text = "# Moss\n" + line + "\ngame-version = \"51\"\n";

        ModSettings settings = new ModSettings(text);

        assertThat(settings.faults())
                .singleElement()
                .satisfies(fault -> assertThat(fault.span().start()).isEqualTo(text.indexOf(line)));
        assertThat(settings.gameVersion()).isEqualTo(GameVersion.V51);
    }

    @Test
    void aSettingBelowTheIgnoreHeadingIsToldToMove() {
        assertThat(new ModSettings("[ignore]\ntokens = [\"A\"]").faults())
                .singleElement()
                .extracting(SettingFault::message)
                .asString()
                .contains("Move it above");
    }

    @Test
    void aFileCutOffAnywhereHasAtMostOneFaultWithinItsText() {
        for (int end = 0; end <= VERSION_1.length(); end++) {
            String text = VERSION_1.substring(0, end);
            assertThat(new ModSettings(text).faults())
                    .as(text)
                    .hasSizeLessThan(2)
                    .allMatch(fault -> fault.span().end() <= text.length());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "*, objects/a.txt, true",
        "objects, objects/old/a.txt, true",
        "objects/*.txt, objects/old/a.txt, false",
        "objects/**/a.txt, objects/a.txt, true",
        "objects/**/a.txt, objects/old/a.txt, true",
        "A.TXT, objects/a.txt, true",
        "a.txt, objects/ba.txt, false",
        "./objects\\?.txt, objects/a.txt, true",
        "object, objects/a.txt, false"
    })
    void patternsNameFiles(String pattern, String path, boolean matches) {
        assertThat(new PathPattern(pattern).matches(path)).isEqualTo(matches);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "version = 1 # ours",
                "tokens = []\n[ignore] # old",
                "[ignore]\n'objects/é.txt' = ['bad-tile']",
                VERSION_1
            })
    void additionsFitAnyFileAndKeepWhatItSaid(String text) {
        String withToken = TextEdit.apply(text, List.of(SettingsEdits.addingToken(text, "NEW")));
        ModSettings after = new ModSettings(TextEdit.apply(
                withToken, List.of(SettingsEdits.ignoringInFile(withToken, "objects/é.txt", "page-size"))));

        ModSettings before = new ModSettings(text);
        assertThat(after.faults()).isEmpty();
        assertThat(after.tokens()).contains("NEW").hasSize(before.tokens().size() + 1);
        assertThat(after.codesIgnoredIn("objects/é.txt"))
                .contains("page-size")
                .hasSize(before.codesIgnoredIn("objects/é.txt").size() + 1);
    }
}
