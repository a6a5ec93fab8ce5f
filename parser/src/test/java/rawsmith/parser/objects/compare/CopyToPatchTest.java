package rawsmith.parser.objects.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.assist.PatchFixes;
import rawsmith.parser.editing.assist.QuickFixes;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.ObjectKey;
import rawsmith.parser.objects.meaning.Meanings;

class CopyToPatchTest {
    private static final String DOG =
            """
            [CREATURE:DOG]
            the game's remark
            [PETVALUE:30][PET][PREFSTRING:tails][BODY_SIZE:0:0:1000][BODY_SIZE:1:0:9000]
            [USE_MATERIAL_TEMPLATE:SKIN:SKIN_TEMPLATE][MATERIAL_VALUE:1]
            [ATTACK:BITE:BODYPART:BY_CATEGORY:MOUTH][ATTACK_CONTACT_PERC:100][ATTACK_PRIORITY:MAIN]
            [ATTACK:KICK:BODYPART:BY_CATEGORY:FOOT][ATTACK_CONTACT_PERC:100][ATTACK_PRIORITY:MAIN]
            [CASTE:FEMALE][FEMALE][MAXAGE:10:20][CASTE:MALE][MALE][MAXAGE:10:20]
            """;
    private static final String SWORD = "[ITEM_WEAPON:SWORD][SIZE:300][CAN_STONE]";

    private Workspace workspace;
    private Path file;

    private CopyToPatch in(String object, String original, String copy) {
        workspace = new Raws()
                .nextMod("game")
                .with(object, original)
                .nextMod("moss")
                .with(object, copy)
                .workspace();
        file = workspace.mods().get(1).files().get(0).path();
        return new CopyToPatch(workspace, Catalog.of(workspace, null), file);
    }

    private String bodyAfter(CopyToPatch.Conversion conversion) {
        String text = workspace.withEdits(conversion.edits()).file(file).text();
        return text.substring(text.indexOf("]\n") + 2).replaceAll("[\t\n]", "");
    }

    private String dogWith(String old, String edited) {
        assertThat(DOG).contains(old);
        CopyToPatch.Conversion conversion =
                in("CREATURE", DOG, DOG.replace(old, edited)).ofWholeFile();
        assertThat(conversion.refusals()).isEmpty();
        return bodyAfter(conversion).replace("[SELECT_CREATURE:DOG]", "");
    }

    @Test
    void aValueIsSetAgainWhereItBelongs() {
        assertThat(dogWith("[PETVALUE:30]", "[PETVALUE:5]")).isEqualTo("[SELECT_CASTE:ALL][PETVALUE:5]");
        assertThat(dogWith("[FEMALE][MAXAGE:10:20]", "[FEMALE][MAXAGE:1:2]"))
                .isEqualTo("[SELECT_CASTE:FEMALE][MAXAGE:1:2]");
        assertThat(dogWith("[MATERIAL_VALUE:1]", "[MATERIAL_VALUE:9]"))
                .isEqualTo("[SELECT_MATERIAL:SKIN][MATERIAL_VALUE:9]");
        assertThat(dogWith("[PREFSTRING:tails]", "[PREFSTRING:ears][PREFSTRING:tails]"))
                .isEqualTo("[PREFSTRING:ears]");
    }

    @Test
    void aCreatureLosesAndRewritesTokensThroughAVariation() {
        assertThat(dogWith("[PET]", "")).isEqualTo("[CV_REMOVE_TAG:PET][APPLY_CURRENT_CREATURE_VARIATION]");
        assertThat(dogWith("0:0:1000", "0:0:2000"))
                .isEqualTo(
                        "[CV_CONVERT_TAG][CVCT_MASTER:BODY_SIZE:0:0:1000][CVCT_TARGET:0:0:1000][CVCT_REPLACEMENT:0:0:2000][APPLY_CURRENT_CREATURE_VARIATION]");
    }

    @Test
    void whatARemovalTakesFromAnotherCasteIsGivenBack() {
        assertThat(dogWith("[FEMALE][MAXAGE:10:20]", "[FEMALE]"))
                .isEqualTo(
                        "[CV_REMOVE_TAG:MAXAGE:10:20][APPLY_CURRENT_CREATURE_VARIATION][SELECT_CASTE:MALE][MAXAGE:10:20]");
    }

    @Test
    void aChangeInsideAnAttackIsInsertedThere() {
        assertThat(dogWith("MOUTH][ATTACK_CONTACT_PERC:100]", "MOUTH][ATTACK_CONTACT_PERC:5]"))
                .isEqualTo("[GO_TO_TAG:ATTACK_PRIORITY:MAIN][ATTACK_CONTACT_PERC:5][GO_TO_END]");
    }

    @Test
    void theCutAndTheGamesRemarksGoButTheAuthorsStay() {
        String copy = "[CUT_CREATURE:DOG]\n" + DOG.replace("[PET]", "[PET][NOFEAR] braver now\n");
        assertThat(bodyAfter(in("CREATURE", DOG, copy).ofWholeFile()))
                .isEqualTo("[SELECT_CREATURE:DOG][SELECT_CASTE:ALL][NOFEAR]braver now");
    }

    @Test
    void aFileKeepsOnlyItsDifferencesAndWhatIsItsOwn() {
        String giant =
                "[CREATURE:GIANT_DOG][COPY_TAGS_FROM:DOG][GO_TO_END][SELECT_CASTE:ALL][CHANGE_BODY_SIZE_PERC:900]\n";
        CopyToPatch.Conversion conversion = in(
                        "CREATURE",
                        DOG + giant,
                        "[CUT_CREATURE:DOG][CUT_CREATURE:GIANT_DOG]" + DOG.replace("tails]", "tails][PREFSTRING:ears]")
                                + giant + "[CREATURE:NEWT]")
                .ofWholeFile();
        assertThat(bodyAfter(conversion)).isEqualTo("[SELECT_CREATURE:DOG][PREFSTRING:ears][CREATURE:NEWT]");
        assertThat(List.of(conversion.patched(), conversion.dropped())).containsExactly(1, 1);
    }

    @Test
    void aCreatureThatCopiesAPatchedOneStillComesToTheSame() {
        String giant = "[CREATURE:GIANT_DOG][COPY_TAGS_FROM:DOG][NOFEAR]\n";
        String copies = "[CUT_CREATURE:DOG][CUT_CREATURE:GIANT_DOG]" + DOG.replace(":30]", ":5]") + giant;
        CopyToPatch found = in("CREATURE", DOG + giant, copies);
        // The patch of DOG ends with every caste selected, which would spread the giant's NOFEAR to its females.
        Workspace after = workspace.withEdits(found.ofWholeFile().edits());
        assertThat(after.file(file).text()).doesNotContain("[CREATURE:");
        assertThat(effectOfTheGiant(after)).isEqualTo(effectOfTheGiant(workspace));
        assertThat(found.at(workspace.file(file).text().indexOf("NOFEAR")).refusals())
                .singleElement()
                .asString()
                .contains("Turn DOG into a patch first");
    }

    private static Map<ObjectKey, List<TokenTree>> effectOfTheGiant(Workspace loaded) {
        return EffectiveTokens.of(new Meanings(loaded, Catalog.of(loaded, null), null)
                .find("CREATURE", "GIANT_DOG")
                .assembled());
    }

    @Test
    void theQuickFixIsOfferedOnTheOpeningLineOrSaysWhyNot() {
        in(
                "ITEM",
                SWORD + SWORD.replace("SWORD", "AXE"),
                SWORD.replace("300", "1") + "\n[ITEM_WEAPON:AXE]\n[SIZE:300]");
        Analysis analysis = Analysis.of(workspace);
        String text = workspace.file(file).text();
        assertThat(QuickFixes.at(analysis, file, text.indexOf("SWORD")))
                .extracting(Fix::title)
                .contains("Keep only the differences, as a patch");
        assertThat(PatchFixes.at(analysis, file, text.indexOf("AXE")))
                .singleElement()
                .isInstanceOf(Fix.Unavailable.class);
        assertThat(PatchFixes.at(analysis, file, text.length())).isEmpty();
    }

    @Test
    void anotherKindGainsTokensButLosesNone() {
        assertThat(bodyAfter(in("ITEM", SWORD, SWORD.replace("300", "400")).ofWholeFile()))
                .isEqualTo("[SELECT_ITEM:SWORD][SIZE:400]");
        CopyToPatch.Conversion refused =
                in("ITEM", SWORD, SWORD.replace("[CAN_STONE]", "")).ofWholeFile();
        assertThat(refused.edits()).isEmpty();
        assertThat(refused.refusals()).singleElement().asString().contains("taking away [CAN_STONE]", "CUT_ITEM");
    }

    @Test
    void anEntityTakesNewValuesButNotInAnEarlierPosition() {
        String entity = "[ENTITY:HILL][CURRENCY:GOLD:15][USE_CAVE_ANIMALS][POSITION:A][NUMBER:1][POSITION:B][NUMBER:2]";
        assertThat(bodyAfter(in("ENTITY", entity, entity.replace("15", "20")).ofWholeFile()))
                .isEqualTo("[SELECT_ENTITY:HILL][CURRENCY:GOLD:20]");
        assertThat(in("ENTITY", entity, entity.replace("NUMBER:1", "NUMBER:9"))
                        .ofWholeFile()
                        .refusals())
                .singleElement()
                .asString()
                .contains(": taking away [NUMBER:1], adding [NUMBER:9].");
    }

    @Test
    void aChangedReagentIsNotDefinedASecondTime() {
        String reaction = "[REACTION:BOIL][REAGENT:A:1:WOOD:NONE:NONE:NONE][FUEL]";
        assertThat(in("REACTION", reaction, reaction.replace("A:1", "A:2"))
                        .ofWholeFile()
                        .refusals())
                .singleElement()
                .asString()
                .contains("taking away [REAGENT:A:1:");
    }

    @Test
    void aKindWithoutPatchesCanOnlyLoseAnUnchangedCopy() {
        String body = "[BODY:BLOB][BP:B:body:STP][UPPERBODY]";
        assertThat(bodyAfter(in("BODY", body, body).ofWholeFile())).isEmpty();
        assertThat(in("BODY", body, body + "[LOWERBODY]").ofWholeFile().refusals())
                .singleElement()
                .asString()
                .contains("cannot patch any body");
    }
}
