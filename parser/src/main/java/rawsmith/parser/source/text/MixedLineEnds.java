package rawsmith.parser.source.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The end of each line of a file that mixes them, carried through edits so that untouched lines keep their bytes. */
final class MixedLineEnds {
    private final LineEnds[] ends;

    private MixedLineEnds(LineEnds[] ends) {
        this.ends = ends;
    }

    static MixedLineEnds of(String decoded) {
        List<LineEnds> ends = new ArrayList<>();
        for (int i = 0; i < decoded.length(); i++) {
            if (decoded.startsWith("\r\n", i)) {
                ends.add(LineEnds.CRLF);
                i++;
            } else if (decoded.charAt(i) == '\r') {
                ends.add(LineEnds.CR);
            } else if (decoded.charAt(i) == '\n') {
                ends.add(LineEnds.LF);
            }
        }
        return new MixedLineEnds(ends.toArray(new LineEnds[0]));
    }

    LineEnds at(int line) {
        return line < ends.length ? ends[line] : usual();
    }

    /** The commoner of LF and CRLF: what a new line gets. */
    LineEnds usual() {
        int lead = 0;
        for (LineEnds end : ends) {
            lead += end == LineEnds.CRLF ? 1 : end == LineEnds.LF ? -1 : 0;
        }
        return lead > 0 ? LineEnds.CRLF : LineEnds.LF;
    }

    /** The text as it is on disk. */
    String restore(String text) {
        StringBuilder out = new StringBuilder(text.length() + ends.length);
        int start = 0;
        for (LineEnds end : ends) {
            int stop = text.indexOf('\n', start);
            // An edit can leave an empty LF line after a CR, and the two would read back as one line end.
            boolean wouldFuse =
                    end == LineEnds.LF && stop == start && start > 0 && out.charAt(out.length() - 1) == '\r';
            out.append(text, start, stop).append(wouldFuse ? "\r\n" : end.characters());
            start = stop + 1;
        }
        return out.append(text, start, text.length()).toString();
    }

    /** The ends for {@code after}: lines that survive keep theirs, and a rewritten line takes that of the old one. */
    MixedLineEnds edited(String before, String after) {
        List<String> old = endedLines(before);
        List<String> fresh = endedLines(after);
        LineEnds[] result = new LineEnds[fresh.size()];
        Arrays.fill(result, usual());
        int from = 0;
        int to = 0;
        for (LineMatch match : LineMatch.between(old, fresh)) {
            System.arraycopy(ends, from, result, to, Math.min(match.before() - from, match.after() - to));
            result[match.after()] = ends[match.before()];
            from = match.before() + 1;
            to = match.after() + 1;
        }
        System.arraycopy(ends, from, result, to, Math.min(old.size() - from, fresh.size() - to));
        return new MixedLineEnds(result);
    }

    private static List<String> endedLines(String text) {
        List<String> lines = Arrays.asList(text.split("\n", -1));
        return lines.subList(0, lines.size() - 1);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MixedLineEnds mixed && Arrays.equals(ends, mixed.ends);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ends);
    }
}
