package rawsmith.parser.objects.creature;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A natural attack.
 *
 * @param parts the indexes, among its caste's parts, of those that strike; none if the caste lacks them
 * @param tissue the layer that strikes; null if the whole part does
 */
public record Attack(TokenGroup source, List<Integer> parts, @Nullable String tissue) {
    static Attack read(TokenGroup group, BodyState body) {
        PartSelection selection = PartSelection.of(group.head());
        return selection == null
                ? new Attack(group, List.of(), null)
                : new Attack(group, selection.in(body).stream().boxed().toList(), selection.tissue());
    }

    public String id() {
        return source.head().field(1);
    }
}
