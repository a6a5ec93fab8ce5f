package rawsmith.parser.mods.problem;

import org.jspecify.annotations.Nullable;

/**
 * A kind of problem.
 *
 * @param id what users and scripts see, such as {@code unknown-token}; it never changes once released
 * @param summary one sentence on what the code means
 */
public record ProblemCode(String id, String summary) {
    // Written out because a record's own would cost a command tens of milliseconds at its first use.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProblemCode code && id.equals(code.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
