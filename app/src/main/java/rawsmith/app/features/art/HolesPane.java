package rawsmith.app.features.art;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.features.studio.image.ImageSet;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.checks.holes.Hole;
import rawsmith.parser.checks.holes.HoleChecks;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.layer.Item;

/** The Holes tab: what the layers leave undrawn, with a picture of the chosen one beside someone who is drawn as meant. */
final class HolesPane {
    private static final int SIDE = 96;

    /** It has no equality of its own, since that of a hole would compare whole layer sets. */
    private static final class Row {
        final Hole hole;
        final Problem problem;
        final Graphics graphics;

        Row(Hole hole, Problem problem, Graphics graphics) {
            this.hole = hole;
            this.problem = problem;
            this.graphics = graphics;
        }
    }

    private record Pair(SampleView.@Nullable Drawn lacking, SampleView.@Nullable Drawn whole) {}

    private final Ide ide;
    private final Workbench workbench;
    private final ListView<Row> list =
            Rows.list("holes-list", "Holes", row -> Rows.row(row.hole.subject(), row.hole.creature()));
    private final SampleView lacking = new SampleView("hole-lacking", SIDE);
    private final SampleView whole = new SampleView("hole-whole", SIDE);
    private final Label sentence = Rows.label("", Styles.TEXT_SMALL);
    private final Label placeholder = Rows.wrapped("", "hint");
    private final Button mend = new Button("Draw It Like Another…");
    private final Refresher<List<Row>> finder;
    private final Refresher<Pair> painter;
    private final ImageSet images;
    private boolean showing;

    /** The message of the hole to choose when the list is next filled. */
    private String wanted = "";

    private HolesPane(Ide ide, Studio studio) {
        this.ide = ide;
        this.workbench = ide.workbench();
        finder = new Refresher<>(workbench.tasks(), "Finding the holes", this::findJob, this::fill);
        painter = new Refresher<>(workbench.tasks(), "Drawing the hole", this::paintJob, pair -> {
            lacking.show(pair.lacking());
            whole.show(pair.whole());
        });
        images = studio.images().newSet(painter::request);
    }

    static void install(Ide ide, Studio studio) {
        Workbench workbench = ide.workbench();
        // Nothing is built until the tab is first in sight.
        List<HolesPane> built = new ArrayList<>();
        Supplier<HolesPane> pane = () -> {
            if (built.isEmpty()) {
                built.add(new HolesPane(ide, studio));
            }
            return built.get(0);
        };
        PaneHandle handle = workbench.panes().add(PaneArea.INSPECTOR, "holes", "Holes", () -> pane.get()
                .view());
        handle.showing().subscribe(now -> {
            if (now || !built.isEmpty()) {
                pane.get().setShowing(now);
            }
        });
        workbench.problems().onChosen(problem -> {
            if (HoleChecks.codes().contains(problem.code())) {
                handle.show();
                pane.get().choose(problem.message());
            }
        });
    }

    private Node view() {
        list.setPlaceholder(placeholder);
        list.setMinHeight(60);
        list.getSelectionModel().selectedItemProperty().subscribe(this::describe);
        Rows.onChoose(list, row -> workbench.editors().reveal(row.problem.file(), row.problem.span()));
        workbench.analyses().atRest().subscribe((before, now) -> {
            if (showing) {
                finder.request();
            }
        });
        mend.setId("hole-mend");
        mend.getStyleClass().add(Styles.SMALL);
        mend.managedProperty().bind(mend.visibleProperty());
        mend.setOnAction(event -> mend(list.getSelectionModel().getSelectedItem()));
        // The words get the height of the pictures and no more, so that the list keeps its room.
        sentence.setWrapText(true);
        sentence.setAlignment(Pos.TOP_LEFT);
        sentence.setPrefSize(0, 0);
        sentence.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        sentence.setTooltip(new Tooltip());
        sentence.getTooltip().textProperty().bind(sentence.textProperty());
        VBox.setVgrow(sentence, Priority.ALWAYS);
        VBox words = new VBox(4, sentence, mend);
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox detail = new HBox(lacking, whole, words);
        detail.getStyleClass().add("hole-detail");
        detail.setMinHeight(Region.USE_PREF_SIZE);
        detail.visibleProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNotNull());
        detail.managedProperty().bind(detail.visibleProperty());
        VBox.setVgrow(list, Priority.ALWAYS);
        VBox all = new VBox(detail, list);
        all.getStyleClass().add("holes");
        return all;
    }

    private void setShowing(boolean now) {
        showing = now;
        if (now) {
            placeholder.setText("Looking for holes…");
            finder.request();
        } else {
            list.getItems().clear();
            images.use(List.of());
        }
    }

    private void choose(String message) {
        wanted = message;
        selectWanted();
    }

    private boolean selectWanted() {
        for (Row row : list.getItems()) {
            if (row.problem.message().equals(wanted)) {
                list.getSelectionModel().select(row);
                list.scrollTo(row);
                return true;
            }
        }
        return false;
    }

    private Supplier<List<Row>> findJob() {
        Analysis analysis = workbench.analyses().latest().getValue();
        List<Problem> listed = workbench.problems().listed();
        return () -> analysis == null ? List.of() : rowsOf(analysis, listed);
    }

    /** Only those that the Problems list has, so that a hole which was set aside is gone from both. */
    private static List<Row> rowsOf(Analysis analysis, List<Problem> listed) {
        Map<Analysis, Map<String, Hole>> holesBySet = new HashMap<>();
        Map<Analysis, Graphics> graphics = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        for (Problem problem : listed) {
            if (HoleChecks.codes().contains(problem.code())) {
                Analysis set = analysis.seenFrom(problem.file());
                Hole hole = holesBySet
                        .computeIfAbsent(set, HolesPane::holesByMessage)
                        .get(problem.message());
                if (hole != null) {
                    rows.add(new Row(hole, problem, graphics.computeIfAbsent(set, key -> Graphics.of(key.meanings()))));
                }
            }
        }
        return rows;
    }

    private static Map<String, Hole> holesByMessage(Analysis analysis) {
        Map<String, Hole> holes = new HashMap<>();
        HoleChecks.holesIn(analysis.meanings()).forEach(hole -> holes.put(hole.message(), hole));
        return holes;
    }

    /** When the chosen hole has been mended, the next one takes its place. */
    private void fill(List<Row> rows) {
        int place = list.getSelectionModel().getSelectedIndex();
        placeholder.setText(
                "No holes. Items, colours, stylings and castes that a creature's layers do not draw are listed here.");
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(showing ? rows : List.of());
        if (!selectWanted() && !list.getItems().isEmpty()) {
            list.getSelectionModel().select(Math.max(0, Math.min(place, rows.size() - 1)));
        }
    }

    private void describe(@Nullable Row row) {
        if (row != null) {
            wanted = row.problem.message();
            sentence.setText(row.hole.message());
            mend.setVisible(row.hole.item() != null);
            painter.request();
        }
    }

    private Supplier<Pair> paintJob() {
        Row row = list.getSelectionModel().getSelectedItem();
        if (row == null) {
            return () -> new Pair(null, null);
        }
        Hole.Sample other = row.hole.whole();
        return () -> new Pair(
                SampleView.Drawn.of(row.hole.lacking(), row.graphics, images::read),
                other == null ? null : SampleView.Drawn.of(other, row.graphics, images::read));
    }

    private void mend(@Nullable Row row) {
        Item item = row == null ? null : row.hole.item();
        Hole.Sample other = row == null ? null : row.hole.whole();
        if (row != null && item != null && other != null) {
            // The change goes to the mod of the file in front.
            Futures.detach(workbench
                    .documents()
                    .open(row.problem.file())
                    .thenRun(() -> DrawLikeDialog.open(
                            ide,
                            new SpriteOwner("ITEM_" + item.type(), item.id()),
                            other.individual().items().get(0).id())));
        }
    }
}
