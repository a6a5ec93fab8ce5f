package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.source.text.Bundled;

/** A line of the schema that starts in the first column, and the indented text below it, not yet parsed. */
record SchemaBlock(String keyword, String name, String rest, String body) {

    /** Everything in the files that the index names. */
    static List<SchemaBlock> readBundled() {
        List<SchemaBlock> all = new ArrayList<>();
        for (String file : SchemaLine.split(resource("index.txt"), '\n')) {
            all.addAll(split(resource(file)));
        }
        return all;
    }

    private static String resource(String name) {
        return Bundled.text(SchemaBlock.class, name);
    }

    static List<SchemaBlock> split(String text) {
        List<SchemaBlock> found = new ArrayList<>();
        int start = nextStart(text, 0);
        while (start < text.length()) {
            int headEnd = lineEnd(text, start);
            int next = nextStart(text, headEnd + 1);
            String head = text.substring(start, headEnd) + "  ";
            int first = head.indexOf(' ');
            int second = head.indexOf(' ', first + 1);
            found.add(new SchemaBlock(
                    head.substring(0, first),
                    head.substring(first + 1, second),
                    head.substring(second).trim(),
                    text.substring(headEnd, next)));
            start = next;
        }
        return found;
    }

    private static int nextStart(String text, int from) {
        int at = from;
        while (at < text.length() && !Character.isLetter(text.charAt(at))) {
            at = lineEnd(text, at) + 1;
        }
        return Math.min(at, text.length());
    }

    private static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** The indented lines, without comments. */
    List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (String line : SchemaLine.split(body, '\n')) {
            String trimmed = line.trim();
            if (!trimmed.isEmpty() && trimmed.charAt(0) != '#') {
                lines.add(trimmed);
            }
        }
        return lines;
    }

    /** The rest of the first line and all the lines below, as one. */
    String joined() {
        return rest + " " + String.join(" ", lines());
    }
}
