package rawsmith.parser.checks.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class ConflictingTokensCheckTest {
    private static List<String> problems(String creatures) {
        return new Raws()
                .nextMod("game")
                .with("CREATURE", "[CREATURE:IMP][SAVAGE][CREATURE:DWARF][INTELLIGENT]")
                .with("ENTITY", "[ENTITY:MOUNTAIN][CREATURE:DWARF][SITE_CONTROLLABLE]")
                .nextMod("trial")
                .with("CREATURE", creatures)
                .problems(RuleChecks.CONFLICTING_TOKENS);
    }

    @Test
    void thePatchIsBlamedAndNotTheGame() {
        assertThat(problems("[SELECT_CREATURE:IMP][EVIL]"))
                .singleElement()
                .asString()
                .startsWith("warning «[EVIL]» SAVAGE does not go with EVIL");
    }

    @Test
    void aCopyIsBlamedForWhatItAdds() {
        assertThat(problems("[CREATURE:X][COPY_TAGS_FROM:IMP][GOOD][CREATURE:Y][COPY_TAGS_FROM:X]"))
                .singleElement()
                .asString()
                .startsWith("warning «[GOOD]»");
    }

    @Test
    void aPatchCanMakeTheGamesPeopleUnfit() {
        assertThat(problems("[SELECT_CREATURE:DWARF][HUNTS_VERMIN]"))
                .singleElement()
                .asString()
                .startsWith("warning «[HUNTS_VERMIN]» In MOUNTAIN: ")
                .contains("will not feed themselves");
        assertThat(problems("[SELECT_CREATURE:IMP][HUNTS_VERMIN]")).isEmpty();
    }
}
