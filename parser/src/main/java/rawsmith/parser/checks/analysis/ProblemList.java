package rawsmith.parser.checks.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.meaning.InnerBrackets;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Turns findings into the problems of one snapshot: only in reported files, in order, and each cause once. */
final class ProblemList {
    /** Searching for the name that was meant is slow, and nobody reads further than this in one file. */
    private static final int MOST_GUESSES_IN_A_FILE = 500;

    private record Located(Finding finding, int start) implements Comparable<Located> {
        @Override
        public int compareTo(Located other) {
            int order = start != other.start
                    ? Integer.compare(start, other.start)
                    : finding.severity().compareTo(other.finding.severity());
            order = order != 0
                    ? order
                    : finding.code().id().compareTo(other.finding.code().id());
            return order != 0 ? order : finding.message().compareTo(other.finding.message());
        }
    }

    private final Map<Path, List<Problem>> byFile = new HashMap<>();
    private final List<Problem> all = new ArrayList<>();

    private final CheckFailures failures = new CheckFailures();

    ProblemList(Workspace workspace, List<Finding> findings) {
        fill(workspace, findings);
        // Fixes and guesses run only now, so a bug in one comes too late for the first pass to list it.
        if (!failures.thrown().isEmpty()) {
            List<Finding> withFailures = new ArrayList<>(findings);
            withFailures.addAll(failures.findings(workspace));
            fill(workspace, withFailures);
        }
    }

    private void fill(Workspace workspace, List<Finding> findings) {
        all.clear();
        Map<Path, List<Finding>> grouped = new HashMap<>();
        for (Finding finding : findings) {
            grouped.computeIfAbsent(finding.place().file(), file -> new ArrayList<>())
                    .add(finding);
        }
        for (Mod mod : workspace.mods()) {
            for (RawFile file : mod.files()) {
                List<Finding> ofFile = grouped.remove(file.path());
                if (ofFile != null && file.reported()) {
                    List<Problem> problems = locate(workspace, file.tree(), ofFile);
                    byFile.put(file.path(), problems);
                    all.addAll(problems);
                }
            }
        }
    }

    private List<Problem> locate(Workspace workspace, SyntaxTree tree, List<Finding> findings) {
        Set<Token> garbled = new HashSet<>();
        for (Finding finding : findings) {
            if (explainsItsToken(finding)) {
                garbled.add(finding.place().token());
            }
        }
        Set<Located> sorted = new TreeSet<>();
        for (Finding finding : findings) {
            if (explainsItsToken(finding) || !garbled.contains(finding.place().token())) {
                failures.guard(
                        nameOf(finding),
                        () -> sorted.add(
                                new Located(finding, finding.place().span(tree).start())));
            }
        }
        List<Problem> problems = new ArrayList<>(sorted.size());
        for (Located located : sorted) {
            boolean guess = problems.size() < MOST_GUESSES_IN_A_FILE;
            failures.guard(nameOf(located.finding), () -> problems.add(problemOf(located.finding, workspace, guess)));
        }
        return List.copyOf(problems);
    }

    /** If a fix or a guess fails, the problem stands without its cures. */
    private Problem problemOf(Finding finding, Workspace workspace, boolean guess) {
        Supplier<Problem> bare =
                () -> Finding.of(finding.place(), finding.severity(), finding.code(), finding.message())
                        .locate(workspace);
        return failures.guard(nameOf(finding), () -> finding.locate(workspace, guess), bare);
    }

    private static String nameOf(Finding finding) {
        return finding.code().id() + " check";
    }

    // Whatever else is wrong with two tokens run together, or with one that was meant as a remark, follows from that.
    private static boolean explainsItsToken(Finding finding) {
        Token token = finding.place().token();
        return token != null
                && (finding.code().equals(Codes.TOKEN_IN_COMMENT)
                        || (finding.code().equals(Codes.UNCLOSED_BRACKET) && InnerBrackets.first(token) >= 0));
    }

    List<Problem> all() {
        return Collections.unmodifiableList(all);
    }

    List<Problem> in(Path file) {
        return byFile.getOrDefault(file, List.of());
    }

    List<Throwable> failures() {
        return failures.thrown();
    }
}
