package rawsmith.parser.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.meaning.Meanings;
import rawsmith.parser.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;
import rawsmith.parser.workspace.GameVersion;
import rawsmith.parser.workspace.Mod;

/** How an {@link ObjectCheck} reaches other objects. It records each question, to know when to run the check again. */
public final class CheckContext {
    /** A question and its answer. An empty ID asks for every object of the kind. */
    public record Lookup(String kind, String id, List<ObjectMeaning> answer) {
        public boolean stillHolds(Meanings meanings) {
            if (id.isEmpty()) {
                return answer.equals(allOf(meanings, kind));
            }
            return Objects.equals(meanings.find(kind, id), answer.isEmpty() ? null : answer.get(0));
        }
    }

    private final Meanings meanings;
    private final Map<Object, Object> shared;
    private final Map<String, Map<String, Lookup>> lookups = new HashMap<>(4);

    /** {@code shared} is a concurrent map that lasts for one run of the checks. */
    public CheckContext(Meanings meanings, Map<Object, Object> shared) {
        this.meanings = meanings;
        this.shared = shared;
    }

    public GameVersion version() {
        return meanings.workspace().version();
    }

    /** Whether the game is absent, so that its objects are known by ID only. */
    public boolean usesBundledIds() {
        return meanings.workspace().usesBundledIds();
    }

    /** The mod that holds a token, for its ID, layout and images. A check must not look at its files. */
    public Mod modOf(Token token) {
        return meanings.workspace().modOf(token);
    }

    /** The definition in force; null if none is loaded. */
    public @Nullable ObjectMeaning find(String kind, String id) {
        ObjectMeaning found = id.isEmpty() ? null : meanings.find(kind, id);
        if (!id.isEmpty() && !lookupsOf(kind).containsKey(id)) {
            lookupsOf(kind).put(id, new Lookup(kind, id, found == null ? List.of() : List.of(found)));
        }
        return found;
    }

    /** Every definition in force of a kind. The check will run again whenever any of them changes. */
    public List<ObjectMeaning> all(String kind) {
        return lookupsOf(kind).computeIfAbsent("", id -> new Lookup(kind, id, allOf(meanings, kind))).answer;
    }

    private static List<ObjectMeaning> allOf(Meanings meanings, String kind) {
        return meanings.catalog().defined(kind).stream().map(meanings::of).toList();
    }

    private Map<String, Lookup> lookupsOf(String kind) {
        return lookups.computeIfAbsent(kind, unused -> new HashMap<>());
    }

    /** A value shared by all objects in this run. Make the look-ups first, and put their answers in the key. */
    public <T> T shared(Object key, Class<T> type, Supplier<T> make) {
        Object value = shared.get(key);
        if (value == null) {
            value = make.get();
            shared.put(key, value);
        }
        return type.cast(value);
    }

    /** The questions asked so far. */
    public List<Lookup> lookups() {
        if (lookups.isEmpty()) {
            return List.of();
        }
        List<Lookup> all = new ArrayList<>();
        for (Map<String, Lookup> ofKind : lookups.values()) {
            all.addAll(ofKind.values());
        }
        return all;
    }
}
