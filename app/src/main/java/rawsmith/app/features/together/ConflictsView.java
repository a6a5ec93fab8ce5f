package rawsmith.app.features.together;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.objects.conflict.Conflict;
import rawsmith.parser.objects.conflict.Conflict.Claim;
import rawsmith.parser.objects.conflict.Conflict.Fate;
import rawsmith.parser.objects.scaffold.CompatibilityPatch;
import rawsmith.parser.syntax.Token;

/** The contested objects, and the chosen one with a column for each mod. */
final class ConflictsView extends VBox {
    private static final int LINES_ABOVE = 2;

    private final TextField filter = new TextField();
    private final ListView<Conflict> list = DialogParts.objects(
            "conflict-list",
            "Conflicts",
            conflict -> conflict.type().label(),
            Conflict::key,
            conflict -> " · " + String.join(", ", conflict.modIds()));
    private final Label placeholder = new Label();
    private final Label explanation = DialogParts.paragraph("conflict-explanation");
    private final HBox columns = new HBox(8);
    private final Consumer<Token> open;
    private final BiConsumer<Conflict, Claim> choose;
    private List<Conflict> all = List.of();
    private String ifNone = "";

    ConflictsView(Consumer<Token> open, BiConsumer<Conflict, Claim> choose) {
        this.open = open;
        this.choose = choose;
        filter.setId("conflict-filter");
        filter.setPromptText("Filter by object, mod or type");
        filter.setAccessibleText("Filter the conflicts");
        filter.textProperty().subscribe(this::refresh);
        placeholder.getStyleClass().add("hint");
        list.setPlaceholder(placeholder);
        list.getSelectionModel().selectedItemProperty().subscribe((before, now) -> showColumns(now));

        columns.setId("conflict-columns");
        ScrollPane scroller = new ScrollPane(columns);
        scroller.setFitToWidth(true);
        scroller.setFitToHeight(true);
        VBox detail = new VBox(6, explanation, scroller);
        detail.getStyleClass().add("conflict-detail");
        VBox.setVgrow(scroller, Priority.ALWAYS);
        SplitPane split = new SplitPane(list, detail);
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.36);
        setSpacing(8);
        setVgrow(split, Priority.ALWAYS);
        getChildren().addAll(filter, split);
    }

    void show(List<Conflict> conflicts, String hintIfNone) {
        all = conflicts;
        ifNone = hintIfNone;
        refresh();
    }

    private void refresh() {
        Conflict before = list.getSelectionModel().getSelectedItem();
        List<Conflict> shown = all.stream()
                .filter(each -> DialogParts.matches(
                        filter.getText(), each.type().label() + " " + each.key() + " " + each.modIds()))
                .toList();
        int same = IntStream.range(0, shown.size())
                .filter(i -> before != null
                        && shown.get(i).key().equals(before.key())
                        && shown.get(i).type() == before.type())
                .findFirst()
                .orElse(0);
        placeholder.setText(all.isEmpty() ? ifNone : "Nothing matches.");
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(shown);
        list.getSelectionModel().select(same);
        list.scrollTo(same);
    }

    private void showColumns(@Nullable Conflict conflict) {
        explanation.setText(conflict == null ? "" : conflict.explanation());
        columns.getChildren().clear();
        if (conflict != null) {
            conflict.claims().forEach(claim -> columns.getChildren().add(column(conflict, claim)));
        }
    }

    private VBox column(Conflict conflict, Claim claim) {
        Label name = new Label(claim.mod().id());
        name.getStyleClass().add(Styles.TEXT_BOLD);
        name.setTooltip(new Tooltip(claim.place().file().toString()));
        Label verdict = new Label(verdictOn(claim));
        verdict.getStyleClass().addAll("word-tag", styleOf(claim.fate()));
        verdict.setMinWidth(USE_PREF_SIZE);
        verdict.setVisible(!verdict.getText().isEmpty());

        ListView<Conflict.Line> lines = DialogParts.tokens(
                "What " + claim.mod().id() + " says",
                line -> signOf(line.fate()) + "  ".repeat(line.depth()) + line.token(),
                line -> styleOf(line.fate()),
                line -> open.accept(line.token()));
        lines.getItems().setAll(claim.lines());
        lines.scrollTo(Math.max(
                0, claim.lines().stream().map(Conflict.Line::token).toList().indexOf(claim.place()) - LINES_ABOVE));
        VBox.setVgrow(lines, Priority.ALWAYS);

        VBox column = new VBox(4, DialogParts.bar(name, verdict), lines);
        column.getStyleClass().add("claim");
        HBox.setHgrow(column, Priority.ALWAYS);
        if (conflict.claims().stream().anyMatch(CompatibilityPatch::canHold)) {
            Button keep = Icons.describe(
                    DialogParts.button("Keep This in a Patch", () -> choose.accept(conflict, claim)),
                    "Writes what " + claim.mod().id() + " says into a compatibility patch, which loads last");
            keep.setVisible(CompatibilityPatch.canHold(claim));
            column.getChildren().add(keep);
        }
        return column;
    }

    private static String verdictOn(Claim claim) {
        boolean winsSome = claim.lines().stream().anyMatch(line -> line.fate() == Fate.WINS);
        return claim.fate() == Fate.WINS ? "wins" : claim.fate() == Fate.LOSES ? "loses" : winsSome ? "wins some" : "";
    }

    /** So that colour is not the only mark. */
    private static String signOf(Fate fate) {
        return switch (fate) {
            case WINS -> "✓ ";
            case LOSES -> "✗ ";
            case DISPUTED -> "! ";
            case UNCONTESTED -> "  ";
        };
    }

    private static String styleOf(Fate fate) {
        return fate.name().toLowerCase(Locale.ROOT);
    }
}
