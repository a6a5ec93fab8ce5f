package rawsmith.parser.editing.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.source.change.TextEdit;

class TextSearchTest {
    private final Analysis analysis = Raws.mod()
            .nextMod("game")
            .with("CREATURE", "[CREATURE:DOG]")
            .nextMod("mine")
            .with("CREATURE", "[CREATURE:SEA_DOG] dog")
            .analysis();

    @Test
    void honoursItsOptions() {
        assertThat(TextSearch.find(analysis.workspace(), new SearchQuery("dog", false, false, false), true, 9))
                .hasSize(3);
        assertThat(TextSearch.find(analysis.workspace(), new SearchQuery("dog", false, true, false), false, 9))
                .hasSize(1);
    }

    @Test
    void neverReplacesInTheGame() {
        assertThat(TextSearch.replace(analysis.workspace(), new SearchQuery("D(O)G", true, false, true), "F$1X"))
                .singleElement()
                .satisfies(edit -> assertThat(edit.edits())
                        .extracting(TextEdit::replacement)
                        .containsExactly("FOX"));
    }

    @Test
    void objectsAreFoundByPartOfTheirId() {
        assertThat(NameSearch.objects(analysis, "dog", 9))
                .extracting(NameSearch.Hit::name)
                .containsExactly("DOG", "SEA_DOG");
    }
}
