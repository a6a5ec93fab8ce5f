package rawsmith.app.features.ide.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.TreeItem;
import org.junit.jupiter.api.Test;
import rawsmith.parser.editing.navigation.Outline;
import rawsmith.parser.syntax.Span;

class OutlineBranchTest {
    private static Outline group(String name, int start) {
        Outline layer =
                new Outline("layer", name + "_1", "", Span.at(start + 5), new Span(start + 5, start + 9), List.of());
        return new Outline("layer group", name, "", Span.at(start), new Span(start, start + 9), List.of(layer));
    }

    private static List<String> openIn(OutlineBranch root) {
        return root.getChildren().stream()
                .filter(TreeItem::isExpanded)
                .map(item -> item.getValue().name())
                .toList();
    }

    @Test
    void theCaretOpensItsWayAndClosesOnlyWhatItOpened() {
        OutlineBranch root = OutlineBranch.rootOf(List.of(group("A", 0), group("B", 20), group("C", 40)));
        root.getChildren().get(2).setExpanded(true);

        assertThat(root.openTo(new Span(5, 9), 6).part().name()).isEqualTo("A_1");
        root.openTo(new Span(45, 49), 46);
        root.openTo(new Span(25, 29), 26);

        assertThat(openIn(root)).containsExactly("B", "C");
    }

    @Test
    void anEditKeepsOpenRowsOpenAndGivesThemTheirNewPlaces() {
        OutlineBranch root = OutlineBranch.rootOf(List.of(group("A", 0), group("B", 20)));
        root.getChildren().get(1).setExpanded(true);

        root.follow(List.of(group("A", 0), group("NEW", 20), group("B", 40)));

        assertThat(root.getChildren())
                .extracting(item -> item.getValue().name())
                .containsExactly("A", "NEW", "B");
        assertThat(openIn(root)).containsExactly("B");
        assertThat(root.openTo(new Span(45, 49), 46).part().name()).isEqualTo("B_1");
    }
}
