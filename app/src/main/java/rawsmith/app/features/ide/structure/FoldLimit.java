package rawsmith.app.features.ide.structure;

import java.util.BitSet;

/**
 * RichTextFX builds and lays out a row for every folded line between the lines in sight, so a screen with many thousands
 * of them stops the window for minutes.
 */
final class FoldLimit {
    static final int MOST_HIDDEN_ON_A_SCREEN = 1000;
    private static final int LINES_ON_A_SCREEN = 40;

    private FoldLimit() {}

    /** Whether these lines can be hidden, wherever the file is scrolled to. */
    static boolean allows(BitSet hidden) {
        int top = 0;
        int shown = 0;
        for (int line = 0; line < hidden.length(); line++) {
            shown += hidden.get(line) ? 0 : 1;
            for (; shown > LINES_ON_A_SCREEN; top++) {
                shown -= hidden.get(top) ? 0 : 1;
            }
            if (line - top + 1 - shown > MOST_HIDDEN_ON_A_SCREEN) {
                return false;
            }
        }
        return true;
    }
}
