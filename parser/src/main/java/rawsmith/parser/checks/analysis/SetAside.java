package rawsmith.parser.checks.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.mods.settings.IgnoreRemark;
import rawsmith.parser.mods.settings.ModSettings;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

/** What a mod's author has set aside in one file, by remarks and in rawsmith.toml. */
final class SetAside {
    private final SyntaxTree tree;
    private final Set<String> inventedTokens;
    private final Set<String> ignoredCodes;
    private final Map<Integer, Set<String>> ignoredByLine = new HashMap<>();

    SetAside(RawFile file, ModSettings settings) {
        tree = file.tree();
        inventedTokens = settings.tokens();
        ignoredCodes = settings.codesIgnoredIn(file.relativePath());
        for (IgnoreRemark remark : IgnoreRemark.allIn(tree)) {
            Set<String> ofLine = ignoredByLine.computeIfAbsent(
                    tree.lines().lineAt(remark.span().start()), line -> new HashSet<>());
            remark.codes().forEach(mention -> ofLine.add(mention.code()));
        }
    }

    /** Null if the finding is set aside. An unknown token that is close to an invented one gains that as its guess. */
    @Nullable
    Finding applyTo(Finding finding) {
        Span span = finding.place().span(tree);
        String code = finding.code().id();
        if (ignoredCodes.contains(code)
                || (!ignoredByLine.isEmpty()
                        && ignoredByLine
                                .getOrDefault(tree.lines().lineAt(span.start()), Set.of())
                                .contains(code))) {
            return null;
        } else if (inventedTokens.isEmpty() || !finding.code().equals(Codes.UNKNOWN_TOKEN)) {
            return finding;
        }
        String name = span.of(tree.text());
        return inventedTokens.contains(name) ? null : finding.didYouMean(Spelling.nearest(name, inventedTokens));
    }
}
