package rawsmith.parser.objects.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ModRelations;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.scaffold.CompatibilityPatch;

class ConflictReportTest {
    private static final String GAME =
            """
            [CREATURE:CAT][PETVALUE:20][MAXAGE:10:20][CASTE:FEMALE][CASTE:MALE][SELECT_CASTE:ALL]
            [CREATURE:COW][PETVALUE:300]
            """;

    /** Mods a, b, c and so on. What stands before a bar is the mod's info.txt. */
    private static Raws mods(String... creatures) {
        Raws raws = new Raws().nextMod("game").with("CREATURE", GAME);
        for (int i = 0; i < creatures.length; i++) {
            int bar = creatures[i].indexOf('|');
            raws.nextMod(Character.toString('a' + i))
                    .file("info.txt", creatures[i].substring(0, Math.max(0, bar)))
                    .with("CREATURE", creatures[i].substring(bar + 1));
        }
        return raws;
    }

    private static List<String> found(Workspace workspace) {
        return ConflictReport.of(workspace).conflicts().stream()
                .map(conflict ->
                        conflict.type().label() + " " + conflict.key().id() + " " + String.join("", conflict.modIds())
                                + (conflict.winner() == null
                                        ? ""
                                        : " " + conflict.winner().id()))
                .toList();
    }

    private static List<String> found(String... creatures) {
        return found(mods(creatures).workspace());
    }

    private static String order(String... creatures) {
        return ConflictReport.of(mods(creatures).workspace()).order().stream()
                .skip(1)
                .map(Mod::id)
                .collect(Collectors.joining());
    }

    @Test
    void eachTypeNamesItsModsAndItsWinner() {
        assertThat(
                        found(
                                "[SELECT_CREATURE:COW][PET][SELECT_CREATURE:CAT][PETVALUE:1][SELECT_CREATURE:NEWT][PET][CREATURE:MOSS]",
                                "[CUT_CREATURE:COW][CREATURE:COW][SELECT_CREATURE:CAT][PETVALUE:2][CREATURE:MOSS][CREATURE:NEWT]"))
                .containsExactly("duplicate MOSS ab", "erased COW ab b", "too-early NEWT ab", "overwritten CAT ab b");
    }

    @ParameterizedTest
    @CsvSource({
        "[SELECT_CREATURE:CAT][PETVALUE:1][PETVALUE:2],[SELECT_CREATURE:COW][PETVALUE:3]",
        "[SELECT_CREATURE:CAT][PREFSTRING:a][PET][PETVALUE:1],[SELECT_CREATURE:CAT][PREFSTRING:b][PET][PETVALUE:1]",
        "[SELECT_CREATURE:CAT][SELECT_CASTE:MALE][PETVALUE:1],[SELECT_CREATURE:CAT][SELECT_CASTE:FEMALE][PETVALUE:2]",
        "[SELECT_CREATURE:CAT][NATURAL_SKILL:BITE:1],[SELECT_CREATURE:CAT][NATURAL_SKILL:DODGING:2]",
        "[SELECT_CREATURE:CAT][ATTACK:A:BODYPART:BY_TYPE:HEAD][ATTACK_CONTACT_PERC:1],[SELECT_CREATURE:CAT][ATTACK:B:BODYPART:BY_TYPE:HEAD][ATTACK_CONTACT_PERC:2]",
        "[CREATURE:MOSS][PETVALUE:1],[SELECT_CREATURE:MOSS][PETVALUE:2]",
        "[CREATURE:MOSS][PET],[CUT_CREATURE:MOSS][CREATURE:MOSS]",
        "[CUT_CREATURE:COW],[CUT_CREATURE:COW]",
        "[SELECT_CREATURE:CAT][PETVALUE:03],[SELECT_CREATURE:CAT][PETVALUE:3]",
        "[SELECT_CREATURE:COW][PET],[CUT_CREATURE:COW][CREATURE:COW][PET]",
        "[CUT_CREATURE:COW][CREATURE:COW][PETVALUE:300],[SELECT_CREATURE:COW][PETVALUE:2]"
    })
    void whatCostsNobodyAnythingIsNoConflict(String first, String second) {
        assertThat(found(first, second)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "[SELECT_CREATURE:CAT][PETVALUE:1],[SELECT_CREATURE:CAT][SELECT_CASTE:MALE][PETVALUE:2],overwritten CAT ab b",
        "[SELECT_CREATURE:CAT][PETVALUE:1],[SELECT_CREATURE:CAT][CV_NEW_TAG:PETVALUE:2][APPLY_CURRENT_CREATURE_VARIATION],overwritten CAT ab b",
        "[SELECT_CREATURE:COW][PETVALUE:1],[SELECT_CREATURE:COW][GO_TO_START][PETVALUE:2],overwritten COW ab a",
        "[CUT_CREATURE:COW][CREATURE:COW][PETVALUE:1],[SELECT_CREATURE:COW][PETVALUE:2],overwritten COW ab b",
        "[CUT_CREATURE:COW][CREATURE:COW][PET],[CUT_CREATURE:COW][CREATURE:COW][FLIER],erased COW ab b",
        "[CUT_CREATURE:COW],[SELECT_CREATURE:COW][PET],erased COW ab a",
        "[CREATURE:PUP][COPY_TAGS_FROM:MOSS],[CREATURE:MOSS],too-early MOSS ab",
        "[CUT_CREATURE:MOSS],[CREATURE:MOSS],too-early MOSS ab",
        "[CREATURE:COW],[CREATURE:MOSS],duplicate COW gamea"
    })
    void lessObviousConflictsAreFound(String first, String second, String expected) {
        assertThat(found(first, second)).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void patchesConflictWithoutTheGameToo(boolean bundledIds) {
        Raws raws = (bundledIds ? new Raws().withBundledIds() : new Raws())
                .nextMod("a")
                .with("ITEM", "[SELECT_ITEM:ITEM_WEAPON_WHIP][SIZE:1][SELECT_ITEM:ITEM_WEAPON_PICK][SIZE:1]")
                .nextMod("b")
                .with("ITEM", "[SELECT_ITEM:ITEM_WEAPON_WHIP][SIZE:2][CUT_ITEM:ITEM_WEAPON_PICK]");
        assertThat(found(raws.workspace()))
                .containsExactly("erased ITEM_WEAPON_PICK ab b", "overwritten ITEM_WEAPON_WHIP ab b");
    }

    @Test
    void graphicsClashOnlyOverOnePictureAndHaveNoWinner() {
        Raws raws = new Raws()
                .nextMod("game")
                .with("GRAPHICS", "[CREATURE_GRAPHICS:COW][DEFAULT:P:0:0:AS_IS]")
                .nextMod("a")
                .with(
                        "GRAPHICS",
                        "[CREATURE_GRAPHICS:COW][DEFAULT:A:0:0:AS_IS][CREATURE_GRAPHICS:CAT][DEFAULT:A:1:0:AS_IS][TILE_GRAPHICS:A:2:0:HIDDEN_ROCK_1]")
                .nextMod("b")
                .with(
                        "GRAPHICS",
                        "[CREATURE_GRAPHICS:COW][LAYER_SET:PORTRAIT][CREATURE_GRAPHICS:CAT][LAYER_SET:DEFAULT][TILE_GRAPHICS:B:5:5:HIDDEN_ROCK_1]");
        assertThat(found(raws.workspace())).containsExactly("graphics CAT ab", "graphics HIDDEN_ROCK_1 ab");
    }

    @Test
    void theOrderCuresWhatItCanAndMovesNothingElse() {
        String patch = "[SELECT_CREATURE:COW][PET][SELECT_CREATURE:MOSS][PET]";
        String remake = "[CUT_CREATURE:COW][CREATURE:COW][COPY_TAGS_FROM:MOSS]";
        assertThat(order(patch, remake, "[CREATURE:MOSS]")).isEqualTo("cba");
        assertThat(ConflictReport.of(mods(patch, remake, "[CREATURE:MOSS]").workspace())
                        .leftAfterSorting())
                .isZero();
        assertThat(order(patch, patch, "", patch, "[CREATURE:MOSS]")).isEqualTo("eabcd");
        assertThat(order("[SELECT_CREATURE:CAT][PETVALUE:1]", "[SELECT_CREATURE:CAT][PETVALUE:2]"))
                .isEqualTo("ab");
    }

    @Test
    void aRequirementOutranksACure() {
        assertThat(order("[REQUIRES_ID_AFTER_ME:b]|[SELECT_CREATURE:MOSS][PET]", "[CREATURE:MOSS]"))
                .isEqualTo("ab");
        assertThat(order("[REQUIRES_ID_BEFORE_ME:b]|", "", "[REQUIRES_ID_AFTER_ME:b]|"))
                .isEqualTo("cba");
    }

    @Test
    void whatIsWrongWithTheListIsNoted() {
        Raws raws = mods(
                "[REQUIRES_ID_BEFORE_ME:b][REQUIRES_ID:z][CONFLICTS_WITH_ID:c]|",
                "[REQUIRES_ID_BEFORE_ME:a]|",
                "[CONFLICTS_WITH_ID:a]|");
        assertThat(ConflictReport.of(raws.workspace()).notes())
                .containsExactly(
                        "a requires z, which is not in the list.",
                        "a says that it cannot be played with c.",
                        "b must load before a.",
                        "a must load before b, but other requirements say the opposite. No order obeys them all.");
    }

    @ParameterizedTest
    @CsvSource({
        "[SELECT_CREATURE:CAT][SELECT_CASTE:MALE][PETVALUE:1],[SELECT_CREATURE:CAT][SELECT_CASTE:ALL][PETVALUE:2],[SELECT_CREATURE:CAT][SELECT_CASTE:MALE][PETVALUE:1]",
        "[SELECT_CREATURE:COW][PET],[CUT_CREATURE:COW][CREATURE:COW][FLIER],[SELECT_CREATURE:COW][PET]",
        "[SELECT_CREATURE:MOSS][PET],[CREATURE:MOSS],[SELECT_CREATURE:MOSS][PET]",
        "[CUT_CREATURE:COW][CREATURE:COW][PET],[CUT_CREATURE:COW][CREATURE:COW][FLIER],[CUT_CREATURE:COW][CREATURE:COW][PET]"
    })
    void aCompatibilityPatchSettlesTheConflict(String first, String second, String written) throws Exception {
        Raws raws = mods(first, second)
                .nextMod(CompatibilityPatch.ID)
                .file("info.txt", "[ID:compatibility_patch]")
                .file("objects/creature_compatibility_patch.txt", "");
        Workspace before = raws.workspace();
        Conflict conflict = ConflictReport.of(before).conflicts().get(0);
        Workspace after = before.withEdits(CompatibilityPatch.choosing(
                        conflict, conflict.claims().get(0), before.mods().get(3))
                .edits());
        assertThat(after.mods().get(3).files().get(1).text().replaceAll("[\t\n]", ""))
                .endsWith("As a has it:" + written);
        assertThat(ModRelations.of(after.mods().get(3)).before()).containsExactly("a", "b");
        assertThat(found(after)).isEmpty();
        assertThat(ConflictReport.of(after).isInOrder()).isTrue();
    }
}
