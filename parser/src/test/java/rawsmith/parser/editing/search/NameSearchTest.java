package rawsmith.parser.editing.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;

class NameSearchTest {
    private final Analysis analysis = Raws.mod()
            .with("LANGUAGE", "[TRANSLATION:DWARF]\n[WORD:DWARF][NOUN:dwarf:dwarves]")
            .with("GRAPHICS", "[CREATURE_GRAPHICS:DWARF]")
            .with("ENTITY", "[ENTITY:MOUNTAIN][CREATURE:DWARF][POSITION:KING][NAME:king:kings]")
            .with(
                    "CREATURE",
                    "[CREATURE:DWARF][NAME:dwarf:dwarves:dwarven]\n[CREATURE:BIRD_PEAFOWL][NAME:peacock:peacocks:peacock]")
            .with("ITEM", "[ITEM_WEAPON:ITEM_WEAPON_AXE_BATTLE][NAME:battle axe:battle axes]")
            .with(
                    "INORGANIC",
                    "[INORGANIC:COAL_BITUMINOUS][USE_MATERIAL_TEMPLATE:T][STATE_NAME_ADJ:ALL_SOLID:soft coal]")
            .analysis();

    private List<String> found(String typed) {
        return NameSearch.objects(analysis, typed, 9).stream()
                .map(hit -> hit.kind() + " " + hit.inGame())
                .toList();
    }

    @Test
    void creaturesAndCivilizationsComeBeforeGraphicsAndLanguage() {
        assertThat(found("DWARF"))
                .containsExactly(
                        "CREATURE dwarf", "ENTITY dwarves", "CREATURE_GRAPHICS ", "TRANSLATION ", "WORD dwarf");
    }

    @Test
    void theNameThatPlayersSeeIsSearchedToo() {
        assertThat(found("peacock")).containsExactly("CREATURE peacock");
        assertThat(found("battle axe")).containsExactly("ITEM_WEAPON battle axe");
        assertThat(found("soft co")).containsExactly("INORGANIC soft coal");
        assertThat(found("king")).isEmpty();
    }
}
