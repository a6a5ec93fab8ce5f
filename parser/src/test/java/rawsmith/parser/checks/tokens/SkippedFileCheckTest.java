package rawsmith.parser.checks.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;

class SkippedFileCheckTest {
    private static List<String> problems(String path) {
        return Raws.mod()
                .file(path, "x\n[OBJECT:CREATURE][CREATURE:X][PET]")
                .problems(Codes.SKIPPED_FILE, Codes.UNKNOWN_TOKEN);
    }

    @Test
    void namesTheRightPrefixEndingAndFolder() {
        assertThat(problems("objects/dogs.txt")).singleElement().asString().contains("creature_dogs.txt");
        assertThat(problems("objects/Creature_dogs.txt"))
                .singleElement()
                .asString()
                .contains("to creature_dogs.txt");
        assertThat(problems("objects/plant_dogs.txt"))
                .singleElement()
                .asString()
                .contains("to creature_dogs.txt");
        assertThat(problems("objects/creature_dogs.TXT"))
                .singleElement()
                .asString()
                .contains("to creature_dogs.txt");
        assertThat(problems("graphics/creature_dogs.txt"))
                .singleElement()
                .asString()
                .contains("objects folder");
    }

    @Test
    void notesAreLeftAlone() {
        assertThat(Raws.mod()
                        .file("objects/notes.txt", "To do\nadd [FLEIR to it")
                        .analysis()
                        .problems())
                .isEmpty();
    }
}
