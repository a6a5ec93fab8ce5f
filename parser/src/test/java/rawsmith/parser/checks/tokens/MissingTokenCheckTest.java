package rawsmith.parser.checks.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class MissingTokenCheckTest {
    @Test
    void namesWhatIsMissingUnlessItIsMerelyMisspelt() {
        assertThat(Raws.mod()
                        .with("TILE_PAGE", "[TILE_PAGE:A][FILE:a.png][TILE_PAGE:B][FILE:a.png][TILE_DMI:1:1]")
                        .problems(Codes.MISSING_TOKEN))
                .singleElement()
                .asString()
                .contains("A has no TILE_DIM");
    }
}
