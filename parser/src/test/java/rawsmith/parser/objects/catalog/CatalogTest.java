package rawsmith.parser.objects.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class CatalogTest {
    private static Raws onDog(String body) {
        return Raws.mod()
                .with("CREATURE", "[CREATURE:DOG][PET]")
                .nextMod("second")
                .with("CREATURE", body);
    }

    @Test
    void aPatchIsAppendedToItsTarget() {
        assertThat(onDog("[SELECT_CREATURE:DOG][FLIER]")
                        .analysis()
                        .catalog()
                        .find("CREATURE", "DOG")
                        .tokens())
                .hasToString("[[CREATURE:DOG], [PET], [FLIER]]");
    }

    @Test
    void aDuplicateNamesBothPlaces() {
        assertThat(onDog("\n[CREATURE:DOG]").problems(Codes.DUPLICATE_OBJECT))
                .singleElement()
                .asString()
                .startsWith("error «DOG»")
                .contains("CUT_CREATURE", "creature_trial.txt:4 in trial");
    }

    @Test
    void whatIsCutMayBeDefinedAnew() {
        Raws raws = onDog("[CUT_CREATURE:DOG][CREATURE:DOG][FLIER]");
        assertThat(raws.problems(Codes.DUPLICATE_OBJECT)).isEmpty();
        assertThat(raws.analysis().catalog().find("CREATURE", "DOG").tokens()).hasToString("[[CREATURE:DOG], [FLIER]]");
    }

    @Test
    void aPatchSeesOnlyWhatLoadedEarlier() {
        assertThat(onDog("[SELECT_CREATURE:DGO][SELECT_CREATURE:CAT][CREATURE:CAT]")
                        .problems(Codes.PATCH_WITHOUT_TARGET, Codes.UNKNOWN_REFERENCE))
                .satisfiesExactly(typo -> assertThat(typo).endsWith("Did you mean DOG?"), early -> assertThat(early)
                        .contains("defined later"));
    }

    @Test
    void anItemPatchTakesTheScopeOfItsTarget() {
        assertThat(Raws.mod()
                        .with("ITEM", "[ITEM_WEAPON:AXE][SELECT_ITEM:AXE][TWO_HANDED:5][ARMORLEVEL:1]")
                        .problems(Codes.UNKNOWN_TOKEN))
                .singleElement()
                .asString()
                .contains("«ARMORLEVEL»");
    }

    @Test
    void aFileThatTheGameSkipsCausesNoDuplicate() {
        assertThat(onDog("")
                        .file("objects/old_creature.txt", "old\n[OBJECT:CREATURE]\n[CREATURE:DOG]")
                        .problems(Codes.DUPLICATE_OBJECT))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"backup", "old"})
    void aDuplicateInASubfolderIsOnlyAWarningAndHidesNoOther(String subfolder) {
        Raws raws = Raws.mod()
                .with("CREATURE", "[CREATURE:DOG]")
                .file(
                        "objects/" + subfolder + "/creature_trial.txt",
                        "creature_trial\n[OBJECT:CREATURE][CREATURE:DOG]");
        assertThat(raws.problems(Codes.DUPLICATE_OBJECT))
                .singleElement()
                .asString()
                .startsWith("warning")
                .contains("subfolders");
        assertThat(raws.nextMod("second").with("CREATURE", "[CREATURE:DOG]").problems(Codes.DUPLICATE_OBJECT))
                .last()
                .asString()
                .startsWith("error");
    }

    @Test
    void pagesThatAnEarlierModDefinesAreOneCause() {
        String pages = "[TILE_PAGE:A][TILE_PAGE:B][TILE_PAGE:C]";
        assertThat(Raws.mod()
                        .nextMod("game")
                        .with("TILE_PAGE", pages)
                        .nextMod("pack")
                        .with("TILE_PAGE", pages + "[TILE_PAGE:OWN][TILE_PAGE:OWN]")
                        .placesByCause(Codes.DUPLICATE_OBJECT))
                .containsExactly(3, 1);
    }
}
