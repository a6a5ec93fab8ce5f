package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Assembler;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;

/** The meaning of every object in one snapshot, and the IDs that can only be found by looking through them all. */
public final class Meanings {
    private final Workspace workspace;
    private final Catalog catalog;
    private final GameUsage gameUsage;

    private final List<ObjectMeaning> all;
    private final List<ObjectMeaning> reported;
    private final Map<String, Map<String, AssembledToken>> localsAnywhere = new HashMap<>();

    /** Assembles every object, keeping what has not changed since an earlier snapshot of the same game version. */
    public Meanings(Workspace workspace, Catalog catalog, @Nullable Meanings previous) {
        this.workspace = workspace;
        this.catalog = catalog;
        gameUsage = GameUsage.of(workspace, previous == null ? null : previous.gameUsage);
        all = new ArrayList<>();
        reported = new ArrayList<>();
        Assembler assembler = new Assembler(workspace, catalog);
        List<RawObject> objects = catalog.objects();
        for (int position = 0; position < objects.size(); position++) {
            RawObject object = objects.get(position);
            ObjectMeaning earlier = previous == null ? null : previous.kept(object, position);
            Assembly assembly = assembler.assemble(object, earlier == null ? null : earlier.assembly());
            ObjectMeaning meaning = earlier != null
                            && earlier.assembly().equals(assembly)
                            && earlier.gameUsage().equals(gameUsage)
                    ? earlier
                    : new ObjectMeaning(assembly, workspace.version(), gameUsage);
            all.add(meaning);
            if (catalog.index().isReported(position)) {
                reported.add(meaning);
            }
        }
    }

    private Meanings(Meanings whole, List<ObjectMeaning> reported) {
        this.workspace = whole.workspace;
        this.catalog = whole.catalog;
        this.gameUsage = whole.gameUsage;
        this.all = whole.all;
        this.reported = reported;
    }

    /** The same snapshot, for checks that are to look at only some of its {@link #reported} objects. */
    public Meanings reportingOnly(List<ObjectMeaning> objects) {
        return new Meanings(this, objects);
    }

    /** The meaning that this snapshot has for that very object, which is likely at the same position; null if none. */
    private @Nullable ObjectMeaning kept(RawObject object, int likely) {
        int position = likely < all.size() && all.get(likely).object().equals(object)
                ? likely
                : catalog.index().positionOf(object.head());
        return position >= 0 && all.get(position).object().equals(object) ? all.get(position) : null;
    }

    /** Those with text in a reported file, in load order. */
    public List<ObjectMeaning> reported() {
        return Collections.unmodifiableList(reported);
    }

    public Workspace workspace() {
        return workspace;
    }

    public GameUsage gameUsage() {
        return gameUsage;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** In load order. */
    public List<ObjectMeaning> all() {
        return Collections.unmodifiableList(all);
    }

    public ObjectMeaning of(RawObject object) {
        return Objects.requireNonNull(kept(object, 0), "not in this snapshot");
    }

    /** The meaning of the definition in force; null if there is none. The kind may be a group, such as ITEM. */
    public @Nullable ObjectMeaning find(String kind, String id) {
        int position = catalog.index().find(kind, id);
        return position < 0 ? null : all.get(position);
    }

    /** The local IDs of a kind, such as POSITION, in any object, each with its first definition. */
    public synchronized Map<String, AssembledToken> localsAnywhere(String kind) {
        Map<String, AssembledToken> found = localsAnywhere.get(kind);
        if (found == null) {
            found = new LinkedHashMap<>();
            for (ObjectMeaning meaning : all) {
                Scope scope = meaning.object().scope();
                if (scope != null && scope.canDefineLocal(kind)) {
                    for (String id : meaning.locals().ids(kind)) {
                        found.putIfAbsent(id, meaning.locals().definition(kind, id));
                    }
                }
            }
            localsAnywhere.put(kind, found);
        }
        return Collections.unmodifiableMap(found);
    }

    /** The IDs that a reference of this type, made in that object, could name. Empty for labels. */
    public Set<String> ids(ValueType.Id type, ObjectMeaning from, String ownerId) {
        return switch (type.reach()) {
            case GLOBAL -> catalog.ids(type.kind());
            case LOCAL -> from.locals().ids(type.kind());
            case OWNED -> {
                ObjectMeaning owner = find(type.owner(), ownerId);
                yield owner == null ? Set.of() : owner.locals().ids(type.kind());
            }
            case ANYWHERE -> localsAnywhere(type.kind()).keySet();
            case LABEL -> Set.of();
        };
    }
}
