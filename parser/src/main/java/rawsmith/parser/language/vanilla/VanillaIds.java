package rawsmith.parser.language.vanilla;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;

/** The IDs of the game's own objects, for when the game is not there to read, and those that it makes as it runs. */
public final class VanillaIds {
    private static final BundledTable OLD = new BundledTable("ids-0.47.tsv");
    private static final BundledTable FROM_50 = new BundledTable("ids-50.tsv");
    private static final BundledTable FROM_53 = new BundledTable("ids-53.tsv");
    private static final BundledTable LATER_IN_53 = new BundledTable("ids-53-later.tsv");
    private static final BundledTable GENERATED = new BundledTable("generated.tsv");

    /** In a row of IDs, this and a module's ID stand before the IDs that the module defines. */
    private static final String MODULE_MARK = "@";

    /** For each version and kind, the IDs with their modules; the empty string where that is not known. */
    private static final Map<String, Map<String, String>> DEFINED = new ConcurrentHashMap<>();

    private VanillaIds() {}

    /** The IDs of one kind, such as CREATURE or ITEM_WEAPON, that vanilla defines. */
    public static Set<String> defined(String kind, GameVersion version) {
        return modulesById(kind, version).keySet();
    }

    /** The ID of the module that defines an object; null if none does, or the version has no modules. */
    public static @Nullable String moduleOf(String kind, String id, GameVersion version) {
        String module = modulesById(kind, version).getOrDefault(id, "");
        return module.isEmpty() ? null : module;
    }

    private static Map<String, String> modulesById(String kind, GameVersion version) {
        String key = version + kind;
        Map<String, String> known = DEFINED.get(key);
        if (known == null) {
            Map<String, String> listed = new LinkedHashMap<>();
            BundledTable table =
                    version == GameVersion.V47 ? OLD : version.isBefore(GameVersion.V53) ? FROM_50 : FROM_53;
            addRow(table.row(kind), listed);
            if (!version.isBefore(GameVersion.V53)) {
                addRow(LATER_IN_53.row(kind), listed);
            }
            known = Collections.unmodifiableMap(listed);
            DEFINED.put(key, known);
        }
        return known;
    }

    private static void addRow(List<String> row, Map<String, String> modulesById) {
        String module = "";
        for (String value : row) {
            if (value.startsWith(MODULE_MARK)) {
                module = value.substring(MODULE_MARK.length());
            } else {
                modulesById.put(value, module);
            }
        }
    }

    /** Whether the game may make an object of that kind and ID when it creates a world. */
    public static boolean isGenerated(String kind, String id, GameVersion version) {
        for (String pattern : GENERATED.row(kind)) {
            if (matches(pattern, id)) {
                return true;
            }
        }
        if (!version.isBefore(GameVersion.V51)) {
            for (String pattern : GENERATED.row(kind + " since 51")) {
                if (matches(pattern, id)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** In a pattern, # stands for a number, and a final * for any text. */
    private static boolean matches(String pattern, String id) {
        int at = 0;
        for (int i = 0; i < pattern.length(); i++) {
            char wanted = pattern.charAt(i);
            int start = at;
            if (wanted == '*') {
                return true;
            } else if (wanted == '#') {
                while (at < id.length() && id.charAt(at) >= '0' && id.charAt(at) <= '9') {
                    at++;
                }
            } else if (at < id.length() && id.charAt(at) == wanted) {
                at++;
            }
            if (at == start) {
                return false;
            }
        }
        return at == id.length();
    }
}
