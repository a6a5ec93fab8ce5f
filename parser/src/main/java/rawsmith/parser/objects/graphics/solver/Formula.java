package rawsmith.parser.objects.graphics.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A statement about some unknowns, made of tests joined by "all" and "any". */
sealed interface Formula {
    Formula TRUE = new All(List.of());
    Formula FALSE = new Any(List.of());

    Formula not();

    static Formula all(List<Formula> parts) {
        List<Formula> flat = new ArrayList<>();
        for (Formula part : parts) {
            if (part instanceof Any any && any.parts().isEmpty()) {
                return FALSE;
            }
            flat.addAll(part instanceof All all ? all.parts() : List.of(part));
        }
        return flat.size() == 1 ? flat.get(0) : new All(flat);
    }

    static Formula any(List<Formula> parts) {
        List<Formula> flat = new ArrayList<>();
        for (Formula part : parts) {
            if (part instanceof All all && all.parts().isEmpty()) {
                return TRUE;
            }
            flat.addAll(part instanceof Any any ? any.parts() : List.of(part));
        }
        return flat.size() == 1 ? flat.get(0) : new Any(flat);
    }

    record All(List<Formula> parts) implements Formula {
        @Override
        public Formula not() {
            return any(parts.stream().map(Formula::not).toList());
        }
    }

    record Any(List<Formula> parts) implements Formula {
        @Override
        public Formula not() {
            return all(parts.stream().map(Formula::not).toList());
        }
    }

    /** One unknown has a value that passes. */
    final class Test implements Formula {
        private final Unknown unknown;
        private final Predicate<String> passes;
        private @Nullable BitSet passing;

        Test(Unknown unknown, Predicate<String> passes) {
            this.unknown = unknown;
            this.passes = passes;
        }

        Unknown unknown() {
            return unknown;
        }

        /** The indexes of the values that pass. */
        BitSet passing() {
            if (passing == null) {
                passing = new BitSet();
                for (int index = 0; index < unknown.values().size(); index++) {
                    passing.set(index, passes.test(unknown.values().get(index)));
                }
            }
            return passing;
        }

        @Override
        public Formula not() {
            return new Test(unknown, passes.negate());
        }
    }
}
