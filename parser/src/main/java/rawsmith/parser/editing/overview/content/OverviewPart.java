package rawsmith.parser.editing.overview.content;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that a section of an overview shows. */
public sealed interface OverviewPart {
    enum Tone {
        PLAIN,
        /** It rests on a rough formula. */
        ESTIMATE,
        /** It keeps the object from working. */
        TROUBLE,
        /** It says how to read the rest. */
        NOTE
    }

    /** A fact, or a list of like ones. The label may be empty. */
    record Statement(String label, List<Phrase> phrases, Tone tone) implements OverviewPart {}

    record Table(List<String> columns, List<Row> rows) implements OverviewPart {}

    /** A row is compared if it is of another object, shown for comparison. So are curves and bars. */
    record Row(List<Phrase> cells, boolean compared) {}

    /** A line chart. */
    record Curves(String xAxis, String yAxis, List<Curve> curves) implements OverviewPart {}

    record Curve(Phrase name, boolean compared, List<Point> points) {}

    record Point(double x, double y, Phrase words) {}

    /** A bar chart, in which each row has one value for each measure. */
    record Bars(String axis, List<String> measures, List<BarRow> rows) implements OverviewPart {}

    record BarRow(Phrase name, boolean compared, List<Amount> amounts) {}

    record Amount(double value, Phrase words) {}

    /**
     * Stretches of time, in days.
     *
     * @param periods names for equal parts of the whole length, such as the seasons; empty to count days
     */
    record Timeline(String axis, double length, List<String> periods, List<Stretch> stretches)
            implements OverviewPart {}

    /**
     * One effect, season or growth.
     *
     * @param peak null if it is as strong throughout
     * @param end null if it never ends
     */
    record Stretch(Phrase name, double start, @Nullable Double peak, @Nullable Double end, String words) {}

    /** One or more trees of boxes. */
    record Diagram(List<Box> roots) implements OverviewPart {
        /** No diagram goes deeper, so that it can be walked by recursion. */
        public static final int MOST_LEVELS = 24;
    }

    record Box(Phrase name, List<Phrase> details, boolean deadEnd, List<Box> children) {}
}
