package rawsmith.app.features.problems;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import rawsmith.parser.mods.problem.CauseGroup;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;

/** One line of the Problems list. */
sealed interface ProblemRow {
    /** The same for this row in later listings, so that it stays open and chosen. */
    String key();

    /** How many rows it lies within. */
    int depth();

    /** What it opens to; nothing if it does not open. */
    List<ProblemRow> children();

    boolean opens();

    /** The problem that it goes to. */
    Problem problem();

    /** The causes that have places in one file. */
    record OfFile(Path file, List<CauseGroup> causes) implements ProblemRow {
        Severity severity() {
            return Collections.min(causes.stream().map(CauseGroup::severity).toList());
        }

        @Override
        public String key() {
            return file.toString();
        }

        @Override
        public int depth() {
            return 0;
        }

        @Override
        public List<ProblemRow> children() {
            return causes.stream()
                    .<ProblemRow>map(
                            cause -> new OfCause(key() + "/" + cause.lead().cause(), 1, cause))
                    .toList();
        }

        @Override
        public boolean opens() {
            return true;
        }

        @Override
        public Problem problem() {
            return causes.get(0).lead();
        }
    }

    /** One mistake, with all its places. */
    record OfCause(String key, int depth, CauseGroup cause) implements ProblemRow {
        @Override
        public List<ProblemRow> children() {
            return IntStream.range(0, opens() ? cause.problems().size() : 0)
                    .<ProblemRow>mapToObj(index -> new OfPlace(this, index))
                    .toList();
        }

        @Override
        public boolean opens() {
            return cause.problems().size() > 1;
        }

        @Override
        public Problem problem() {
            return cause.lead();
        }
    }

    /** One of the places of a cause. */
    record OfPlace(OfCause parent, int index) implements ProblemRow {
        @Override
        public String key() {
            return parent.key() + "/" + index;
        }

        @Override
        public int depth() {
            return parent.depth() + 1;
        }

        @Override
        public List<ProblemRow> children() {
            return List.of();
        }

        @Override
        public boolean opens() {
            return false;
        }

        @Override
        public Problem problem() {
            return parent.cause().problems().get(index);
        }
    }
}
