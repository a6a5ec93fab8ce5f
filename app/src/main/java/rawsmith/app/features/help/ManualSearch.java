package rawsmith.app.features.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds the passages that hold every typed word, in any letter case. Underscores and hyphens count as spaces. */
final class ManualSearch {
    private static final int MOST_HITS = 200;
    private static final int BEFORE_THE_MATCH = 20;

    /** {@code where} names the page and the section. */
    record Hit(ManualPlace place, String excerpt, String where) {}

    /** The texts are as they are compared. {@code name} is a heading, or the first cell of a row. */
    private record Entry(ManualPlace place, String where, String name, String text, String context) {}

    private final List<Entry> entries = new ArrayList<>();

    ManualSearch(Manual manual) {
        for (ManualPage page : manual.pages()) {
            String where = page.title();
            for (ManualPlace place : Manual.places(page).toList()) {
                Passage passage = place.passage();
                boolean isNamed = passage.isHeading() || passage.kind() == Passage.Kind.TABLE_ROW;
                where = passage.isHeading() ? page.title() : where;
                if (passage.kind() != Passage.Kind.TABLE_HEAD) {
                    entries.add(new Entry(
                            place,
                            where,
                            isNamed ? plain(passage.firstCell()) : "",
                            plain(passage.text()),
                            plain(where)));
                }
                if (passage.isHeading() && place.index() > 0) {
                    where = page.title() + " › " + passage.text();
                }
            }
        }
    }

    List<Hit> find(String typed) {
        String phrase = plain(typed).strip();
        List<String> words = List.of(phrase.split(" +"));
        return entries.stream()
                .filter(entry -> words.stream().anyMatch(entry.text::contains)
                        && words.stream().allMatch(word -> entry.text.contains(word) || entry.context.contains(word)))
                .sorted(Comparator.comparingInt(entry -> rank(entry, phrase)))
                .limit(MOST_HITS)
                .map(entry -> new Hit(entry.place, excerpt(entry, words), entry.where))
                .toList();
    }

    private static int rank(Entry entry, String phrase) {
        // A token may or may not have an underscore between its words.
        String name = entry.name.replace(" ", "");
        String joined = phrase.replace(" ", "");
        if (name.contains(joined)) {
            return name.equals(joined) ? 0 : entry.place.page().isOfTheTokenReference() ? 2 : 1;
        }
        return entry.text.contains(phrase) ? 3 : 4;
    }

    private static String excerpt(Entry entry, List<String> words) {
        String text = entry.place.passage().text().replace('\n', ' ');
        int match = words.stream()
                .mapToInt(entry.text::indexOf)
                .filter(at -> at >= 0)
                .min()
                .orElse(0);
        int start = entry.name.isEmpty() ? text.lastIndexOf(' ', match - BEFORE_THE_MATCH) + 1 : 0;
        return (start > 0 ? "…" : "") + text.substring(start, Math.min(text.length(), start + 120));
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT).replace('_', ' ').replace('-', ' ').replace('\n', ' ');
    }
}
