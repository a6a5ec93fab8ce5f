package rawsmith.parser.editing.hints;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Finds the lines whose numbers need translating: gaits, temperatures, sizes, densities and times. */
public final class LineHints {
    private LineHints() {}

    /** For a whole file, in order. None if the analysis lacks the file. */
    public static List<LineHint> in(Analysis analysis, Path file) {
        return in(analysis, file, 1, Integer.MAX_VALUE);
    }

    /** For the lines from one to another, both included and counted from 1. */
    public static List<LineHint> in(Analysis analysis, Path file, int firstLine, int lastLine) {
        RawFile raw = analysis.workspace().file(file);
        if (raw == null) {
            return List.of();
        }
        SyntaxTree tree = raw.tree();
        Map<Integer, String> byLine = new TreeMap<>();
        for (Block block : analysis.catalog().outline(file).blocks()) {
            List<Token> tokens = block.tokens();
            if (tree.line(block.head()) > lastLine
                    || tree.line(tokens.get(tokens.size() - 1)) < firstLine
                    || block.fileType().object().equals("GRAPHICS")) {
                continue;
            }
            ObjectMeaning object = analysis.meaning(analysis.catalog().objectOf(block));
            TokenHints hints = new TokenHints(object, analysis.meanings());
            Set<Token> inBlock = new HashSet<>(tokens);
            ScopedTokens written = object.written();
            for (int i = 0; i < written.size(); i++) {
                Token token = written.token(i).source();
                int line = inBlock.contains(token) ? tree.line(token) : -1;
                String hint = line >= firstLine && line <= lastLine ? hints.of(i) : "";
                if (!hint.isEmpty()) {
                    byLine.merge(line, hint, (before, next) -> before + "; " + next);
                }
            }
        }
        List<LineHint> found = new ArrayList<>();
        byLine.forEach((line, text) ->
                found.add(new LineHint(line, tree.lines().span(line).end(), text)));
        return found;
    }
}
