package rawsmith.parser.objects.creature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;

class ObjectSectionsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            [PET][CASTE:A][FLIER][CASTE:X][MALE]|PET MALE
            [SELECT_CASTE:ALL][PET][CASTE:X][MALE]|PET MALE
            [CASTE:A][SELECT_CASTE:ALL][PET][CASTE:X][MALE]|MALE
            [CASTE:A][PET][USE_CASTE:X:A][MALE][SELECT_CASTE:A][FLIER]|PET MALE
            [CASTE:X][CASTE:A][SELECT_ADDITIONAL_CASTE:X][SELECT_ADDITIONAL_CASTE:X][PET]|PET
            [CASTE:X][MALE][CASTE:A][CASTE:X][PET][SELECT_CASTE:ALL][FLIER]|MALE PET FLIER
            """)
    void aCasteHasTheTokensThatReachIt(String tokens, String wanted) {
        Analysis analysis = Raws.mod().with("CREATURE", "[CREATURE:C]" + tokens).analysis();
        ObjectMeaning meaning = analysis.meaning(analysis.catalog().find("CREATURE", "C"));
        int opener = IntStream.range(0, meaning.assembled().size())
                .filter(i -> meaning.assembled().token(i).field(1).equals("X"))
                .findFirst()
                .orElseThrow();
        assertThat(new ObjectSections(meaning, analysis.catalog()).openedBy(opener))
                .extracting(AssembledToken::name)
                .isEqualTo(List.of(wanted.split(" ")));
    }
}
