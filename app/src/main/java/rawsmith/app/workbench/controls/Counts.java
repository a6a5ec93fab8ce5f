package rawsmith.app.workbench.controls;

import java.util.List;
import java.util.Locale;

/** Amounts and long lists, as the window words them. */
public final class Counts {
    private static final int MOST_LINES = 8;

    private Counts() {}

    /** Such as "1 error" or "1,200 errors". */
    public static String of(int number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** As many lines as a dialog has room for, and how many more there are. */
    public static String firstLines(List<String> lines) {
        int left = lines.size() - MOST_LINES;
        return left <= 0
                ? String.join("\n", lines)
                : String.join("\n", lines.subList(0, MOST_LINES)) + "\nand " + left + " more";
    }
}
