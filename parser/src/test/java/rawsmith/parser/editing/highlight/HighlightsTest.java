package rawsmith.parser.editing.highlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

class HighlightsTest {
    @Test
    void coloursByMeaning() {
        SyntaxTree tree = SyntaxTree.parse(
                Path.of("creature_a.txt"),
                "h\n[CREATURE:X] note [COPY_TAGS_FROM:Y][PREFSTRING:9][CV_NEW_TAG:PETVALUE:9][FLEIR]");
        List<Highlight> all = Highlights.of(tree, new Span(0, tree.text().length()));
        assertThat(all.stream().map(part -> part.span().of(tree.text())).collect(Collectors.joining()))
                .isEqualTo(tree.text());
        assertThat(all)
                .extracting(part -> part.kind().name())
                .filteredOn(kind -> !kind.equals("PUNCTUATION"))
                .containsExactly(
                        "HEADER",
                        "COMMENT",
                        "OPENER",
                        "DEFINITION",
                        "COMMENT",
                        "TOKEN",
                        "REFERENCE",
                        "TOKEN",
                        "TEXT",
                        "TOKEN",
                        "TOKEN",
                        "NUMBER",
                        "UNKNOWN");
    }
}
