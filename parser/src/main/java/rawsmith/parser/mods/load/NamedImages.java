package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.Mod.Layout;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.syntax.Token;

/** Finds the images that listing graphics/ does not: those of loose raws, hidden ones, and those behind links or elsewhere in the mod. */
final class NamedImages {

    private NamedImages() {}

    static void add(FoundMod site, List<RawFile> files, FileTree tree, Map<String, ImageInfo> images) {
        boolean flat = site.layout == Layout.FLAT;
        Path base = flat ? site.root : site.root.resolve("graphics");
        for (RawFile file : files) {
            if (!flat && !file.relativePath().startsWith("graphics/")) {
                continue;
            }
            for (Token token : file.tree().tokens()) {
                if ((token.name().equals("FILE") || token.name().equals("LS_PALETTE_FILE")) && token.fieldCount() > 1) {
                    String written = token.field(1).replace('\\', '/');
                    try {
                        if (!images.containsKey(written)) {
                            add(base, written, site.root, tree, images);
                        }
                    } catch (InvalidPathException | IOException absent) {
                        // An image that is left out of the map is reported as missing by the checks.
                    }
                }
            }
        }
    }

    /** Goes down from the mod's top by listings, so a path that leaves the mod never reaches the file system. */
    private static void add(Path base, String written, Path root, FileTree tree, Map<String, ImageInfo> images)
            throws IOException {
        Path wanted = base.resolve(written).normalize();
        if (!wanted.startsWith(root)) {
            return;
        }
        Path found = root;
        boolean linked = false;
        for (int part = root.getNameCount(); part < wanted.getNameCount(); part++) {
            FileEntry next = tree.child(found, wanted.getName(part).toString(), part < wanted.getNameCount() - 1);
            if (next == null) {
                return;
            }
            found = next.path();
            linked |= next.linked();
        }
        if (!found.equals(root)) {
            images.put(base.relativize(found).toString().replace('\\', '/'), ImageHeaders.read(found, linked, root));
        }
    }
}
