package rawsmith.parser.checks.creature;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.creature.Bestiary.beast;

import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;

class DuplicatePartCheckTest {
    private static List<String> problems(String tokens) {
        return Raws.mod().with("BODY", tokens).problems(CreatureChecks.DUPLICATE_PART);
    }

    @Test
    void warnsOfTwoPartsWithOneId() {
        assertThat(problems("[BODY:HORNS][BP:H:left:STP][BP:H:right:STP]"))
                .singleElement()
                .asString()
                .startsWith("warning «H» This body already has a part H");
    }

    @Test
    void letsSeparateBodiesShareAnId() {
        assertThat(problems("[BODY:ONE][BP:H:horn:STP][BODY:TWO][BP:H:horn:STP]"))
                .isEmpty();
    }

    @Test
    void warnsOfABodyListedTwice() {
        assertThat(beast("[BODY:TRUNK:HORN:HORN]").problems(CreatureChecks.DUPLICATE_PART))
                .singleElement()
                .asString()
                .startsWith("warning «HORN» The body HORN is already in this list.");
    }
}
