package rawsmith.parser.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.assembly.AssembledToken;
import rawsmith.parser.assembly.Assembly;
import rawsmith.parser.catalog.IdIndex;
import rawsmith.parser.catalog.RawObject;
import rawsmith.parser.problem.Finding;
import rawsmith.parser.schema.ValueType;
import rawsmith.parser.workspace.GameVersion;

/**
 * What one assembled object says. Each part is worked out on first use, from the object alone, and lasts until the
 * object or something it is assembled from changes. Safe on any thread.
 */
public final class ObjectMeaning {
    private final Assembly assembly;
    private final GameVersion version;
    private @Nullable Reading written;
    private @Nullable Reading assembled;
    private @Nullable Interpreter interpreted;
    private @Nullable LocalIds locals;
    private @Nullable IdIndex lastIndex;
    private List<Mention> beyondLastIndex = List.of();
    private @Nullable Map<Class<?>, Object> derived;

    public ObjectMeaning(Assembly assembly, GameVersion version) {
        this.assembly = assembly;
        this.version = version;
    }

    public RawObject object() {
        return assembly.object();
    }

    public Assembly assembly() {
        return assembly;
    }

    /** The object's own tokens and its patches', as written. */
    public synchronized Reading written() {
        if (written == null) {
            written = read(assembly.written());
        }
        return written;
    }

    /** The tokens after copies and variations. */
    public synchronized Reading assembled() {
        if (assembled == null) {
            assembled = assembly.isEdited() ? read(assembly.tokens()) : written();
        }
        return assembled;
    }

    /** Whether it only adds names, flags and numbers to a copy, so that checks of the whole have nothing new to find. */
    public boolean isPlainCopy() {
        return PlainCopies.isOne(assembly, written());
    }

    private Reading read(List<AssembledToken> tokens) {
        return new Reading(tokens, object().fileType().scope(), object().scope(), version);
    }

    /** Its castes, materials, tissues, reagents and so on. */
    public synchronized LocalIds locals() {
        if (locals == null) {
            locals = new LocalIds(assembly, assembled());
        }
        return locals;
    }

    /** Every ID that its own text defines or names, and those that arguments of its variations make. */
    public List<Mention> mentions() {
        return Collections.unmodifiableList(interpreted().mentions);
    }

    /** The references that an index of IDs does not settle: those to parts of other objects, and those that it lacks. */
    public synchronized List<Mention> referencesBeyond(IdIndex index) {
        if (!index.equals(lastIndex)) {
            List<Mention> all = interpreted().mentions;
            List<Mention> open = new ArrayList<>();
            for (int i = 0; i < all.size(); i++) {
                ValueType.Id type = all.get(i).type();
                boolean settled = type.defines()
                        || type.reach() == ValueType.Reach.LOCAL
                        || type.reach() == ValueType.Reach.LABEL
                        || (type.reach() == ValueType.Reach.GLOBAL
                                && index.knows(type.kind(), all.get(i).id()));
                if (!settled) {
                    open.add(all.get(i));
                }
            }
            beyondLastIndex = List.copyOf(open);
            lastIndex = index;
        }
        return beyondLastIndex;
    }

    /** The problems in its tokens and their arguments, apart from references. */
    public List<Finding> findings() {
        return Collections.unmodifiableList(interpreted().findings);
    }

    /** Works out now what would otherwise be worked out on first use. */
    public void prepare() {
        interpreted();
        if (!isPlainCopy()) {
            locals();
        }
    }

    private synchronized Interpreter interpreted() {
        if (interpreted == null) {
            interpreted = new Interpreter(assembly, written(), isPlainCopy() ? written() : assembled());
        }
        return interpreted;
    }

    /** Keeps one value of each class with this object. The function must look at nothing but this object. */
    public synchronized <T> T derive(Class<T> type, Function<ObjectMeaning, T> function) {
        if (derived == null) {
            derived = new HashMap<>();
        }
        Object value = derived.get(type);
        if (value == null) {
            value = function.apply(this);
            derived.put(type, value);
        }
        return type.cast(value);
    }

    @Override
    public String toString() {
        return object().toString();
    }
}
