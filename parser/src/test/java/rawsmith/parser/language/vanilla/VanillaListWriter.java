package rawsmith.parser.language.vanilla;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.syntax.Token;

/** Writes the bundled tables from installs of the game, or folders of its raws. */
final class VanillaListWriter {
    private static final int LINE_WIDTH = 100;

    /** Local IDs that other objects name without saying whose they are. */
    private static final List<String> SHARED_LOCAL_KINDS = List.of("GROWTH", "POSITION", "TISSUE_STYLE");

    private VanillaListWriter() {}

    /** Every ID that any of the installs defines. */
    static String ids(List<Path> installs) throws IOException {
        Map<String, Set<String>> byKind = new TreeMap<>();
        for (Path install : installs) {
            Meanings game = read(install);
            for (String kind : game.catalog().kinds()) {
                byKind.computeIfAbsent(kind, unused -> new TreeSet<>())
                        .addAll(game.catalog().ids(kind));
            }
            for (String kind : SHARED_LOCAL_KINDS) {
                byKind.computeIfAbsent(kind, unused -> new TreeSet<>())
                        .addAll(game.localsAnywhere(kind).keySet());
            }
        }
        return table("The IDs that vanilla defines, by kind.", byKind);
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
