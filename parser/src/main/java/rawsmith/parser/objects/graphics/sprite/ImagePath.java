package rawsmith.parser.objects.graphics.sprite;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.Mod;

/**
 * What an image path written in a raw leads to. It is worked out from the mod's list of images, never from the disk.
 *
 * @param image the image, if the path leads to one on at least one system
 * @param spelling the path that works on every system, or for a missing image the one probably meant; else null
 */
public record ImagePath(Kind kind, @Nullable ImageInfo image, @Nullable String spelling) {
    private static final String GRAPHICS = "graphics/";

    /** How the path fares. */
    public enum Kind {
        FOUND,
        /** Found only where letter case is ignored. */
        OTHER_CASE,
        /** Found only where a backslash separates folders. */
        BACKSLASHES,
        MISSING,
        LEAVES_THE_MOD,
        /** From the root of a disk. */
        ABSOLUTE,
        /** On another computer. */
        SHARE
    }

    /** Follows the path in a FILE or LS_PALETTE_FILE line, which is relative to the mod's graphics folder. */
    public static ImagePath of(ExpandedToken line, Mod mod) {
        String written = line.field(1);
        String path = written.replace('\\', '/');
        if (path.startsWith("//")) {
            return nowhere(Kind.SHARE);
        }
        // The colon of a drive letter cuts the path into two fields.
        boolean drive = path.length() == 1 && line.field(2).replace('\\', '/').startsWith("/");
        if (drive || path.startsWith("/")) {
            return nowhere(Kind.ABSOLUTE);
        }
        String base = mod.layout() == Mod.Layout.FLAT ? "" : GRAPHICS;
        String fromRoot = normalised(base + path);
        if (fromRoot == null) {
            return nowhere(Kind.LEAVES_THE_MOD);
        }
        String wanted = fromRoot.startsWith(base) ? fromRoot.substring(base.length()) : "../" + fromRoot;
        ImageInfo image = mod.images().get(wanted);
        if (image == null) {
            return nearest(wanted, mod);
        }
        return path.equals(written)
                ? new ImagePath(Kind.FOUND, image, null)
                : new ImagePath(Kind.BACKSLASHES, image, wanted);
    }

    /** The file that the line names, even if it is not there yet; null if it may not be read. */
    public static @Nullable Path fileOf(ExpandedToken line, Mod mod) {
        ImagePath path = of(line, mod);
        if (path.image != null) {
            return path.image.status() == ImageInfo.Status.OUTSIDE_THE_MOD ? null : path.image.path();
        }
        if (path.kind != Kind.MISSING) {
            return null;
        }
        try {
            Path base =
                    mod.layout() == Mod.Layout.FLAT ? mod.root() : mod.root().resolve(GRAPHICS);
            return base.resolve(line.field(1).replace('\\', '/')).normalize();
        } catch (InvalidPathException impossibleName) {
            return null;
        }
    }

    private static ImagePath nowhere(Kind kind) {
        return new ImagePath(kind, null, null);
    }

    /** The path without "." and "..", or null if it climbs out. */
    private static @Nullable String normalised(String path) {
        List<String> names = new ArrayList<>();
        for (String name : path.split("/", -1)) {
            if (name.equals("..")) {
                if (names.isEmpty()) {
                    return null;
                }
                names.remove(names.size() - 1);
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return String.join("/", names);
    }

    private static ImagePath nearest(String wanted, Mod mod) {
        Map<String, String> byStem = new HashMap<>();
        for (String path : new TreeSet<>(mod.images().keySet())) {
            if (path.equalsIgnoreCase(wanted)) {
                return new ImagePath(Kind.OTHER_CASE, mod.images().get(path), path);
            }
            byStem.putIfAbsent(stem(path), path);
        }
        String meant =
                byStem.containsKey(stem(wanted)) ? stem(wanted) : Spelling.nearest(stem(wanted), byStem.keySet());
        return new ImagePath(Kind.MISSING, null, meant == null ? null : byStem.get(meant));
    }

    /** The file's name without its folder and extensions. */
    private static String stem(String path) {
        int start = path.lastIndexOf('/') + 1;
        int dot = path.indexOf('.', start);
        return path.substring(start, dot < 0 ? path.length() : dot);
    }
}
