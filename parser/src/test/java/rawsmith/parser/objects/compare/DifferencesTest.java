package rawsmith.parser.objects.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;

class DifferencesTest {
    private static final String GAME = "[CREATURE:DOG][PETVALUE:30][CASTE:FEMALE][FEMALE][CASTE:MALE][MALE]";

    private static Raws overTheGame(String object, String body) {
        return new Raws().nextMod("game").with("CREATURE", GAME).nextMod("moss").with(object, body);
    }

    private static List<String> between(Raws old, Raws current) {
        return Differences.between(old.workspace(), current.workspace()).stream()
                .map(change -> change.change().label() + " " + change.key()
                        + change.lines().stream()
                                .map(line -> " " + line.shown().replaceAll(" +", ""))
                                .collect(Collectors.joining()))
                .toList();
    }

    private static List<String> between(String object, String old, String current) {
        return between(overTheGame(object, old), overTheGame(object, current));
    }

    @Test
    void layoutFilesAndTheOrderOfUnrelatedTokensAreNoChange() {
        Raws moved = overTheGame("CREATURE", "a remark\n[CREATURE:A]\n\t[PETVALUE:1]\n\t[FLIER]")
                .file("objects/creature_more.txt", "creature_more\n[OBJECT:CREATURE]\n[CREATURE:B][PET]");
        assertThat(between(overTheGame("CREATURE", "[CREATURE:B][PET][CREATURE:A][FLIER][PETVALUE:1]"), moved))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "[PETVALUE:1],[PETVALUE:2]",
        "[BODY_SIZE:0:0:5],[CHANGE_BODY_SIZE_PERC:50]",
        "[BODY:A],[BODY_DETAIL_PLAN:B]"
    })
    void anOrderThatMattersIsAChange(String one, String other) {
        assertThat(between("CREATURE", "[CREATURE:A]" + one + other, "[CREATURE:A]" + other + one))
                .hasSize(1);
    }

    @Test
    void aTokenThatMovesToAnotherCasteIsAChange() {
        assertThat(between(
                        "CREATURE", "[CREATURE:A][CASTE:F][FLIER][CASTE:M]", "[CREATURE:A][CASTE:F][CASTE:M][FLIER]"))
                .containsExactly("changed CREATURE:A [CASTE:F] -[FLIER] [CASTE:M] +[FLIER]");
    }

    @Test
    void patchesCutsAndCopiesAreFollowed() {
        String pup = "[CREATURE:PUP][COPY_TAGS_FROM:DOG]";
        assertThat(between("CREATURE", pup, "[SELECT_CREATURE:DOG][FLIER]" + pup))
                .containsExactly(
                        "changed CREATURE:DOG [CASTE:MALE] +[FLIER]", "changed CREATURE:PUP [CASTE:MALE] +[FLIER]");
        assertThat(between("CREATURE", "", "[CUT_CREATURE:DOG]"))
                .singleElement()
                .asString()
                .startsWith("removed CREATURE:DOG -[PETVALUE:30]");
    }

    @Test
    void anEditOfADuplicateOfTheGamesObjectShows() {
        assertThat(between("CREATURE", "[CREATURE:DOG][PETVALUE:1]", "[CREATURE:DOG][PETVALUE:2]"))
                .containsExactly("changed CREATURE:DOG -[PETVALUE:1] +[PETVALUE:2]");
    }

    @Test
    void withoutTheGameWhatIsWrittenIsCompared() {
        Raws old = Raws.mod()
                .withBundledIds()
                .with("CREATURE", "[CREATURE:A][COPY_TAGS_FROM:DOG][CREATURE:B][COPY_TAGS_FROM:A]");
        Raws current = Raws.mod()
                .withBundledIds()
                .with(
                        "CREATURE",
                        "[CREATURE:A][COPY_TAGS_FROM:CAT][CREATURE:B][COPY_TAGS_FROM:A][SELECT_CREATURE:COW][FLIER][CUT_CREATURE:YAK]");
        assertThat(between(old, current))
                .containsExactly(
                        "changed CREATURE:A -[COPY_TAGS_FROM:DOG] +[COPY_TAGS_FROM:CAT]",
                        "changed CREATURE:B -[COPY_TAGS_FROM:DOG] +[COPY_TAGS_FROM:CAT]",
                        "changed CREATURE:COW +[FLIER]",
                        "removed CREATURE:YAK");
    }

    @Test
    void aTextSetIsComparedByItsLines() {
        assertThat(between("TEXT_SET", "[TEXT_SET:HI]\nhello\nhail\n", "[TEXT_SET:HI]\nhello\n\nhowdy\n"))
                .containsExactly("changed TEXT_SET:HI -hail +howdy");
    }

    @Test
    void graphicsAreComparedByWhatTheyDraw() {
        assertThat(
                        between(
                                "GRAPHICS",
                                "[CREATURE_GRAPHICS:DOG][DEFAULT:P:0:0:AS_IS][CHILD:P:1:0:AS_IS][TILE_GRAPHICS:P:2:0:HIDDEN_ROCK_1]",
                                "[TILE_GRAPHICS:P:3:0:HIDDEN_ROCK_1][CREATURE_GRAPHICS:DOG][CHILD:P:1:0:AS_IS][CREATURE_GRAPHICS:DOG][DEFAULT:P:0:0:AS_IS]"))
                .containsExactly(
                        "changed TILE_GRAPHICS:HIDDEN_ROCK_1 -[TILE_GRAPHICS:P:2:0:HIDDEN_ROCK_1] +[TILE_GRAPHICS:P:3:0:HIDDEN_ROCK_1]");
    }
}
