package rawsmith.parser.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rawsmith.parser.syntax.FileEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.TextEdit;
import rawsmith.parser.workspace.Mod;
import rawsmith.parser.workspace.RawFile;
import rawsmith.parser.workspace.Workspace;

/**
 * A search through the files of a workspace.
 *
 * @param regex whether the text is a regular expression, and a replacement may use $1; the methods then throw
 *     {@link IllegalArgumentException} for one that is malformed
 * @param inGame whether the game's files are searched too; they are never replaced in
 */
public record TextSearch(String text, boolean matchCase, boolean wholeWord, boolean regex, boolean inGame) {
    /** One match, and its whole line to show in a list. */
    public record Hit(Location location, String lineText) {}

    /** The matches, the mods' before the game's. Interrupting the thread cancels the search. */
    public List<Hit> find(Workspace workspace, int most) {
        List<Hit> hits = new ArrayList<>();
        for (RawFile file : files(workspace, inGame)) {
            for (Matcher matcher = matcher(file); hits.size() < most && matcher.find(); ) {
                if (matcher.end() > matcher.start()) {
                    Location location = Location.of(file.tree(), new Span(matcher.start(), matcher.end()));
                    hits.add(new Hit(
                            location, file.tree().lines().span(location.line()).of(file.text())));
                }
            }
        }
        return hits;
    }

    /** The edits that replace every match in the mods' files. */
    public List<FileEdit> replace(Workspace workspace, String replacement) {
        List<FileEdit> all = new ArrayList<>();
        for (RawFile file : files(workspace, false)) {
            List<TextEdit> edits = new ArrayList<>();
            int copied = 0;
            for (Matcher matcher = matcher(file); matcher.find(); copied = matcher.end()) {
                StringBuilder expanded = new StringBuilder();
                try {
                    matcher.appendReplacement(expanded, regex ? replacement : Matcher.quoteReplacement(replacement));
                } catch (IndexOutOfBoundsException noSuchGroup) {
                    throw new IllegalArgumentException(noSuchGroup.getMessage(), noSuchGroup);
                }
                if (matcher.end() > matcher.start()) {
                    edits.add(new TextEdit(
                            new Span(matcher.start(), matcher.end()), expanded.substring(matcher.start() - copied)));
                }
            }
            if (!edits.isEmpty()) {
                all.add(new FileEdit(file.path(), edits));
            }
        }
        return all;
    }

    private List<RawFile> files(Workspace workspace, boolean withGame) {
        return text.isEmpty()
                ? List.of()
                : workspace.mods().stream()
                        .filter(mod -> withGame || !mod.game())
                        .sorted(Comparator.comparing(Mod::game))
                        .flatMap(mod -> mod.files().stream())
                        .toList();
    }

    private Matcher matcher(RawFile file) {
        String pattern = regex ? text : Pattern.quote(text);
        return Pattern.compile(
                        wholeWord ? "(?<![\\p{L}\\d_])(?:" + pattern + ")(?![\\p{L}\\d_])" : pattern,
                        Pattern.MULTILINE | (matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
                .matcher(new Interruptible(file.text()));
    }

    /** Lets a pattern that backtracks without end be cancelled. */
    private record Interruptible(String text) implements CharSequence {
        @Override
        public char charAt(int index) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
