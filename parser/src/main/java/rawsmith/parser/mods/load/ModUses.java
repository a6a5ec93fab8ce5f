package rawsmith.parser.mods.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.FileTypeDetector;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.language.vanilla.VanillaIds;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.ParallelJobs;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.syntax.Token;

/** Finds where mods use each other's objects, whether or not their info.txt says so. */
final class ModUses {
    /** An object that a mod names and does not define, and the mods that do. */
    record Use(String kind, String id, List<Mod> definers) {
        boolean isVanillas(GameVersion version) {
            return VanillaIds.defined(kind, version).contains(id);
        }
    }

    private final Map<String, List<Use>> definitionsById = new HashMap<>();

    /** Notes what the mods define. */
    ModUses(List<Mod> mods) {
        List<List<Definition>> byMod = new ArrayList<>();
        List<Runnable> jobs = new ArrayList<>();
        for (Mod mod : mods) {
            List<Definition> found = new ArrayList<>();
            byMod.add(found);
            jobs.add(() -> addDefinitions(mod, found));
        }
        ParallelJobs.runAll(jobs, done -> {});
        for (int i = 0; i < mods.size(); i++) {
            for (Definition definition : byMod.get(i)) {
                definitionOf(definition.kind(), definition.id()).definers().add(mods.get(i));
            }
        }
    }

    private record Definition(String kind, String id) {}

    private static void addDefinitions(Mod mod, List<Definition> found) {
        for (RawFile file : mod.files()) {
            FileType type = FileTypeDetector.typeOf(file.tree());
            if (type == null) {
                continue;
            }
            for (Token token : file.tree().tokens()) {
                TokenSpec opener = FileTypeDetector.openerOf(token, type);
                if (opener != null && opener.role() == TokenSpec.Role.DEFINES) {
                    found.add(new Definition(opener.kind(), token.field(1)));
                }
            }
        }
    }

    private Use definitionOf(String kind, String id) {
        List<Use> sameId = definitionsById.computeIfAbsent(id, unused -> new ArrayList<>(1));
        for (Use use : sameId) {
            if (use.kind().equals(kind)) {
                return use;
            }
        }
        sameId.add(new Use(kind, id, new ArrayList<>(1)));
        return sameId.get(sameId.size() - 1);
    }

    /** What the mod patches, cuts, copies or draws, all of which must have loaded before it. */
    List<Use> ofEarlierObjects(Mod mod) {
        return find(mod, true);
    }

    /** Whatever the mod names. */
    List<Use> of(Mod mod) {
        return find(mod, false);
    }

    /** The IDs of the objects that a mod cuts. */
    static Set<String> cutBy(Mod mod) {
        Set<String> ids = new HashSet<>();
        for (RawFile file : mod.files()) {
            for (Token token : file.text().contains("[CUT_") ? file.tree().tokens() : List.<Token>of()) {
                if (token.name().startsWith("CUT_") && !token.field(1).isEmpty()) {
                    ids.add(token.field(1));
                }
            }
        }
        return ids;
    }

    /** Those of the IDs that are an argument anywhere in a mod, as whatever kind of object. */
    static Set<String> namedAmong(Mod mod, Set<String> ids) {
        Set<String> named = new HashSet<>();
        for (RawFile file : mod.files()) {
            for (Token token : file.tree().tokens()) {
                for (int field = 1; field < token.fieldCount(); field++) {
                    if (ids.contains(token.field(field))) {
                        named.add(token.field(field));
                    }
                }
            }
        }
        return named;
    }

    private List<Use> find(Mod mod, boolean earlierOnly) {
        List<Use> found = new ArrayList<>();
        Set<Use> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<String, Set<String>> triedByType = new HashMap<>();
        for (RawFile file : definitionsById.isEmpty() ? List.<RawFile>of() : mod.files()) {
            FileType type = FileTypeDetector.typeOf(file.tree());
            if (type == null) {
                continue;
            }
            Set<String> tried = triedByType.computeIfAbsent(type.object(), unused -> new HashSet<>());
            for (Token token : file.tree().tokens()) {
                if (earlierOnly
                        && !token.name().equals("COPY_TAGS_FROM")
                        && FileTypeDetector.openerOf(token, type) == null) {
                    continue;
                }
                for (int field = 1; field < token.fieldCount(); field++) {
                    List<Use> sameId = definitionsById.get(token.field(field));
                    for (int i = 0; sameId != null && i < sameId.size(); i++) {
                        Use use = sameId.get(i);
                        if (isOwn(use, mod) || seen.contains(use)) {
                            continue;
                        }
                        // Layers repeat the same few tokens thousands of times.
                        if (tried.add(use.kind() + field + token) && names(token, field, use.kind(), type)) {
                            seen.add(use);
                            found.add(use);
                        }
                    }
                }
            }
        }
        return found;
    }

    private static boolean isOwn(Use use, Mod mod) {
        for (int i = 0; i < use.definers().size(); i++) {
            if (use.definers().get(i).isTheSameAs(mod)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the field refers to an object of that kind, in any scope of the file that has such a token. */
    private static boolean names(Token token, int field, String kind, FileType type) {
        for (Scope scope : type.scope().reachable()) {
            TokenSpec spec = scope.token(token.name());
            Argument argument =
                    spec == null ? null : Match.of(spec, Fields.of(token)).at(field);
            if (argument != null
                    && argument.type() instanceof ValueType.Id id
                    && !id.defines()
                    && id.reach() == ValueType.Reach.GLOBAL
                    && Schema.get().kindsIn(id.kind()).contains(kind)) {
                return true;
            }
        }
        return false;
    }
}
