package rawsmith.parser.checks;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** What a check of one object asked of the others, with the answers. Its findings hold for as long as those do. */
public final class Dependencies {
    /**
     * A question and its answer. An empty ID asks for every object of the kind.
     *
     * @param user the token that a shared definition was sought for; null for any other question
     */
    record Lookup(String kind, String id, @Nullable Token user, List<ObjectMeaning> answer) {}

    static final Dependencies NONE = new Dependencies(List.of(), List.of());

    /** Those that were found by their own kind and ID. Most questions are such, and need no more than their answer. */
    private final List<ObjectMeaning> found;

    private final List<Lookup> others;

    Dependencies(Collection<ObjectMeaning> found, Collection<Lookup> others) {
        this.found = FixedList.copyOf(found);
        this.others = FixedList.copyOf(others);
    }

    public boolean stillHold(CheckContext now) {
        for (int i = 0; i < found.size(); i++) {
            if (!now.isInForce(found.get(i))) {
                return false;
            }
        }
        for (int i = 0; i < others.size(); i++) {
            if (!now.stillAnswers(others.get(i))) {
                return false;
            }
        }
        return true;
    }
}
