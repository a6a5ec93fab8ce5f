package rawsmith.parser.mods.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.settings.TomlReader.Setting;
import rawsmith.parser.mods.settings.TomlReader.Value;
import rawsmith.parser.syntax.Span;

/** What a mod's rawsmith.toml says. Whatever is damaged is left out and listed among the faults. Immutable. */
public final class ModSettings {
    public static final String FILE_NAME = "rawsmith.toml";
    public static final ModSettings NONE = new ModSettings("");

    private static final int FORMAT_VERSION = 1;

    private record IgnoreRule(PathPattern files, List<CodeMention> codes) {}

    private final List<SettingFault> faults;
    private final Set<String> tokens = new HashSet<>();
    private final List<IgnoreRule> ignoreRules = new ArrayList<>();
    private final List<PathPattern> leftOut = new ArrayList<>();
    private @Nullable GameVersion gameVersion;

    public ModSettings(String text) {
        TomlReader toml = new TomlReader(text);
        faults = new ArrayList<>(toml.faults);
        Set<List<String>> seen = new HashSet<>();
        for (Setting setting : toml.settings) {
            if (seen.add(setting.path())) {
                read(setting);
            } else {
                fault(setting.key(), "This is already set above. Put both in one place.");
            }
        }
    }

    /** Whether a file has the name of the settings, and so is no raw. */
    public static boolean isItsFile(Path file) {
        return String.valueOf(file.getFileName()).equalsIgnoreCase(FILE_NAME);
    }

    private void read(Setting setting) {
        List<String> path = setting.path();
        String name = String.join(".", path);
        if (path.size() > 1 && path.get(0).equals("ignore")) {
            readIgnoreRule(String.join(".", path.subList(1, path.size())), setting);
            return;
        }
        switch (name) {
            case "version" -> readFormatVersion(setting);
            case "game-version" -> readGameVersion(setting);
            case "tokens" -> strings(setting, "[\"MY_TOKEN\"]").forEach(value -> tokens.add(value.text()));
            case "leave-out" ->
                strings(setting, "[\"notes\"]").forEach(value -> leftOut.add(new PathPattern(value.text())));
            default ->
                fault(
                        setting.key(),
                        "There is no setting \"" + name
                                + "\". There are version, game-version, tokens, leave-out and the table [ignore].");
        }
    }

    private void readFormatVersion(Setting setting) {
        if (!single(setting).equals(Integer.toString(FORMAT_VERSION))) {
            fault(
                    setting.key(),
                    "This Rawsmith knows only version = " + FORMAT_VERSION + " of this file, and reads it as that.");
        }
    }

    private void readGameVersion(Setting setting) {
        gameVersion = GameVersion.parse(single(setting)).orElse(null);
        if (gameVersion == null) {
            fault(setting.key(), "game-version takes a release such as \"0.47\", \"50\" or \"53\".");
        }
    }

    private void readIgnoreRule(String files, Setting setting) {
        if (Set.of("version", "game-version", "tokens", "leave-out").contains(files)) {
            fault(setting.key(), "Below [ignore], this is taken for the name of a file. Move it above that line.");
            return;
        }
        List<CodeMention> codes = new ArrayList<>();
        for (Value value : strings(setting, "[\"unknown-token\"]")) {
            codes.add(new CodeMention(
                    value.text(),
                    new Span(value.span().start() + 1, value.span().end() - 1)));
        }
        ignoreRules.add(new IgnoreRule(new PathPattern(files), codes));
    }

    private static String single(Setting setting) {
        return setting.isList() ? "" : setting.values().get(0).text();
    }

    private List<Value> strings(Setting setting, String example) {
        if (setting.isList() && setting.values().stream().allMatch(Value::quoted)) {
            return setting.values();
        }
        fault(setting.key(), "This takes a list of names in quotation marks, such as " + example + ".");
        return List.of();
    }

    private void fault(Span span, String message) {
        faults.add(new SettingFault(span, message));
    }

    /** The version of the game that the mod is written for; null if it names none. */
    public @Nullable GameVersion gameVersion() {
        return gameVersion;
    }

    /** The tokens that the mod has invented, for its scripts to read. */
    public Set<String> tokens() {
        return Collections.unmodifiableSet(tokens);
    }

    /** The codes that are set aside for a file, which is given by its path within the mod. */
    public Set<String> codesIgnoredIn(String relativePath) {
        Set<String> codes = new HashSet<>();
        for (IgnoreRule rule : ignoreRules) {
            if (rule.files.matches(relativePath)) {
                rule.codes.forEach(mention -> codes.add(mention.code()));
            }
        }
        return codes;
    }

    /** Whether the author keeps a file or folder, which is given by its path within the mod, from players. */
    public boolean leavesOut(String relativePath) {
        for (PathPattern pattern : leftOut) {
            if (pattern.matches(relativePath)) {
                return true;
            }
        }
        return false;
    }

    /** Every code that it names. */
    public List<CodeMention> codes() {
        return ignoreRules.stream().flatMap(rule -> rule.codes.stream()).toList();
    }

    public List<SettingFault> faults() {
        return Collections.unmodifiableList(faults);
    }
}
