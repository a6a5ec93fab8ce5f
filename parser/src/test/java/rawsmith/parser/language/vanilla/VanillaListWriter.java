package rawsmith.parser.language.vanilla;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.syntax.Token;

/** Writes the bundled tables from installs of the game, or folders of its raws. */
final class VanillaListWriter {
    private static final int LINE_WIDTH = 100;

    /** Local IDs that other objects name without saying whose they are. */
    private static final List<String> SHARED_LOCAL_KINDS = List.of("GROWTH", "POSITION", "TISSUE_STYLE");

    private VanillaListWriter() {}

    /** Every ID that any of the installs defines, under the module that has it in the last of them to tell. */
    static String ids(List<Path> installs) throws IOException {
        Map<String, Map<String, String>> modulesByKind = new TreeMap<>();
        Map<String, String> modulesByFile = new HashMap<>();
        for (Path install : installs) {
            Meanings game = read(install);
            for (String kind : game.catalog().kinds()) {
                for (RawObject object : game.catalog().defined(kind)) {
                    modulesByKind
                            .computeIfAbsent(kind, unused -> new TreeMap<>())
                            .put(object.id(), moduleOf(object, game.workspace(), modulesByFile));
                }
            }
            for (String kind : SHARED_LOCAL_KINDS) {
                for (String id : game.localsAnywhere(kind).keySet()) {
                    modulesByKind
                            .computeIfAbsent(kind, unused -> new TreeMap<>())
                            .put(id, "");
                }
            }
        }
        Map<String, List<String>> rows = new TreeMap<>();
        modulesByKind.forEach((kind, modules) -> {
            List<String> row = rows.computeIfAbsent(kind, unused -> new ArrayList<>());
            for (String module : new TreeSet<>(modules.values())) {
                row.addAll(module.isEmpty() ? List.of() : List.of("@" + module));
                modules.keySet().stream()
                        .filter(id -> modules.get(id).equals(module))
                        .forEach(row::add);
            }
        });
        return table("The IDs that vanilla defines, by kind, each after @ and its module.", rows);
    }

    // A flat copy of a release has lost its modules: a file stays where it was, and the new ones are the extinct
    // animals.
    private static String moduleOf(RawObject object, Workspace game, Map<String, String> modulesByFile) {
        Mod mod = game.modOf(object.head());
        String file = game.fileOf(object.head()).name();
        if (mod.layout() == Mod.Layout.MODULE) {
            modulesByFile.put(file, mod.id());
        }
        boolean extinct = mod.layout() == Mod.Layout.FLAT && file.startsWith("creature_");
        return modulesByFile.getOrDefault(file, extinct ? "vanilla_creatures_extinct" : "");
    }

    static String frequency(Path install) throws IOException {
        Map<String, Map<String, Integer>> counts = new TreeMap<>();
        for (RawObject object : read(install).catalog().objects()) {
            String type = object.fileType().isModInfo()
                    ? "info.txt"
                    : object.fileType().object();
            for (Token token : object.tokens()) {
                counts.computeIfAbsent(type, unused -> new TreeMap<>()).merge(token.name(), 1, Integer::sum);
            }
        }
        Map<String, List<String>> rows = new TreeMap<>();
        counts.forEach((type, uses) -> rows.put(
                type,
                uses.entrySet().stream()
                        .map(use -> use.getKey() + "=" + use.getValue())
                        .toList()));
        return table("How often vanilla uses each token, by type of file.", rows);
    }

    private static Meanings read(Path install) throws IOException {
        return Analysis.of(new WorkspaceLoader().load(List.of(install), GameChoice.NONE, null), List.of())
                .meanings();
    }

    private static String table(String title, Map<String, ? extends Collection<String>> rows) {
        List<String> lines = new ArrayList<>(List.of("# " + title + " Written by VanillaListsTest."));
        rows.forEach((key, values) -> {
            StringBuilder line = new StringBuilder(key);
            for (String value : values) {
                if (line.length() > LINE_WIDTH) {
                    lines.add(line.toString());
                    line.setLength(key.length());
                }
                line.append('\t').append(value);
            }
            lines.add(line.toString());
        });
        return String.join("\n", lines) + "\n";
    }
}
