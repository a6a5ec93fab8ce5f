package rawsmith.parser.checks.errorlog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Splits errorlog.txt into its messages about raws. The game appends to the log on every run, so repeats are dropped. */
final class LogReader {
    private static final String FILE_HEADING = "*** Error(s) found in the file ";
    private static final String OBJECT_HEADING = "*** Error(s) finalizing the ";

    /** Far longer than any message, and short enough for the patterns to stay quick. */
    private static final int LONGEST_LINE = 600;

    private final Map<List<String>, LogEntry> entries = new LinkedHashMap<>();
    private String file = "";
    private String finalized = "";
    private int noise;

    LogReader(String log) {
        int number = 0;
        for (String line : (Iterable<String>) log.lines()::iterator) {
            number++;
            // A crash can leave a run of zero bytes before the next message.
            read(number, line.replace('\0', ' ').strip());
        }
    }

    List<LogEntry> entries() {
        return new ArrayList<>(entries.values());
    }

    /** How many lines had nothing to do with raws. */
    int noise() {
        return noise;
    }

    private void read(int number, String line) {
        if (line.startsWith(FILE_HEADING)) {
            file = line.substring(FILE_HEADING.length()).replace("\"", "").replace('\\', '/');
            finalized = "";
        } else if (line.startsWith(OBJECT_HEADING)) {
            file = "";
            finalized = line.substring(OBJECT_HEADING.length());
        } else if (!line.isEmpty() && !entries.containsKey(List.of(file, finalized, line))) {
            LogEntry entry = recognise(number, line);
            if (entry == null) {
                noise++;
            } else {
                entries.put(List.of(file, finalized, line), entry);
            }
        }
    }

    private @Nullable LogEntry recognise(int number, String line) {
        if (line.length() > LONGEST_LINE
                || LogPatterns.NOT_ABOUT_RAWS.matcher(line).find()) {
            return null;
        }
        for (LogPattern wording : LogPatterns.ALL) {
            Matcher match = wording.pattern().matcher(line);
            if (match.find()) {
                String owner =
                        wording.owner().isEmpty() ? line.substring(0, match.start()) : fill(wording.owner(), match);
                String fields = fill(wording.fields(), match).strip();
                List<String> run = fields.isEmpty() ? List.of() : List.of(fields.split(":", -1));
                return new LogEntry(number, line, wording, file, finalized, owner.strip(), run);
            }
        }
        return null;
    }

    private static String fill(String template, Matcher match) {
        StringBuilder filled = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            if (template.charAt(i) == '$') {
                i++;
                filled.append(match.group(template.charAt(i) - '0'));
            } else {
                filled.append(template.charAt(i));
            }
        }
        return filled.toString();
    }
}
