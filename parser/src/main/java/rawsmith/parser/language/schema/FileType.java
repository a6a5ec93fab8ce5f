package rawsmith.parser.language.schema;

import org.jspecify.annotations.Nullable;

/**
 * A kind of raw file.
 *
 * @param prefix what its name must start with
 * @param object the argument of its OBJECT token; empty for info.txt, which has none
 * @param folder the folder of a mod that the game looks for it in
 * @param order its place in the order in which the game reads the types
 */
public record FileType(String prefix, String object, Scope scope, String folder, Versions versions, int order) {
    /** The token of this type that patches a kind of object, such as SELECT_ITEM; null if there is none. */
    public @Nullable TokenSpec selectorOf(String kind) {
        for (TokenSpec token : scope.tokens()) {
            if (token.role() == TokenSpec.Role.SELECTS
                    && Schema.get().kindsIn(token.kind()).contains(kind)) {
                return token;
            }
        }
        return null;
    }

    public boolean isModInfo() {
        return object.isEmpty();
    }

    // Written out because a record's own are slow to link. No two types have one place in the order.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileType type && order == type.order;
    }

    @Override
    public int hashCode() {
        return order;
    }
}
