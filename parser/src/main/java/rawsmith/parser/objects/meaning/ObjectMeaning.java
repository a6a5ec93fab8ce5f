package rawsmith.parser.objects.meaning;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;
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
    private @Nullable List<Finding> findings;
    private @Nullable IdIndex lastIndex;
    private List<IdMention> beyondLastIndex = List.of();
    private @Nullable List<Object> derived;

    // These are large and quick to make again, so they give way when memory is short.
    private @Nullable SoftReference<ScopedTokens> written;
    private @Nullable SoftReference<ScopedTokens> assembled;
    private @Nullable SoftReference<LocalIds> locals;
    private @Nullable SoftReference<List<IdMention>> mentions;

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
        ScopedTokens known = kept(written);
        if (known == null) {
            known = read(assembly.written());
            written = new SoftReference<>(known);
        }
        return known;
    }

    private static <T> @Nullable T kept(@Nullable SoftReference<T> reference) {
        return reference == null ? null : reference.get();
    }

    /** The tokens after copies and variations. */
    public synchronized ScopedTokens assembled() {
        if (!assembly.isEdited()) {
            return written();
        }
        ScopedTokens known = kept(assembled);
        if (known == null) {
            known = read(assembly.tokens());
            assembled = new SoftReference<>(known);
        }
        return known;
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
        LocalIds known = kept(locals);
        if (known == null) {
            known = new LocalIds(assembly, assembled());
            locals = new SoftReference<>(known);
        }
        return known;
    }

    /** Every ID that its own text defines or names, and those that arguments of its variations make. */
    public synchronized List<IdMention> mentions() {
        List<IdMention> known = kept(mentions);
        if (known == null) {
            Interpreter read = new Interpreter(assembly, written(), isPlainCopy() ? written() : assembled(), gameUsage);
            findings = findings != null ? findings : List.copyOf(read.findings);
            known = FixedList.copyOf(read.mentions);
            mentions = new SoftReference<>(known);
        }
        return known;
    }

    /** The references that an index of IDs does not settle: those to parts of other objects, and those that it lacks. */
    public synchronized List<IdMention> referencesBeyond(IdIndex index) {
        if (!index.equals(lastIndex)) {
            List<IdMention> all = mentions();
            List<IdMention> open = new ArrayList<>();
            IdMention settled = null;
            for (int i = 0; i < all.size(); i++) {
                IdMention mention = all.get(i);
                ValueType.Id type = mention.type();
                if (type.defines() || type.reach() == ValueType.Reach.LOCAL || type.reach() == ValueType.Reach.LABEL) {
                    continue;
                }
                // Thousands of sprites in a row name one page.
                boolean asBefore = settled != null
                        && settled.id().equals(mention.id())
                        && settled.type().kind().equals(type.kind());
                if (type.reach() == ValueType.Reach.GLOBAL && (asBefore || index.knows(type.kind(), mention.id()))) {
                    settled = mention;
                } else {
                    open.add(mention);
                }
            }
            beyondLastIndex = List.copyOf(open);
            lastIndex = index;
        }
        return beyondLastIndex;
    }

    /** The problems in its tokens and their arguments, apart from references. */
    public synchronized List<Finding> findings() {
        if (findings == null) {
            mentions();
        }
        return Objects.requireNonNull(findings);
    }

    /** Works out now what would otherwise be worked out on first use. */
    public void prepare() {
        mentions();
        if (!isPlainCopy()) {
            locals();
        }
    }

    /** Keeps one value of each class with this object. The function must look at nothing but this object. */
    public synchronized <T> T derive(Class<T> type, Function<ObjectMeaning, T> function) {
        if (derived == null) {
            derived = new ArrayList<>(4);
        }
        for (int i = 0; i < derived.size(); i++) {
            if (type.isInstance(derived.get(i))) {
                return type.cast(derived.get(i));
            }
        }
        T value = function.apply(this);
        derived.add(value);
        return value;
    }

    @Override
    public String toString() {
        return object().toString();
    }
}
