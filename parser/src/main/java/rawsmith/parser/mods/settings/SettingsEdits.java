package rawsmith.parser.mods.settings;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.settings.TomlReader.Setting;
import rawsmith.parser.source.change.TextEdit;

/** Additions to the text of a rawsmith.toml. Each is null if the file is written in a way that it would not fit. */
public final class SettingsEdits {
    /** What a new file starts with. */
    public static final String NEW_FILE = "version = 1\n";

    private static final Pattern IGNORE_HEADING = Pattern.compile("(?m)^[ \\t]*\\[ignore].*");

    private SettingsEdits() {}

    public static @Nullable TextEdit addingToken(String text, String name) {
        TextEdit edit = intoList(text, List.of("tokens"), name);
        if (edit == null) {
            String line = "tokens = [" + quoted(name) + "]";
            Setting version = find(text, List.of("version"));
            edit = version == null
                    ? TextEdit.insert(0, line + "\n")
                    : TextEdit.insert(endOfLine(text, version.key().end()), "\n" + line);
        }
        return ifItWorks(text, edit, settings -> settings.tokens().contains(name));
    }

    /** Sets a code aside for one file, which is given by its path within the mod. */
    public static @Nullable TextEdit ignoringInFile(String text, String relativePath, String code) {
        TextEdit edit = intoList(text, List.of("ignore", relativePath), code);
        if (edit == null) {
            String line = quoted(relativePath) + " = [" + quoted(code) + "]";
            Matcher heading = IGNORE_HEADING.matcher(text);
            edit = heading.find()
                    ? TextEdit.insert(heading.end(), "\n" + line)
                    : TextEdit.insert(
                            text.length(), (text.endsWith("\n") ? "\n" : "\n\n") + "[ignore]\n" + line + "\n");
        }
        return ifItWorks(
                text, edit, settings -> settings.codesIgnoredIn(relativePath).contains(code));
    }

    private static @Nullable TextEdit intoList(String text, List<String> path, String item) {
        Setting list = find(text, path);
        if (list == null || !list.isList()) {
            return null;
        }
        return list.values().isEmpty()
                ? TextEdit.insert(text.indexOf('[', list.key().end()) + 1, quoted(item))
                : TextEdit.insert(
                        list.values().get(list.values().size() - 1).span().end(), ", " + quoted(item));
    }

    private static @Nullable Setting find(String text, List<String> path) {
        return new TomlReader(text)
                .settings.stream()
                        .filter(setting -> setting.path().equals(path))
                        .findFirst()
                        .orElse(null);
    }

    private static int endOfLine(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    /** In ASCII, so that the file is good TOML whatever encoding it is saved in. */
    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars()
                .forEach(c -> quoted.append(
                        c < ' ' || c > '~' || c == '"' || c == '\\'
                                ? String.format(Locale.ROOT, "\\u%04X", c)
                                : Character.toString(c)));
        return quoted.append('"').toString();
    }

    private static @Nullable TextEdit ifItWorks(String text, TextEdit edit, Predicate<ModSettings> effect) {
        ModSettings after = new ModSettings(TextEdit.apply(text, List.of(edit)));
        return after.faults().size() <= new ModSettings(text).faults().size() && effect.test(after) ? edit : null;
    }
}
