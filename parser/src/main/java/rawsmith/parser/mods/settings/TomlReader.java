package rawsmith.parser.mods.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.Span;

/**
 * Reads the part of TOML that settings need: tables, keys, and strings, bare values and lists of them on any number of
 * lines. Unlike a general reader it keeps the place of every value, and goes on after a damaged line.
 */
final class TomlReader {
    /** A string, or else a bare value such as a number. */
    record Value(String text, boolean quoted, Span span) {}

    /** One key, with the names of the tables that hold it before it, and its value or the items of its list. */
    record Setting(List<String> path, Span key, List<Value> values, boolean isList) {}

    private static final class Damage extends Exception {
        private static final long serialVersionUID = 1;

        Damage(String message) {
            super(message, null, false, false);
        }
    }

    private static final int DEEPEST_TABLE = 8;
    private static final Pattern BARE_KEY = Pattern.compile("[A-Za-z0-9_-]+");
    private static final Pattern BARE_VALUE = Pattern.compile("true\\b|false\\b|[+-]?[0-9][0-9_.]*");
    private static final Pattern NEXT_STATEMENT = Pattern.compile("(?m)^[ \\t]*(\\[|[^\\n#=]*=)");
    private static final Pattern CODE_POINT = Pattern.compile("u[0-9A-Fa-f]{4}|U000[0-9A-Fa-f]{5}");

    final List<Setting> settings = new ArrayList<>();
    final List<SettingFault> faults = new ArrayList<>();

    private final String text;
    private int at;

    /** Null below a damaged table heading, where nobody can say what the keys mean. */
    private @Nullable List<String> table = List.of();

    TomlReader(String text) {
        this.text = text;
        for (skipBlankLines(); at < text.length(); skipBlankLines()) {
            int start = at;
            int before = settings.size();
            try {
                statement();
            } catch (Damage damage) {
                settings.subList(before, settings.size()).clear();
                recover(start, String.valueOf(damage.getMessage()));
            }
        }
    }

    private void recover(int start, String message) {
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        Matcher next = NEXT_STATEMENT.matcher(text);
        // A list that was never closed runs into the next setting, which is not the one at fault.
        boolean ranOn =
                lineStart > start && (at == text.length() || (next.find(lineStart) && next.start() == lineStart));
        int from = ranOn ? start : Math.max(start, lineStart);
        faults.add(new SettingFault(new Span(from, endOfLine(from)), ranOn ? "This list has no closing ]." : message));
        at = next.find(endOfLine(from)) && next.start() > from ? next.start() : text.length();
    }

    private int endOfLine(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private void statement() throws Damage {
        if (take('[')) {
            table = null;
            List<String> name = key();
            expect(']', "The name of a table ends with ].");
            table = name;
        } else {
            int before = settings.size();
            setting(table == null ? List.of() : table);
            if (table == null) {
                settings.subList(before, settings.size()).clear();
            }
        }
        skipSpaces();
        if (at < text.length() && peek() != '\n' && peek() != '#') {
            throw new Damage("Nothing more may follow on this line, except a remark that starts with #.");
        }
    }

    private void setting(List<String> holder) throws Damage {
        skipSpaces();
        int start = at;
        List<String> path = new ArrayList<>(holder);
        path.addAll(key());
        Span key = new Span(
                start, start + text.substring(start, at).stripTrailing().length());
        expect('=', "A setting is written name = value. A name with other signs than - and _ needs quotation marks.");
        if (path.size() < DEEPEST_TABLE && take('{')) {
            while (!take('}')) {
                setting(path);
                if (!take(',') && peek() != '}') {
                    throw new Damage("A comma or a closing } is missing here.");
                }
            }
        } else {
            boolean isList = take('[');
            settings.add(new Setting(List.copyOf(path), key, isList ? items() : List.of(value()), isList));
        }
    }

    private List<String> key() throws Damage {
        List<String> names = new ArrayList<>();
        do {
            skipSpaces();
            names.add(isQuote() ? string() : word(BARE_KEY, "A setting is written name = value."));
        } while (take('.'));
        return names;
    }

    private List<Value> items() throws Damage {
        List<Value> items = new ArrayList<>();
        for (skipBlankLines(); !take(']'); skipBlankLines()) {
            items.add(value());
            skipBlankLines();
            if (!take(',') && peek() != ']') {
                throw new Damage("A comma or a closing ] is missing here.");
            }
        }
        return items;
    }

    private Value value() throws Damage {
        skipSpaces();
        int start = at;
        boolean quoted = isQuote();
        String value = quoted
                ? string()
                : word(BARE_VALUE, "Text needs quotation marks, and a list needs brackets: [\"A\", \"B\"].");
        return new Value(value, quoted, new Span(start, at));
    }

    private String word(Pattern form, String otherwise) throws Damage {
        Matcher matcher = form.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            throw new Damage(otherwise);
        }
        at = matcher.end();
        return matcher.group();
    }

    private String string() throws Damage {
        char quote = text.charAt(at++);
        StringBuilder value = new StringBuilder();
        while (peek() != quote) {
            if (peek() == '\n') {
                throw new Damage("The closing quotation mark is missing.");
            }
            char c = text.charAt(at++);
            value.appendCodePoint(c == '\\' && quote == '"' ? escaped() : c);
        }
        at++;
        return value.toString();
    }

    private int escaped() throws Damage {
        int simple = "\"\\btnfr".indexOf(peek());
        if (simple >= 0) {
            at++;
            return "\"\\\b\t\n\f\r".charAt(simple);
        }
        return Integer.parseInt(
                word(CODE_POINT, "A backslash has a meaning of its own here. Write / between folders.")
                        .substring(1),
                16);
    }

    private boolean isQuote() {
        return peek() == '"' || peek() == '\'';
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : '\n';
    }

    private boolean take(char wanted) {
        skipSpaces();
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private void expect(char wanted, String otherwise) throws Damage {
        if (!take(wanted)) {
            throw new Damage(otherwise);
        }
    }

    private void skipSpaces() {
        while (peek() == ' ' || peek() == '\t') {
            at++;
        }
    }

    private void skipBlankLines() {
        for (skipSpaces(); at < text.length() && (peek() == '\n' || peek() == '#'); skipSpaces()) {
            at = Math.min(endOfLine(at) + 1, text.length());
        }
    }
}
