package rawsmith.parser.mods.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.text.TextFile;

/** Gives a file that exists only in an editor the place in a workspace that it will have once it is saved. */
public final class UnsavedFiles {
    private UnsavedFiles() {}

    /** The workspace is returned as it is if the file is on disk, or if no mod would load it. */
    public static Workspace addTo(Workspace workspace, Path path, TextFile content) {
        Mod holder = null;
        for (Mod mod : workspace.mods()) {
            if (!mod.game()
                    && path.startsWith(mod.root())
                    && (holder == null || mod.root().startsWith(holder.root()))) {
                holder = mod;
            }
        }
        if (holder == null || !wouldLoad(holder, holder.root().relativize(path), content) || !Files.notExists(path)) {
            return workspace;
        }
        String relativePath = new FoundMod(holder.root(), holder.layout()).relativePath(path);
        List<RawFile> files = new ArrayList<>(holder.files());
        int place = 0;
        while (place < files.size() && files.get(place).path().compareTo(path) < 0) {
            place++;
        }
        files.add(place, RawFile.parse(path, relativePath, content, true));
        List<Mod> mods = new ArrayList<>(workspace.mods());
        mods.set(mods.indexOf(holder), holder.withFiles(files));
        return new Workspace(mods, workspace.version(), workspace.usesBundledIds());
    }

    private static boolean wouldLoad(Mod mod, Path within, TextFile content) {
        String name = Folders.name(within).toLowerCase(Locale.ROOT);
        int depth = within.getNameCount();
        if (!name.endsWith(".txt") || name.startsWith(".")) {
            return false;
        } else if (name.equals("info.txt")) {
            return depth == 1;
        }
        boolean hasRawName = Schema.get().typeOfName(name) != null;
        boolean declaresObjects = content.text().contains("[OBJECT:");
        boolean inRawsFolder =
                depth > 1 && ModFiles.isRawsFolder(within.getName(0).toString());
        boolean inPlace =
                switch (mod.layout()) {
                    case FLAT -> depth == 1;
                    case RAW_FOLDER -> inRawsFolder && depth == 2;
                    case MODULE -> inRawsFolder;
                };
        return inPlace
                ? hasRawName || declaresObjects
                : mod.layout() == Mod.Layout.MODULE && depth == 1 && hasRawName && declaresObjects;
    }
}
