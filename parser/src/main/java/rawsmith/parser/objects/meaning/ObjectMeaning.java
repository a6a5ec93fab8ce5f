package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.catalog.IdIndex;
import rawsmith.parser.objects.catalog.RawObject;

/**
 * What one assembled object says. Each part is worked out on first use, from the object alone, and lasts until the
 * object or something it is assembled from changes. Safe on any thread.
 */
public final class ObjectMeaning {
    private final Assembly assembly;
    private final GameVersion version;
    private final GameUsage gameUsage;
    private @Nullable ScopedTokens written;
    private @Nullable ScopedTokens assembled;
    private @Nullable Interpreter interpreted;
    private @Nullable LocalIds locals;
    private @Nullable IdIndex lastIndex;
    private List<IdMention> beyondLastIndex = List.of();
    private @Nullable Map<Class<?>, Object> derived;

    ObjectMeaning(Assembly assembly, GameVersion version, GameUsage gameUsage) {
        this.gameUsage = gameUsage;
        this.assembly = assembly;
        this.version = version;
    }

    public RawObject object() {
        return assembly.object();
    }

    public GameUsage gameUsage() {
        return gameUsage;
    }

    public Assembly assembly() {
        return assembly;
    }

    /** The object's own tokens and its patches', as written. */
    public synchronized ScopedTokens written() {
        if (written == null) {
            written = read(assembly.written());
        }
        return written;
    }

    /** The tokens after copies and variations. */
    public synchronized ScopedTokens assembled() {
        if (assembled == null) {
            assembled = assembly.isEdited() ? read(assembly.tokens()) : written();
        }
        return assembled;
    }

    /** Whether it only adds names, flags and numbers to a copy, so that checks of the whole have nothing new to find. */
    public boolean isPlainCopy() {
        return SimpleCopyChains.isSimpleCopy(assembly, written());
    }

    private ScopedTokens read(List<AssembledToken> tokens) {
        return new ScopedTokens(tokens, object().fileType().scope(), object().scope(), version);
    }

    /** Its castes, materials, tissues, reagents and so on. */
    public synchronized LocalIds locals() {
        if (locals == null) {
            locals = new LocalIds(assembly, assembled());
        }
        return locals;
    }

    /** Every ID that its own text defines or names, and those that arguments of its variations make. */
    public List<IdMention> mentions() {
        return Collections.unmodifiableList(interpreted().mentions);
    }

    /** The references that an index of IDs does not settle: those to parts of other objects, and those that it lacks. */
    public synchronized List<IdMention> referencesBeyond(IdIndex index) {
        if (!index.equals(lastIndex)) {
            List<IdMention> all = interpreted().mentions;
            List<IdMention> open = new ArrayList<>();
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
            interpreted = new Interpreter(assembly, written(), isPlainCopy() ? written() : assembled(), gameUsage);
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
