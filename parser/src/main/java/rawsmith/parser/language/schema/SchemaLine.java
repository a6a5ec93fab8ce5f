package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.List;

/** One indented line of the schema: {@code HEAD SIGNATURE ; ATTRIBUTES -- DESCRIPTION}. */
record SchemaLine(String head, String signature, Attributes attributes, String description) {
    static SchemaLine parse(String line) {
        int dashes = line.indexOf(" -- ");
        int end = dashes < 0 ? line.length() : dashes;
        int semicolon = line.lastIndexOf(';', end - 1);
        int signatureEnd = semicolon < 0 ? end : semicolon;
        int space = line.indexOf(' ');
        int headEnd = space < 0 || space > signatureEnd ? signatureEnd : space;
        return new SchemaLine(
                line.substring(0, headEnd),
                line.substring(headEnd, signatureEnd).trim(),
                Attributes.of(semicolon < 0 ? List.of() : split(line.substring(semicolon + 1, end), ' ')),
                dashes < 0 ? "" : line.substring(dashes + 4));
    }

    /** The parts between separators that are not empty. */
    static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int found = text.indexOf(separator, start);
            int end = found < 0 ? text.length() : found;
            if (end > start) {
                parts.add(text.substring(start, end));
            }
            start = end + 1;
        }
        return parts;
    }
}
