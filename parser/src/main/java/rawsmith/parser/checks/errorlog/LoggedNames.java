package rawsmith.parser.checks.errorlog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/** Finds the objects and files that the names in a log stand for. */
final class LoggedNames {
    private final Workspace workspace;
    private final Catalog catalog;
    private final Map<String, List<RawObject>> byId = new HashMap<>();
    private final Map<String, List<RawFile>> byName = new HashMap<>();

    LoggedNames(Workspace workspace, Catalog catalog) {
        this.workspace = workspace;
        this.catalog = catalog;
        for (RawObject object : catalog.objects()) {
            String id = object.id();
            if (workspace.fileOf(object.head()).name().equalsIgnoreCase("info.txt")) {
                id = workspace.modOf(object.head()).id();
            }
            if (!id.isEmpty()) {
                byId.computeIfAbsent(id, unused -> new ArrayList<>()).add(object);
            }
        }
        for (Mod mod : workspace.mods()) {
            for (RawFile file : mod.files()) {
                byName.computeIfAbsent(lowerCase(file.name()), unused -> new ArrayList<>())
                        .add(file);
            }
        }
    }

    List<RawObject> withId(String id) {
        return byId.getOrDefault(id, List.of());
    }

    /** The objects whose ID begins the text. IDs may hold spaces, so the longest that fits is taken. */
    List<RawObject> owners(String text) {
        String id = text.contains(":") ? text.substring(0, text.indexOf(':')).strip() : text;
        while (!byId.containsKey(id) && id.contains(" ")) {
            id = id.substring(0, id.lastIndexOf(' '));
        }
        return withId(id);
    }

    /** The object of a heading such as "material template SKIN_TEMPLATE": lower-case words, then the ID. */
    List<RawObject> finalized(String heading) {
        for (int space = heading.indexOf(' '); space >= 0; space = heading.indexOf(' ', space + 1)) {
            String type = heading.substring(0, space).replace(' ', '_');
            List<RawObject> found = withId(heading.substring(space + 1)).stream()
                    .filter(object -> lowerCase(object.kind()).endsWith(type))
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** The objects with text in the file at a logged path. The game reads a copy, in a folder named after the mod. */
    List<RawObject> inFile(String path) {
        List<RawFile> named = byName.getOrDefault(lowerCase(path.substring(path.lastIndexOf('/') + 1)), List.of());
        List<RawFile> ofThatMod =
                named.stream().filter(file -> namesModOf(path, file)).toList();
        List<RawObject> objects = new ArrayList<>();
        for (RawFile file : ofThatMod.isEmpty() ? named : ofThatMod) {
            for (Block block : catalog.outline(file.path()).blocks()) {
                objects.add(catalog.objectOf(block));
            }
        }
        return objects.stream().distinct().toList();
    }

    private boolean namesModOf(String path, RawFile file) {
        Mod mod = workspace.modOf(file.path());
        return mod != null && (path.contains("/" + mod.id() + " (") || path.contains("/" + mod.id() + "/"));
    }

    /** Every token that opens a definition with that ID, if one kind has more than one. */
    List<Token> duplicates(String id) {
        List<RawObject> all = withId(id);
        return all.stream()
                .filter(object -> isDefinition(object)
                        && all.stream()
                                .anyMatch(other -> !other.equals(object)
                                        && isDefinition(other)
                                        && other.kind().equals(object.kind())))
                .map(RawObject::head)
                .toList();
    }

    private static boolean isDefinition(RawObject object) {
        return object.role() == TokenSpec.Role.DEFINES;
    }

    private static String lowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
