package rawsmith.parser.objects.creature;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.assembly.AssembledToken;

/** A token and those that stand under it, as an ATTACK and its verbs. */
public record TokenGroup(AssembledToken head, List<AssembledToken> members) {
    /** The member of that name that counts; null if there is none. */
    public @Nullable AssembledToken last(String name) {
        for (int i = members.size() - 1; i >= 0; i--) {
            if (members.get(i).name().equals(name)) {
                return members.get(i);
            }
        }
        return null;
    }

    public boolean has(String name) {
        return last(name) != null;
    }

    public List<AssembledToken> all(String name) {
        return members.stream().filter(member -> member.name().equals(name)).toList();
    }
}
