package rawsmith.parser.source.change;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The difference between two versions of a file, in the form that {@code patch} reads. */
public final class UnifiedDiff {
    private static final int CONTEXT_LINES = 3;
    private static final String NO_LINE_END = "\n\\ No newline at end of file";

    private UnifiedDiff() {}

    /** The patch from one file's bytes to another's, which keeps their encoding and line ends. The name is in UTF-8. */
    public static byte[] ofBytes(String name, byte[] before, byte[] after) {
        StringBuilder patch = new StringBuilder();
        of(byteForByte(name.getBytes(UTF_8)), byteForByte(before), byteForByte(after))
                .forEach(line -> patch.append(line).append('\n'));
        return patch.toString().getBytes(ISO_8859_1);
    }

    private static String byteForByte(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    /** The lines of the difference between two texts. Empty if nothing differs. */
    public static List<String> of(String name, String before, String after) {
        List<String> old = linesOf(before);
        // A tab tells patch where a name with spaces ends.
        String heading = name.contains(" ") ? name + "\t" : name;
        return UnifiedDiffUtils.generateUnifiedDiff(heading, heading, old, changes(old, linesOf(after)), CONTEXT_LINES)
                .stream()
                .flatMap(line -> Stream.of(line.split("\n", -1)))
                .toList();
    }

    /** Neighbouring insertions and removals are joined, so that old lines always stand above their new ones. */
    private static Patch<String> changes(List<String> old, List<String> now) {
        Patch<String> joined = new Patch<>();
        List<AbstractDelta<String>> deltas =
                DiffUtils.diff(old, now, new MyersDiffWithLinearSpace<String>()).getDeltas();
        int shift = 0;
        for (int next = 0; next < deltas.size(); ) {
            int start = deltas.get(next).getSource().getPosition();
            int end = start;
            int nowStart = start + shift;
            for (; next < deltas.size() && deltas.get(next).getSource().getPosition() <= end; next++) {
                AbstractDelta<String> delta = deltas.get(next);
                end += delta.getSource().size();
                shift += delta.getTarget().size() - delta.getSource().size();
            }
            joined.addDelta(new ChangeDelta<>(
                    new Chunk<>(start, old.subList(start, end)),
                    new Chunk<>(nowStart, now.subList(nowStart, end + shift))));
        }
        return joined;
    }

    private static List<String> linesOf(String text) {
        String[] pieces = text.split("\n", -1);
        List<String> lines = new ArrayList<>(List.of(pieces).subList(0, pieces.length - 1));
        if (!pieces[pieces.length - 1].isEmpty()) {
            lines.add(pieces[pieces.length - 1] + NO_LINE_END);
        }
        return lines;
    }
}
