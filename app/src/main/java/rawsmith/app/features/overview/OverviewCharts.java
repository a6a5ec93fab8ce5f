package rawsmith.app.features.overview;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.chart.BarChart;
import javafx.scene.chart.CategoryAxis;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import rawsmith.parser.editing.overview.content.OverviewPart.Amount;
import rawsmith.parser.editing.overview.content.OverviewPart.BarRow;
import rawsmith.parser.editing.overview.content.OverviewPart.Bars;
import rawsmith.parser.editing.overview.content.OverviewPart.Curve;
import rawsmith.parser.editing.overview.content.OverviewPart.Curves;
import rawsmith.parser.editing.overview.content.OverviewPart.Point;
import rawsmith.parser.editing.overview.content.OverviewPart.Stretch;
import rawsmith.parser.editing.overview.content.OverviewPart.Timeline;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.language.units.RealUnits;

/** Puts an overview's curves, bars and timelines into JavaFX's charts. */
final class OverviewCharts {
    private static final double CURVES_HEIGHT = 210;
    private static final double ROW_HEIGHT = 20;
    private static final double AXIS_HEIGHT = 58;
    private static final double LEGEND_HEIGHT = 24;
    private static final double HOURS_IN_A_DAY = 24;
    private static final int LONGEST_NAME = 24;

    private final PhraseLinks links;

    OverviewCharts(PhraseLinks links) {
        this.links = links;
    }

    Node curves(Curves curves) {
        double last = curves.curves().stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(Point::x)
                .max()
                .orElse(0);
        double end = Math.max(1, Math.ceil(last * 1.1));
        NumberAxis x = axis(curves.xAxis());
        fix(x, end, roundStep(end / 6));
        LineChart<Number, Number> chart = new LineChart<>(x, axis(curves.yAxis()));
        prepare(chart, "overview-curves", CURVES_HEIGHT);
        for (Curve curve : curves.curves()) {
            XYChart.Series<Number, Number> series = new XYChart.Series<>();
            series.setName(curve.name().text());
            for (Point point : curve.points()) {
                series.getData().add(new XYChart.Data<>(point.x(), point.y()));
            }
            // It stays at its last size.
            series.getData()
                    .add(withoutSymbol(new XYChart.Data<>(
                            end, curve.points().get(curve.points().size() - 1).y())));
            chart.getData().add(series);
            for (int i = 0; i < curve.points().size(); i++) {
                Phrase words = curve.points().get(i).words();
                links.linked(
                        series.getData().get(i).getNode(), words, curve.name().text() + ": " + words.text());
            }
            if (!curve.compared()) {
                series.getNode().setViewOrder(-1);
                series.getData().forEach(point -> point.getNode().setViewOrder(-1));
            }
        }
        return chart;
    }

    Node bars(Bars bars) {
        boolean single = bars.measures().size() == 1;
        boolean comparing = bars.rows().stream().anyMatch(BarRow::compared);
        List<String> names = distinct(bars.rows().stream()
                .map(row -> (comparing && !row.compared() ? "▸ " : "")
                        + shortened(row.name().text())
                        + (single ? ", " + row.amounts().get(0).words().text() : ""))
                .toList());
        BarChart<Number, String> chart = new BarChart<>(axis(bars.axis()), categories(names));
        prepare(chart, "overview-bars", AXIS_HEIGHT + names.size() * ROW_HEIGHT + (single ? 0 : LEGEND_HEIGHT));
        chart.setLegendVisible(!single);
        chart.setBarGap(0);
        chart.setCategoryGap(5);
        chart.setHorizontalGridLinesVisible(false);
        for (int measure = 0; measure < bars.measures().size(); measure++) {
            XYChart.Series<Number, String> series = new XYChart.Series<>();
            series.setName(bars.measures().get(measure));
            chart.getData().add(series);
            for (int index = 0; index < names.size(); index++) {
                BarRow row = bars.rows().get(index);
                Amount amount = row.amounts().get(measure);
                XYChart.Data<Number, String> bar = new XYChart.Data<>(amount.value(), names.get(index));
                series.getData().add(bar);
                links.linked(
                        bar.getNode(),
                        amount.words(),
                        row.name().text() + " " + series.getName() + " "
                                + amount.words().text());
                bar.getNode().pseudoClassStateChanged(PseudoClass.getPseudoClass("compared"), row.compared());
            }
        }
        return chart;
    }

    /** Each stretch is a thick line, with a dot at its peak. In a calendar, those of one name share a row. */
    Node timeline(Timeline timeline) {
        boolean calendar = !timeline.periods().isEmpty();
        List<String> names = timeline.stretches().stream()
                .map(stretch -> shortened(stretch.name().text()))
                .toList();
        names = calendar ? names : distinct(names);
        NumberAxis x = calendar ? periods(timeline) : axis(timeline.axis());
        if (!calendar) {
            // What is over within a day is counted in hours.
            double perDay = timeline.length() < 1 ? HOURS_IN_A_DAY : 1;
            double step = roundStep(timeline.length() * perDay / 5) / perDay;
            fix(x, Math.ceil(timeline.length() / step) * step, step);
            if (perDay > 1) {
                x.setLabel(timeline.axis().replace("days", "hours"));
                x.setTickLabelFormatter(labels(day -> RealUnits.number(day * perDay)));
            }
        }
        CategoryAxis rows = categories(names.stream().distinct().toList());
        LineChart<Number, String> chart = new LineChart<>(x, rows);
        prepare(
                chart,
                "overview-timeline",
                AXIS_HEIGHT - (calendar ? 18 : 0) + rows.getCategories().size() * ROW_HEIGHT);
        chart.setLegendVisible(false);
        chart.setHorizontalGridLinesVisible(false);
        for (int i = 0; i < names.size(); i++) {
            addStretch(timeline.stretches().get(i), names.get(i), x.getUpperBound(), chart);
        }
        return chart;
    }

    private void addStretch(Stretch stretch, String row, double axisEnd, LineChart<Number, String> chart) {
        double end = Math.max(stretch.start(), Objects.requireNonNullElse(stretch.end(), axisEnd));
        // What lasts a moment, beside what lasts a year, must still be seen.
        end = Math.max(end, stretch.start() + axisEnd / 100);
        XYChart.Series<Number, String> series = new XYChart.Series<>();
        series.getData().add(withoutSymbol(new XYChart.Data<>(stretch.start(), row)));
        Double peak = stretch.peak();
        if (peak != null && peak >= stretch.start() && peak <= end) {
            series.getData().add(new XYChart.Data<>(peak, row));
        }
        series.getData().add(withoutSymbol(new XYChart.Data<>(end, row)));
        chart.getData().add(series);
        series.getData().forEach(point -> point.getNode().setMouseTransparent(true));
        links.linked(series.getNode(), stretch.name(), stretch.name().text() + ": " + stretch.words());
        series.getNode().pseudoClassStateChanged(PseudoClass.getPseudoClass("endless"), stretch.end() == null);
    }

    /** The ticks fall where the periods begin, and the labels are moved to their middles. */
    private static NumberAxis periods(Timeline timeline) {
        List<String> periods = timeline.periods();
        double length = timeline.length() / periods.size();
        NumberAxis axis = axis("");
        fix(axis, timeline.length(), length);
        axis.getStyleClass().add("overview-periods");
        axis.setTickMarkVisible(false);
        axis.translateXProperty().bind(axis.widthProperty().divide(2.0 * periods.size()));
        axis.setTickLabelFormatter(labels(day -> {
            int period = (int) Math.round(day / length);
            return period < periods.size() ? periods.get(period) : "";
        }));
        return axis;
    }

    private static StringConverter<Number> labels(Function<Double, String> words) {
        return new StringConverter<>() {
            @Override
            public String toString(Number value) {
                return words.apply(value.doubleValue());
            }

            @Override
            public Number fromString(String label) {
                throw new UnsupportedOperationException("an axis never reads its labels");
            }
        };
    }

    /** The least of 1, 2 and 5 times a power of ten that is not below the step. */
    private static double roundStep(double step) {
        double power = Math.pow(10, Math.floor(Math.log10(step)));
        return power * (step <= power ? 1 : step <= 2 * power ? 2 : step <= 5 * power ? 5 : 10);
    }

    private static <X, Y> XYChart.Data<X, Y> withoutSymbol(XYChart.Data<X, Y> point) {
        Region none = new Region();
        none.setOpacity(0);
        none.setMouseTransparent(true);
        point.setNode(none);
        return point;
    }

    private static NumberAxis axis(String label) {
        NumberAxis axis = new NumberAxis();
        axis.setLabel(label.isEmpty() ? null : label);
        axis.setMinorTickVisible(false);
        return axis;
    }

    private static void fix(NumberAxis axis, double end, double step) {
        axis.setAutoRanging(false);
        axis.setLowerBound(0);
        axis.setUpperBound(end);
        axis.setTickUnit(step);
    }

    /** With the first at the top. */
    private static CategoryAxis categories(List<String> names) {
        List<String> bottomFirst = new ArrayList<>(names);
        Collections.reverse(bottomFirst);
        CategoryAxis axis = new CategoryAxis(FXCollections.observableList(bottomFirst));
        axis.setTickMarkVisible(false);
        axis.setStartMargin(0);
        axis.setEndMargin(0);
        return axis;
    }

    private static String shortened(String name) {
        return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name;
    }

    /** An axis refuses two categories of one name. */
    private static List<String> distinct(List<String> names) {
        Set<String> taken = new LinkedHashSet<>();
        for (String name : names) {
            String free = name;
            for (int number = 2; !taken.add(free); number++) {
                free = name + " " + number;
            }
        }
        return List.copyOf(taken);
    }

    private static void prepare(XYChart<?, ?> chart, String style, double height) {
        chart.getStyleClass().addAll("overview-chart", style);
        chart.setAnimated(false);
        chart.setMinSize(0, height);
        chart.setPrefHeight(height);
    }
}
