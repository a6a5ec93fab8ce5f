package rawsmith.parser.mods.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.SyntaxTree;

class InfoEditsTest {
    @ParameterizedTest
    @CsvSource({
        "[T:a] why|[T:b]|[X]|, b c, [T:c] why|[T:b]|[X]|",
        "[T:a]|[T:b]|[X], b, [T:b]|[X]",
        "[X:open, a:b, [X:open|[T:a:b]|",
        "[T:a], a b, [T:a]|[T:b]|"
    })
    void onlyWhatDiffersChanges(String before, String values, String after) {
        SyntaxTree info = SyntaxTree.parse(Path.of("info.txt"), "[ID:x]\n" + before.replace('|', '\n'));
        List<TextEdit> edits = InfoEdits.setting(info, Map.of("T", List.of(values.split(" "))));
        assertThat(TextEdit.apply(info.text(), edits)).isEqualTo("[ID:x]\n" + after.replace('|', '\n'));
    }
}
