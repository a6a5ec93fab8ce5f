package rawsmith.parser.source.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The bytes 26 that a file had when it was read. Windows takes one for the end of a text file, so no new one is saved;
 * but a file that has some must save back as it was. Edits move them, so each is known by the text around it.
 */
final class EndOfFileBytes {
    static final EndOfFileBytes NONE = new EndOfFileBytes("", List.of());

    private static final int CONTEXT = 16;

    private final Set<String> textBefore = new HashSet<>();
    private final Set<String> textAfter = new HashSet<>();
    private final int count;

    EndOfFileBytes(String text, List<Integer> offsets) {
        count = offsets.size();
        for (int offset : offsets) {
            textBefore.add(before(text, offset));
            textAfter.add(after(text, offset));
        }
    }

    /** Which of the offsets in an edited text hold the file's own: those with the old text on both sides, or else one. */
    Set<Integer> among(String text, List<Integer> offsets) {
        Set<Integer> own = new HashSet<>();
        List<Integer> likely = new ArrayList<>();
        for (int offset : offsets) {
            boolean sameBefore = textBefore.contains(before(text, offset));
            boolean sameAfter = textAfter.contains(after(text, offset));
            if (sameBefore && sameAfter && own.size() < count) {
                own.add(offset);
            } else if (sameBefore || sameAfter) {
                likely.add(offset);
            }
        }
        own.addAll(likely.subList(0, Math.min(likely.size(), count - own.size())));
        return own;
    }

    private static String before(String text, int offset) {
        return text.substring(Math.max(0, offset - CONTEXT), offset);
    }

    private static String after(String text, int offset) {
        return text.substring(offset + 1, Math.min(text.length(), offset + 1 + CONTEXT));
    }
}
