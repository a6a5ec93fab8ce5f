package rawsmith.parser.language.schema;

/**
 * A kind of raw file.
 *
 * @param prefix what its name must start with
 * @param object the argument of its OBJECT token; empty for info.txt, which has none
 * @param folder the folder of a mod that the game looks for it in
 * @param order its place in the order in which the game reads the types
 */
public record FileType(String prefix, String object, Scope scope, String folder, Versions versions, int order) {
    public boolean isModInfo() {
        return object.isEmpty();
    }
}
