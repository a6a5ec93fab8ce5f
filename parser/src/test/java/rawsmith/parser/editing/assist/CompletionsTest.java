package rawsmith.parser.editing.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.GameCorpus;
import rawsmith.parser.MarkedCaret;
import rawsmith.parser.Raws;
import rawsmith.parser.SmallWorld;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Token;

class CompletionsTest {
    private static Completions at(MarkedCaret caret) {
        return Completions.at(caret.analysis(), caret.file(), caret.offset());
    }

    private static List<String> labels(MarkedCaret caret) {
        return at(caret).items().stream().map(Completion::label).toList();
    }

    private static String takeFirst(String tokens) {
        MarkedCaret caret = MarkedCaret.inCreature("[CREATURE:X]\n" + tokens);
        Completions.Insertion insertion = at(caret).insertion(at(caret).items().get(0));
        String text = new StringBuilder(TextEdit.apply(caret.text(), List.of(insertion.edit())))
                .insert(insertion.caret(), "‸")
                .toString();
        return text.substring(text.lastIndexOf('\n') + 1);
    }

    @Test
    void offersOnlyWhatTheOpenScopesAllow() {
        assertThat(labels(MarkedCaret.inCreature("[CREATURE:X][‸]")))
                .contains("FLIER", "CREATURE")
                .doesNotContain("ATTACK_SKILL", "SPEECH", "TWO_HANDED", "OBJECT");
        assertThat(labels(MarkedCaret.inCreature("[CREATURE:X][ATTACK:A][‸]"))).contains("ATTACK_SKILL");
        assertThat(labels(MarkedCaret.in(Raws.mod().with("ITEM", "[ITEM_WEAPON:A][SELECT_ITEM:A][‸]"))))
                .contains("TWO_HANDED")
                .doesNotContain("ARMORLEVEL");
    }

    @Test
    void theCommonestComeFirstAndScatteredLettersMatch() {
        assertThat(labels(MarkedCaret.inCreature("[CREATURE:X][‸]"))).containsSubsequence("PREFSTRING", "MEGABEAST");
        assertThat(labels(MarkedCaret.inCreature("[CREATURE:X][popnum‸]"))).startsWith("POPULATION_NUMBER");
    }

    @Test
    void offersWordsIdsAndLocalIds() {
        assertThat(labels(MarkedCaret.inCreature("[CREATURE:X][BIOME:taiga‸]"))).contains("FOREST_TAIGA");
        assertThat(labels(MarkedCaret.inCreature("[CREATURE:A][CREATURE:X][COPY_TAGS_FROM:‸]")))
                .contains("A");
        assertThat(labels(MarkedCaret.inCreature("[CREATURE:X][CASTE:QUEEN][SELECT_CASTE:‸]")))
                .containsExactly("QUEEN", "ALL");
        assertThat(labels(MarkedCaret.inCreature("[CREATURE:A][MATERIAL:SILK][CREATURE:X][WEBBER:CREATURE_MAT:A:‸]")))
                .startsWith("SILK");
        assertThat(labels(MarkedCaret.inCreature("[CREATURE:X][CV_NEW_TAG:BIOME:‸]")))
                .contains("TUNDRA");
    }

    @Test
    void imagesAndColoursComeWithPictures() {
        assertThat(at(MarkedCaret.in(Raws.mod()
                                .with("TILE_PAGE", "[TILE_PAGE:A][FILE:‸]")
                                .image("a.png", ImageInfo.Status.READABLE, 1, 1)))
                        .items())
                .singleElement()
                .extracting(Completion::picture)
                .isInstanceOf(Completion.Thumbnail.class);
        assertThat(at(MarkedCaret.in(Raws.mod()
                                .with("DESCRIPTOR_COLOR", "[COLOR:TEAL][RGB:0:128:255]")
                                .with("INORGANIC", "[INORGANIC:A][POWDER_DYE:‸]")))
                        .items())
                .singleElement()
                .extracting(Completion::picture)
                .isEqualTo(new Completion.Swatch(0x0080ff));
    }

    @Test
    void takingAnItemLeavesAWholeToken() {
        assertThat(takeFirst("[FLIE‸]")).isEqualTo("[FLIER]‸");
        assertThat(takeFirst("[MAXAG‸")).isEqualTo("[MAXAGE:‸]");
        assertThat(takeFirst("[FLIE‸[PET]")).isEqualTo("[FLIER]‸[PET]");
        assertThat(takeFirst("[MAXAG‸X:1:2]")).isEqualTo("[MAXAGE‸:1:2]");
        assertThat(takeFirst("[PET]flie‸")).isEqualTo("[PET][FLIER]‸");
    }

    @Test
    void aRemarkAfterAnUnclosedTokenIsKept() {
        assertThat(takeFirst("[FLIE‸ only the queen")).isEqualTo("[FLIER]‸ only the queen");
        assertThat(takeFirst("[FLIE‸only the queen")).isEqualTo("[FLIER]‸only the queen");
        assertThat(takeFirst("[FLIE‸ note: as [PET]")).isEqualTo("[FLIER]‸ note: as [PET]");
    }

    @Test
    void offersTheTokenThatStandsThereAtNinetyNinePercentOfVanilla() throws IOException {
        Analysis analysis = GameCorpus.vanilla();
        List<int[]> counts = SmallWorld.reportedFiles(analysis.workspace()).parallelStream()
                .map(file -> {
                    int offered = 0;
                    for (Token token : file.tree().tokens()) {
                        offered += labels(new MarkedCaret(
                                                analysis,
                                                file.path(),
                                                file.tree().span(token).start() + 1))
                                        .contains(token.name())
                                ? 1
                                : 0;
                    }
                    return new int[] {offered, file.tree().tokens().size()};
                })
                .toList();
        int offered = counts.stream().mapToInt(count -> count[0]).sum();
        int all = counts.stream().mapToInt(count -> count[1]).sum();
        System.out.println("Completion offered the token at " + offered + " of " + all + " positions");
        assertThat(offered).isGreaterThanOrEqualTo(all * 99 / 100).isGreaterThan(100_000);
    }
}
