package rawsmith.parser.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Corpus;
import rawsmith.parser.source.text.TextFile;

class SyntaxTreeTest {
    private static final Path FILE = Path.of("creature_trial.txt");

    private static List<List<String>> fields(String body) {
        return fields(SyntaxTree.parse(FILE, "header\n" + body));
    }

    private static List<List<String>> fields(SyntaxTree tree) {
        return tree.tokens().stream().map(token -> List.of(token.fields())).toList();
    }

    @Test
    void skipsWhateverIsOutsideBrackets() {
        assertThat(fields("a remark: OFF] [A:1][B] # [C]"))
                .containsExactly(List.of("A", "1"), List.of("B"), List.of("C"));
    }

    @Test
    void nothingNestsAndNothingIsTrimmed() {
        assertThat(fields("[A:1[B:2] [[A] [ C: x] [T:'[']"))
                .containsExactly(List.of("A", "1[B", "2"), List.of("[A"), List.of(" C", " x"), List.of("T", "'['"));
    }

    @Test
    void theLineEndClosesAToken() {
        SyntaxTree tree = SyntaxTree.parse(FILE, "header\n[A:1 \t\n2]");
        assertThat(fields(tree)).containsExactly(List.of("A", "1"));
        assertThat(tree.tokens().get(0).isClosed()).isFalse();
    }

    @Test
    void theFirstLineWithTextIsNotScannedExceptInInfoTxt() {
        assertThat(fields(SyntaxTree.parse(FILE, "\n \n[LOST]\n[KEPT]"))).containsExactly(List.of("KEPT"));
        assertThat(fields(SyntaxTree.parse(Path.of("info.txt"), "[ID:x]"))).containsExactly(List.of("ID", "x"));
    }

    @Test
    void textSetsHoldPlaceholdersNotTokens() {
        assertThat(fields("[OBJECT:TEXT_SET]\n[TEXT_SET:A]\nHello [NAME]\n[TEXT_SET:B]"))
                .extracting(fields -> fields.get(0))
                .containsExactly("OBJECT", "TEXT_SET", "TEXT_SET");
    }

    @Test
    void knowsWhereFieldsStand() {
        SyntaxTree tree = SyntaxTree.parse(FILE, "h\n\t[AB:cd:e]");
        Token token = tree.tokenAt(8);
        assertThat(tree.fieldAt(token, 8)).isEqualTo(1);
        assertThat(tree.fieldSpan(token, 1).of(tree.text())).isEqualTo("cd");
        assertThat(tree.fieldSpan(token, 5)).isEqualTo(Span.at(11));
        assertThat(tree.line(token)).isEqualTo(2);
    }

    @Test
    void rewritesOnlyTheNodesAskedFor() {
        SyntaxTree tree = SyntaxTree.parse(FILE, "h\n[A] keep [B]\n")
                .rewrite(node -> node.text().equals("[A]") ? "[C:1]" : node.text());
        assertThat(tree.print()).isEqualTo("h\n[C:1] keep [B]\n");
    }

    @Test
    void anEditKeepsTheTokensOfOtherLines() {
        SyntaxTree before = SyntaxTree.parse(FILE, "h\n[A]\n[B]\n[C]");
        SyntaxTree after = before.reparse("h\n[A]\n[B][X]\n[C]");
        assertThat(after.tokens().get(3)).isSameAs(before.tokens().get(2));
        assertThat(after.span(before.tokens().get(2)).of(after.text())).isEqualTo("[C]");
    }

    @Test
    void copesWithOneAwkwardFragmentRepeated() {
        for (String fragment : List.of("[", "]", ":", "[:", "[]", "[\n", "'['")) {
            String text = "h\n" + fragment.repeat(200_000);
            assertThat(SyntaxTree.parse(FILE, text).print()).isEqualTo(text);
        }
    }

    @Provide
    Arbitrary<String> rawText() {
        return Arbitraries.of(
                        "[", "]", ":", "\n", " ", "\t", "A", "é", "'", "[B:1]", "[OBJECT:TEXT_SET]", "[TEXT_SET:X]")
                .list()
                .ofMaxSize(30)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1")
    void printsBackAnyText(@ForAll("rawText") String text) {
        assertThat(SyntaxTree.parse(FILE, text).print()).isEqualTo(text);
    }

    @Property(seed = "2", tries = 5000)
    void reparsingEqualsParsing(
            @ForAll("rawText") String text,
            @ForAll("rawText") String typed,
            @ForAll @IntRange(max = 100) int from,
            @ForAll @IntRange(max = 6) int length) {
        int start = from % (text.length() + 1);
        String edited = text.substring(0, start) + typed + text.substring(Math.min(text.length(), start + length));
        SyntaxTree again = SyntaxTree.parse(FILE, text).reparse(edited);
        assertThat(again.nodes().toString())
                .isEqualTo(SyntaxTree.parse(FILE, edited).nodes().toString());
        assertThat(again.tokens())
                .allSatisfy(token -> assertThat(again.span(token).of(edited)).isEqualTo(token.toString()));
    }

    @Test
    void everyCorpusFilePrintsBackToItsBytes() throws IOException {
        for (Path file : Corpus.textFiles("")) {
            byte[] bytes = Files.readAllBytes(file);
            TextFile content = TextFile.decode(bytes);
            assertThat(content.withText(SyntaxTree.parse(file, content.text()).print())
                            .toBytes())
                    .as(file.toString())
                    .isEqualTo(bytes);
        }
    }
}
