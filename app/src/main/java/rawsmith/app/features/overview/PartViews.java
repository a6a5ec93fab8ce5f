package rawsmith.app.features.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.parser.editing.overview.content.OverviewPart;
import rawsmith.parser.editing.overview.content.OverviewPart.Bars;
import rawsmith.parser.editing.overview.content.OverviewPart.Curves;
import rawsmith.parser.editing.overview.content.OverviewPart.Diagram;
import rawsmith.parser.editing.overview.content.OverviewPart.Row;
import rawsmith.parser.editing.overview.content.OverviewPart.Statement;
import rawsmith.parser.editing.overview.content.OverviewPart.Stretch;
import rawsmith.parser.editing.overview.content.OverviewPart.Table;
import rawsmith.parser.editing.overview.content.OverviewPart.Timeline;

/** Gives each part of an overview its node. */
final class PartViews {
    private final PhraseLinks links;
    private final OverviewCharts charts;

    PartViews(PhraseLinks links) {
        this.links = links;
        charts = new OverviewCharts(links);
    }

    Node of(OverviewPart part) {
        if (part instanceof Statement statement) {
            return statement(statement);
        } else if (part instanceof Table table) {
            return table(table);
        } else if (part instanceof Curves curves) {
            return charts.curves(curves);
        } else if (part instanceof Bars bars) {
            return charts.bars(bars);
        } else if (part instanceof Timeline timeline) {
            return timeline(timeline);
        }
        return BoxDiagram.scrolling((Diagram) part, links);
    }

    private Node statement(Statement statement) {
        List<Node> lead = new ArrayList<>();
        if (statement.tone() == OverviewPart.Tone.TROUBLE) {
            lead.addAll(List.of(new FontIcon(Feather.ALERT_TRIANGLE), PhraseLinks.plain(" ")));
        }
        if (!statement.label().isEmpty()) {
            String estimate = statement.tone() == OverviewPart.Tone.ESTIMATE ? " (estimate)" : "";
            lead.add(PhraseLinks.plain(statement.label() + estimate + ": ", "overview-label"));
        }
        TextFlow flow = links.flow(lead, statement.phrases());
        flow.getStyleClass().add("overview-" + statement.tone().name().toLowerCase(Locale.ROOT));
        return flow;
    }

    private Node table(Table table) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("overview-table");
        for (int column = 0; column < table.columns().size(); column++) {
            grid.add(new TextFlow(PhraseLinks.plain(table.columns().get(column), "overview-label")), column, 0);
            ColumnConstraints width = new ColumnConstraints();
            // A name may wrap, but a figure must stay whole.
            width.setMinWidth(column == 0 ? 48 : Region.USE_PREF_SIZE);
            grid.getColumnConstraints().add(width);
        }
        for (int index = 0; index < table.rows().size(); index++) {
            Row row = table.rows().get(index);
            for (int column = 0; column < row.cells().size(); column++) {
                TextFlow cell = new TextFlow(links.text(row.cells().get(column)));
                if (row.compared()) {
                    cell.getStyleClass().add("overview-compared");
                }
                grid.add(cell, column, index + 1);
            }
        }
        return grid;
    }

    // A calendar speaks for itself, but an effect has more to it than its times. One that is always there has no times.
    private Node timeline(Timeline timeline) {
        VBox box = new VBox(3);
        List<Stretch> timed = timeline.stretches().stream()
                .filter(stretch -> stretch.start() > 0 || stretch.peak() != null || stretch.end() != null)
                .toList();
        if (!timed.isEmpty()) {
            box.getChildren()
                    .add(charts.timeline(new Timeline(timeline.axis(), timeline.length(), timeline.periods(), timed)));
        }
        for (Stretch stretch : timeline.periods().isEmpty() ? timeline.stretches() : List.<Stretch>of()) {
            box.getChildren()
                    .add(statement(new Statement(
                            stretch.name().text(),
                            List.of(stretch.name().reworded(stretch.words())),
                            OverviewPart.Tone.PLAIN)));
        }
        return box;
    }
}
