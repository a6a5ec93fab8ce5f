package rawsmith.parser.mods.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptsTest {
    private final Scripts scripts = new Scripts("add('[CREATURE:' .. id) -- MOSS_MAN, OLD MOSS, -ELF [PLANT] END");

    @ParameterizedTest
    @CsvSource({
        "MOSS_MAN, true",
        "add, true",
        "END, true",
        "OLD MOSS, true",
        "-ELF, true",
        "MAN, false",
        "OLD MOS, false",
        "NEW MOSS, false",
        "'', false"
    })
    void mentionsWholeWordsOnly(String id, boolean mentioned) {
        assertThat(scripts.mention(id)).isEqualTo(mentioned);
    }

    @Test
    void opensWhatStandsBetweenABracketAndAColon() {
        assertThat(List.of("CREATURE", "PLANT", "MOSS_MAN"))
                .filteredOn(scripts::open)
                .containsExactly("CREATURE");
    }
}
