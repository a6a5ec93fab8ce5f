package rawsmith.parser.problem;

/**
 * A kind of problem.
 *
 * @param id what users and scripts see, such as {@code unknown-token}; it never changes once released
 * @param summary one sentence on what the code means
 */
public record ProblemCode(String id, String summary) {
    @Override
    public String toString() {
        return id;
    }
}
