package rawsmith.app.features.inspector;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import rawsmith.parser.editing.form.Form;
import rawsmith.parser.editing.form.FormRow;

/** Chooses the rows in sight. A creature has some five hundred, and only those chosen get controls. */
final class RowFilter {
    /** The group of the tokens that are written or inherited. */
    static final String IN_USE = "In use";

    /** Rows stay in use after their token is removed, so that a box does not vanish as it is unticked. */
    private final Set<String> onceInUse = new HashSet<>();

    /** Inherited rows come after the own ones, and keep that place when they are overridden. */
    private final Set<String> onceInherited = new HashSet<>();

    private String section = "";

    static List<String> groups(Form form) {
        return Stream.concat(
                        Stream.of(IN_USE),
                        form.rows().stream().map(FormRow::group).distinct())
                .toList();
    }

    /** A search looks through every group: first the names that hold all its words, then the descriptions. */
    List<FormRow> rows(Form form, String group, String search) {
        String here = form.section().text().whole().title() + form.section().title();
        if (!here.equals(section)) {
            onceInUse.clear();
            onceInherited.clear();
        }
        section = here;
        form.rows().stream().filter(row -> row.own() != null).forEach(row -> onceInUse.add(row.key()));
        form.rows().stream().filter(FormRow::isInherited).forEach(row -> onceInherited.add(row.key()));
        if (!search.isBlank()) {
            List<String> words = List.of(plain(search).strip().split("\\s+", -1));
            return Stream.concat(
                            form.rows().stream()
                                    .filter(row -> holds(row.name(), words))
                                    .sorted(Comparator.comparing(
                                            row -> !plain(row.name()).startsWith(words.get(0)))),
                            form.rows().stream()
                                    .filter(row -> !holds(row.name(), words)
                                            && holds(
                                                    row.group() + " "
                                                            + row.spec().description(),
                                                    words)))
                    .toList();
        }
        if (!group.equals(IN_USE))
            return form.rows().stream().filter(row -> row.group().equals(group)).toList();
        return form.rows().stream()
                .filter(row -> row.isSet() || onceInUse.contains(row.key()))
                .sorted(Comparator.comparing(row -> onceInherited.contains(row.key())))
                .toList();
    }

    private static boolean holds(String text, List<String> words) {
        return words.stream().allMatch(plain(text)::contains);
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
