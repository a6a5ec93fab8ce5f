package rawsmith.parser.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.assembly.AssembledToken;
import rawsmith.parser.assembly.Assembler;
import rawsmith.parser.assembly.Assembly;
import rawsmith.parser.catalog.Catalog;
import rawsmith.parser.catalog.RawObject;
import rawsmith.parser.schema.Scope;
import rawsmith.parser.schema.ValueType;
import rawsmith.parser.workspace.Workspace;

/** The meaning of every object in one snapshot, and the IDs that can only be found by looking through them all. */
public final class Meanings {
    private final Workspace workspace;
    private final Catalog catalog;
    private final Map<RawObject, ObjectMeaning> byObject = new HashMap<>();
    private final List<ObjectMeaning> all = new ArrayList<>();
    private final List<ObjectMeaning> reported = new ArrayList<>();
    private final Map<String, Map<String, AssembledToken>> localsAnywhere = new HashMap<>();

    /** Assembles every object, keeping what has not changed since an earlier snapshot of the same game version. */
    public Meanings(Workspace workspace, Catalog catalog, @Nullable Meanings previous) {
        this.workspace = workspace;
        this.catalog = catalog;
        Assembler assembler = new Assembler(workspace, catalog);
        for (RawObject object : catalog.objects()) {
            ObjectMeaning earlier = previous == null ? null : previous.byObject.get(object);
            Assembly assembly = assembler.assemble(object, earlier == null ? null : earlier.assembly());
            ObjectMeaning meaning = earlier != null && earlier.assembly().equals(assembly)
                    ? earlier
                    : new ObjectMeaning(assembly, workspace.version());
            byObject.put(object, meaning);
            all.add(meaning);
            if (isReported(object)) {
                reported.add(meaning);
            }
        }
    }

    private boolean isReported(RawObject object) {
        for (int i = 0; i < object.blocks().size(); i++) {
            if (workspace.fileOf(object.blocks().get(i).head()).reported()) {
                return true;
            }
        }
        return false;
    }

    /** Those with text in a reported file, in load order. */
    public List<ObjectMeaning> reported() {
        return Collections.unmodifiableList(reported);
    }

    public Workspace workspace() {
        return workspace;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** In load order. */
    public List<ObjectMeaning> all() {
        return Collections.unmodifiableList(all);
    }

    public ObjectMeaning of(RawObject object) {
        return Objects.requireNonNull(byObject.get(object), "not in this snapshot");
    }

    /** The meaning of the definition in force; null if there is none. The kind may be a group, such as ITEM. */
    public @Nullable ObjectMeaning find(String kind, String id) {
        RawObject object = catalog.find(kind, id);
        return object == null ? null : byObject.get(object);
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
