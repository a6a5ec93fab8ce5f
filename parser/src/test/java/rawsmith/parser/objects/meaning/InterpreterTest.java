package rawsmith.parser.objects.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.ProblemCode;

class InterpreterTest {
    private static List<String> problems(String tokens) {
        return Raws.mod()
                .with("CREATURE", "[CREATURE:X][NAME:a:b:c]\n" + tokens)
                .problems(Codes.all().toArray(ProblemCode[]::new));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '^',
            textBlock =
                    """
            [FLEIR]                | error «FLEIR»          | Did you mean FLIER?
            [ITEMS_ANVL]           | error «ITEMS_ANVL»     | Did you mean ITEMS_ANVIL?
            [TWO_HANDED:1]         | error «TWO_HANDED»     | not of a creature
            [BIOME:FOREST_TAIGAA]  | error «FOREST_TAIGAA»  | Did you mean FOREST_TAIGA?
            [MAXAGE:10]            | warning «[MAXAGE:10]»  | lacks its
            [MAXAGE::10]           | warning «»             | lacks its
            [PETVALUE:1,000]       | warning «1,000»        | as 1.
            [PETVALUE:99999999999] | warning «99999999999»  | out of range
            [MAXAGE:1: 2]          | info « 2»              | space
            [WEBBER:CREATURE_MAT:X] | warning «[WEBBER      | creature:material
            [MAXAGE:old]           | warning «old»          | as 0.
            [CLUSTER_NUMBER:5:2]   | warning «2»            | smaller first
            [CREATURE_TILE:d]      | warning «d»            | Did you mean 'd'?
            [CREATURE_TILE:':']    | warning «'»            | 58
            [CREATURE_TILE:256]    | warning «256»          | not a tile
            [NOFEAR:1:2]           | warning «1:2»          | takes no arguments
            [SPEECH:dog.txt]       | warning «SPEECH»       | after version 0.47
            """)
    void reportsOneProblem(String token, String place, String words) {
        assertThat(problems(token)).singleElement().asString().startsWith(place).contains(words);
    }

    @Test
    void acceptsWhatIsRight() {
        assertThat(problems("[CREATURE_TILE:'['][CREATURE_TILE:'''][][PETVALUE:+5] OFF]"))
                .isEmpty();
    }

    @Test
    void surplusArgumentsCanBeRemoved() {
        assertThat(Raws.mod().with("CREATURE", "[CREATURE:X][NOFEAR:1:2]").fixed(Codes.SURPLUS_ARGUMENT))
                .endsWith("[NOFEAR]");
    }

    @Test
    void findsItsPlaceFarIntoALongListOfArguments() {
        assertThat(Raws.mod()
                        .with("CREATURE", "[CREATURE:A][TL_COLOR_MODIFIER" + ":RED:1".repeat(500) + ":RED:2x]")
                        .problems(Codes.MISREAD_NUMBER))
                .singleElement()
                .asString()
                .startsWith("warning «2x»");
    }
}
