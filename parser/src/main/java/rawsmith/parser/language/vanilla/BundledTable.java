package rawsmith.parser.language.vanilla;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.text.Bundled;

/** A bundled file whose lines are a key and its values, parted by tabs. It is read when first asked. */
final class BundledTable {
    private final String resource;
    private volatile @Nullable String text;

    BundledTable(String resource) {
        this.resource = resource;
    }

    /** The values of all the lines with that key, which stand together after a first line of comment. */
    List<String> row(String key) {
        String all = text();
        String opening = "\n" + key + "\t";
        List<String> values = new ArrayList<>();
        int line = all.indexOf(opening);
        while (line >= 0 && all.startsWith(opening, line)) {
            int end = all.indexOf('\n', line + 1);
            for (int at = line + opening.length(); at < end; ) {
                int tab = all.indexOf('\t', at);
                int stop = tab < 0 ? end : Math.min(tab, end);
                values.add(all.substring(at, stop));
                at = stop + 1;
            }
            line = end;
        }
        return values;
    }

    private String text() {
        String known = text;
        if (known == null) {
            known = Bundled.text(BundledTable.class, resource);
            text = known;
        }
        return known;
    }
}
