package rawsmith.app.features.help;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A piece of a page that is drawn and searched as one: a heading, a paragraph, an example or a row of a table.
 *
 * @param anchor what follows the # in a link to a heading; otherwise empty
 * @param cells one list of runs, or one for each column of a table
 * @param shares the part of the width that each cell takes
 */
record Passage(Kind kind, String anchor, List<List<Run>> cells, List<Double> shares) {
    enum Kind {
        TITLE,
        HEADING,
        SUBHEADING,
        PARAGRAPH,
        ITEM,
        EXAMPLE,
        CHANGE,
        IMAGE,
        TABLE_HEAD,
        TABLE_ROW
    }

    enum Style {
        BOLD,
        ITALIC,
        CODE
    }

    /** Text of one look. The target is an address from the top of the manual, or on the web; empty if it is no link. */
    record Run(String text, Set<Style> styles, String target) {
        static Run plain(String text) {
            return new Run(text, Set.of(), "");
        }
    }

    static Passage of(Kind kind, String anchor, List<Run> runs) {
        return new Passage(kind, anchor, List.of(runs), List.of(1.0));
    }

    static String textOf(List<Run> runs) {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    boolean isHeading() {
        return kind == Kind.TITLE || kind == Kind.HEADING || kind == Kind.SUBHEADING;
    }

    String firstCell() {
        return textOf(cells.get(0));
    }

    String text() {
        return cells.stream().map(Passage::textOf).collect(Collectors.joining("  "));
    }

    Stream<String> targets() {
        return cells.stream().flatMap(List::stream).map(Run::target).filter(target -> !target.isEmpty());
    }
}
