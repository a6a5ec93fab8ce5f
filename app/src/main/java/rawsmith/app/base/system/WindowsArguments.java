package rawsmith.app.base.system;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * The arguments as they were typed. Java on Windows gets them through the ANSI code page, which turns ☺ into ? and ∞
 * into 8. The environment is spared that, so start.cmd puts the line there too, and says so in a first argument.
 * Rawsmith.exe has no such help, and asks Windows for its line.
 */
public final class WindowsArguments {
    static final String MARKER = "--from-start-cmd";
    static final String VARIABLE = "RAWSMITH_ARGUMENTS";

    /** One argument, and whether it has a * or ? outside quotes. */
    private record Word(String text, boolean hasWildcard) {}

    private WindowsArguments() {}

    /** What Java was given, unless the code page may have changed it. */
    public static List<String> restore(List<String> given) {
        if (!given.isEmpty() && given.get(0).equals(MARKER)) {
            return restore(given.subList(1, given.size()), Objects.requireNonNullElse(System.getenv(VARIABLE), ""));
        }
        try {
            return given.isEmpty() || !Host.lacksConsole()
                    ? given
                    : restore(given, withoutProgram(WindowsCalls.commandLine()));
        } catch (LinkageError noNativeCalls) {
            return given;
        }
    }

    /** A program's name has simpler rules than its arguments: a backslash is never special. */
    static String withoutProgram(String commandLine) {
        return commandLine.replaceFirst("^(\"[^\"]*\"?|[^\" \t])*", "");
    }

    static List<String> restore(List<String> given, String line) {
        if (line.chars().allMatch(character -> character < 128)) {
            return given;
        }
        List<String> arguments = new ArrayList<>();
        for (Word word : split(line)) {
            List<String> files = word.hasWildcard() ? matchingFiles(word.text()) : List.of();
            arguments.addAll(files.isEmpty() ? List.of(word.text()) : files);
        }
        return arguments;
    }

    /** By the rules of Microsoft's C library: backslashes are special only before a quote. */
    private static List<Word> split(String line) {
        List<Word> words = new ArrayList<>();
        int at = 0;
        while (at < line.length()) {
            if (isSpace(line.charAt(at))) {
                at++;
                continue;
            }
            StringBuilder text = new StringBuilder();
            boolean quoted = false;
            boolean hasWildcard = false;
            int backslashes = 0;
            for (; at < line.length() && (quoted || !isSpace(line.charAt(at))); at++) {
                char character = line.charAt(at);
                if (character == '"') {
                    text.setLength(text.length() - (backslashes + 1) / 2);
                    if (backslashes % 2 == 1) {
                        text.append('"');
                    } else if (quoted && line.startsWith("\"\"", at)) {
                        text.append('"');
                        at++;
                    } else {
                        quoted = !quoted;
                    }
                } else {
                    text.append(character);
                    hasWildcard |= !quoted && (character == '*' || character == '?');
                }
                backslashes = character == '\\' ? backslashes + 1 : 0;
            }
            words.add(new Word(text.toString(), hasWildcard));
        }
        return words;
    }

    private static boolean isSpace(char character) {
        return character == ' ' || character == '\t';
    }

    /** Windows leaves wildcards to each program. Like java.exe, this takes them in a path's last name only. */
    private static List<String> matchingFiles(String wildcard) {
        String folder = wildcard.substring(0, Math.max(wildcard.lastIndexOf('\\'), wildcard.lastIndexOf('/')) + 1);
        Pattern names = Pattern.compile(
                Pattern.quote(wildcard.substring(folder.length()))
                        .replace("*", "\\E.*\\Q")
                        .replace("?", "\\E.\\Q"),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<String> files = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(Path.of(folder.isEmpty() ? "." : folder))) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                if (names.matcher(name).matches()) {
                    files.add(folder + name);
                }
            }
        } catch (IOException | InvalidPathException noSuchFolder) {
            return List.of();
        }
        files.sort(null);
        return files;
    }
}
