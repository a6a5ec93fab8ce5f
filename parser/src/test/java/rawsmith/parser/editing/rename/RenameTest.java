package rawsmith.parser.editing.rename;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.GameCorpus;
import rawsmith.parser.Raws;
import rawsmith.parser.SmallWorld;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.navigation.Symbol;
import rawsmith.parser.editing.navigation.Symbols;
import rawsmith.parser.editing.navigation.Usages;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.syntax.Token;

class RenameTest {
    private final Analysis world = SmallWorld.raws().analysis();

    private static Symbol symbol(Analysis analysis, String endingInId) {
        RawFile file = SmallWorld.reportedFiles(analysis.workspace()).stream()
                .filter(each -> each.text().contains(endingInId))
                .findFirst()
                .orElseThrow();
        return Symbols.at(analysis, file.path(), file.text().indexOf(endingInId) + endingInId.length())
                .orElseThrow();
    }

    private static List<String> texts(Workspace workspace) {
        return SmallWorld.reportedFiles(workspace).stream().map(RawFile::text).toList();
    }

    private String renamed(String endingInId) {
        return String.join(
                "",
                texts(world.workspace()
                        .withEdits(((Rename.Ready) Rename.of(world, symbol(world, endingInId), "NEW")).edits())));
    }

    private String refusal(Analysis analysis, String endingInId, String newId) {
        return ((Rename.Refused) Rename.of(analysis, symbol(analysis, endingInId), newId)).reason();
    }

    @Test
    void anObjectIsRenamedEverywhereButWhereTheWordMeansSomethingElse() {
        assertThat(renamed("COPY_TAGS_FROM:MOTH"))
                .contains(
                        "[CREATURE:NEW]\n[BODY",
                        "[SELECT_CREATURE:NEW]",
                        "CREATURE_MAT:NEW:SILK",
                        "GRAPHICS:NEW:QUEEN]",
                        "[PREFSTRING:MOTH]",
                        "[TILE_PAGE:MOTH]",
                        "[DEFAULT:MOTH:");
    }

    @Test
    void aCasteIsFollowedThroughCopiesPatchesVariationsAndGraphics() {
        assertThat(renamed("[CASTE:QUEEN"))
                .contains(
                        "[CASTE:NEW][FEMALE]",
                        "FAVOUR:NEW]",
                        "[SELECT_CASTE:NEW]",
                        "GRAPHICS:MOTH:NEW]",
                        "[CASTE:QUEEN][WEBBER",
                        "[CONDITION_CASTE:QUEEN]",
                        "[POSITION:QUEEN]");
        assertThat(renamed("[CASTE:DRONE")).contains("[GO_TO_TAG:CASTE:NEW]");
    }

    @Test
    void aMaterialIsFollowedIntoTemplates() {
        assertThat(renamed("ADD_MATERIAL:HIDE")).contains("ADD_MATERIAL:NEW:", "LOCAL_CREATURE_MAT:NEW]");
    }

    @Test
    void refusesAClashAKeywordAndABracket() {
        assertThat(refusal(world, "[CREATURE:MOTH", "BEE")).contains("already");
        assertThat(refusal(world, "[CASTE:QUEEN", "DRONE")).contains("already");
        assertThat(refusal(world, "[CASTE:QUEEN", "ALL")).contains("already means");
        assertThat(refusal(world, "[CASTE:QUEEN", "A]B")).contains("cannot hold");
    }

    @Test
    void refusesAVanillaIdButFindsItsDefinition() {
        Analysis analysis = Raws.mod()
                .nextMod("game")
                .with("CREATURE", "[CREATURE:DOG]")
                .nextMod("mine")
                .with("CREATURE", "[SELECT_CREATURE:DOG]")
                .analysis();
        assertThat(refusal(analysis, "SELECT_CREATURE:DOG", "HOUND")).contains("vanilla");
        assertThat(Usages.of(analysis, symbol(analysis, "SELECT_CREATURE:DOG")))
                .extracting(Usages.Usage::defines)
                .containsExactly(false, true);
    }

    private static Rename rename(Raws raws, String endingInId) {
        Analysis analysis = raws.analysis();
        return Rename.of(analysis, symbol(analysis, endingInId), "NEW");
    }

    private static Raws withoutTheGame(String tokens) {
        return Raws.mod().withBundledIds().with("CREATURE", "[CREATURE:GOLEM]" + tokens);
    }

    @ParameterizedTest
    @CsvSource({
        "[TISSUE:CRYSTAL, ][BODY_DETAIL_PLAN:VERTEBRATE_TISSUE_LAYERS:SKIN:FAT:MUSCLE:CRYSTAL:CARTILAGE]",
        "[TISSUE:SKIN, ][BODY_DETAIL_PLAN:FACIAL_HAIR_TISSUE_LAYERS]",
        "[MATERIAL:BONE, ][USE_TISSUE_TEMPLATE:FRAME:BONE_TEMPLATE]",
        "[CASTE:QUEEN, ][APPLY_CREATURE_VARIATION:OF_A_LIBRARY:QUEEN]"
    })
    void refusesAnIdThatSomethingUnloadedMayName(String definition, String rest) {
        assertThat(rename(withoutTheGame(definition + rest), definition))
                .isInstanceOfSatisfying(Rename.Refused.class, refused -> assertThat(refused.reason())
                        .contains("not loaded"));
    }

    @Test
    void whatNothingUnloadedCanNameIsRenamedWithoutTheGame() {
        Raws raws = withoutTheGame("[CASTE:QUEEN][APPLY_CREATURE_VARIATION:STANDARD_BIPED_GAITS:9:8:7:6:5:4]");
        assertThat(rename(raws, "[CASTE:QUEEN")).isInstanceOf(Rename.Ready.class);
        assertThat(rename(raws, "[CREATURE:GOLEM")).isInstanceOf(Rename.Ready.class);
        assertThat(rename(withoutTheGame("[MATERIAL:WAX]"), "[MATERIAL:WAX")).isInstanceOf(Rename.Ready.class);
    }

    @Test
    void aTemplateIsNotRenamedAwayFromThePlanCallThatNamesIt() {
        Raws raws = withoutTheGame("[BODY_DETAIL_PLAN:P:SLIME]")
                .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:SLIME]")
                .with("BODY_DETAIL_PLAN", "[BODY_DETAIL_PLAN:P][ADD_MATERIAL:X:ARG1]");
        assertThat(rename(raws, "[MATERIAL_TEMPLATE:SLIME")).isInstanceOf(Rename.Refused.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[BODY_DETAIL_PLAN:P:%1$s:%1$s]",
                "[APPLY_CREATURE_VARIATION:V:%1$s:%1$s]",
                "[CV_NEW_TAG:SELECT_TISSUE:!ARG1][CV_NEW_TAG:SELECT_TISSUE:!ARG2][APPLY_CURRENT_CREATURE_VARIATION:%1$s:%1$s]"
            })
    void anIdThatIsPassedTwiceIsRenamedTwice(String call) {
        Raws raws = Raws.mod()
                .with("CREATURE", "[CREATURE:GOLEM][BODY:B][TISSUE:CRYSTAL]" + call.formatted("CRYSTAL"))
                .with("BODY", "[BODY:B][BP:UB:body:STP][UPPERBODY]")
                .with("BODY_DETAIL_PLAN", "[BODY_DETAIL_PLAN:P][BP_LAYERS:BY_CATEGORY:ALL:ARG1:1:ARG2:1]")
                .with(
                        "CREATURE_VARIATION",
                        "[CREATURE_VARIATION:V][CV_NEW_TAG:SELECT_TISSUE:!ARG1][CV_NEW_TAG:SELECT_TISSUE:!ARG2]");
        assertThat(rename(raws, "[TISSUE:CRYSTAL")).isInstanceOfSatisfying(Rename.Ready.class, ready -> assertThat(
                        texts(raws.workspace().withEdits(ready.edits())).get(0))
                .endsWith(call.formatted("NEW")));
    }

    @Test
    void refusesAnIdThatAScriptNames() {
        Raws raws = SmallWorld.raws().script("add('CREATURE_MAT:MOTH:SILK') -- BEES");
        assertThat(rename(raws, "[CREATURE:MOTH")).asString().contains("Lua script of patch");
        assertThat(rename(raws, "[USE_MATERIAL_TEMPLATE:SILK")).asString().contains("Lua script of patch");
        assertThat(rename(raws, "[CREATURE:BEE")).isInstanceOf(Rename.Ready.class);
        assertThat(rename(SmallWorld.raws().script("'SILK'"), "[USE_MATERIAL_TEMPLATE:SILK"))
                .isInstanceOf(Rename.Ready.class);
    }

    /** Whether the ID there could be renamed. */
    private static boolean renamesAndRestores(Analysis before, Path file, int offset, String newId) {
        Symbol symbol = Symbols.at(before, file, offset).orElse(null);
        if (symbol == null || !(Rename.of(before, symbol, newId) instanceof Rename.Ready ready)) {
            return false;
        }
        Analysis after = before.update(before.workspace().withEdits(ready.edits()));
        assertThat(after.problems()).as(symbol.label()).hasSameSizeAs(before.problems());
        FileEdit first = ready.edits().get(0);
        Rename back = Rename.of(
                after,
                Symbols.at(after, first.file(), first.edits().get(0).span().start())
                        .orElseThrow(),
                symbol.id());
        assertThat(texts(after.workspace().withEdits(((Rename.Ready) back).edits())))
                .isEqualTo(texts(before.workspace()));
        return true;
    }

    @Provide
    Arbitrary<String> ids() {
        return Arbitraries.strings().withChars("QZ_09é-").ofMaxLength(12).map(end -> "Z" + end);
    }

    @Property(seed = "4", tries = 10)
    void aRenameChangesNoProblemCountAndRenamingBackRestoresTheText(@ForAll("ids") String newId) {
        int renamed = 0;
        for (RawFile file : SmallWorld.reportedFiles(world.workspace())) {
            for (Token token : file.tree().tokens()) {
                for (int field = 1; field < token.fieldCount(); field++) {
                    int offset = file.tree().fieldSpan(token, field).start();
                    boolean isId = Symbols.at(world, file.path(), offset).isPresent();
                    assertThat(renamesAndRestores(world, file.path(), offset, newId))
                            .as(token + " field " + field)
                            .isEqualTo(isId);
                    renamed += isId ? 1 : 0;
                }
            }
        }
        assertThat(renamed).isGreaterThan(50);
    }

    @Test
    void theSameHoldsForThePublishedModOfTheCorpus() throws IOException {
        Analysis analysis = Analysis.of(GameCorpus.modOnVanilla("krampus"));
        assertThat(analysis.meanings().reported().stream()
                        .flatMap(object -> object.mentions().stream())
                        .filter(mention ->
                                mention.type().defines() && mention.token().call() == null)
                        .filter(mention -> {
                            Token token = mention.token().source();
                            return renamesAndRestores(
                                    analysis,
                                    token.file(),
                                    analysis.workspace()
                                            .treeOf(token)
                                            .fieldSpan(token, mention.sourceField())
                                            .start(),
                                    "ZZ_NEW");
                        })
                        .count())
                .isGreaterThan(2);
    }
}
