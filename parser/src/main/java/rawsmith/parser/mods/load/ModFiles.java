package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import rawsmith.parser.mods.settings.ModSettings;
import rawsmith.parser.mods.workspace.Mod.Layout;
import rawsmith.parser.source.io.Folders;

/** The files of one mod that are worth opening. */
final class ModFiles {
    /** Why a text file is thought to be a raw; the weaker the reason, the more its content must show. */
    enum Claim {
        /** The user named it. */
        NAMED,
        /** It is the mod's info.txt. */
        INFO,
        /** It is the mod's rawsmith.toml. */
        SETTINGS,
        /** It lies where the game looks for raws. */
        IN_PLACE,
        /** It lies elsewhere, among notes and licences. */
        ASTRAY
    }

    record Text(FileEntry entry, Claim claim) {}

    private static final Set<String> MISNAMED_FOLDERS = Set.of("raw", "raws", "object", "graphic");

    final FoundMod site;
    final Map<Path, Text> texts = new LinkedHashMap<>();
    /** The other files under graphics/, by their path from there. */
    final Map<String, FileEntry> images = new LinkedHashMap<>();

    private final Set<Path> linkTargets = new HashSet<>();

    ModFiles(FoundMod site, FileTree tree) throws IOException {
        this.site = site;
        FileEntry settings = null;
        for (FileEntry entry : site.isOnlyNamedFiles() ? List.<FileEntry>of() : tree.list(site.root)) {
            if (entry.folder() && site.layout != Layout.FLAT && isRawsFolder(entry.name())) {
                addFolder(entry, tree);
            } else if (!entry.folder() && entry.isNamed(ModSettings.FILE_NAME)) {
                settings = entry;
            } else if (entry.isNamed("info.txt")) {
                addText(entry, Claim.INFO);
            } else if (site.layout != Layout.RAW_FOLDER && !entry.isPassedOver()) {
                addText(entry, site.layout == Layout.FLAT ? Claim.IN_PLACE : Claim.ASTRAY);
            }
        }
        if (site.layout == Layout.MODULE && !site.isOnlyNamedFiles() && texts.size() <= 1) {
            addFromOtherFolders(tree);
        }
        if (settings != null && !texts.isEmpty()) {
            texts.put(settings.path(), new Text(settings, Claim.SETTINGS));
        }
        for (FileEntry entry : site.named) {
            texts.put(entry.path(), new Text(entry, Claim.NAMED));
        }
    }

    /** A mod with nothing where the game looks has probably kept the older raw/objects, or misnamed a folder. */
    private void addFromOtherFolders(FileTree tree) throws IOException {
        for (FileEntry entry : tree.list(site.root)) {
            if (entry.folder() && MISNAMED_FOLDERS.contains(entry.name().toLowerCase(Locale.ROOT))) {
                for (FileEntry file : tree.filesUnder(entry, site.root)) {
                    if (!file.isNamed("info.txt")) {
                        addText(file, Claim.ASTRAY);
                    }
                }
            }
        }
    }

    static boolean isRawsFolder(String name) {
        return name.equalsIgnoreCase("objects") || name.equalsIgnoreCase("graphics") || name.equalsIgnoreCase("sound");
    }

    private void addFolder(FileEntry folder, FileTree tree) throws IOException {
        List<FileEntry> linked = new ArrayList<>();
        for (FileEntry file : tree.filesUnder(folder, site.root)) {
            String below =
                    site.relativePath(file.path()).substring(folder.name().length() + 1);
            if (!file.isFileEnding(".txt")) {
                if (folder.isNamed("graphics")) {
                    images.put(below, file);
                }
            } else if (!file.isNamed("info.txt") && (site.layout == Layout.MODULE || below.indexOf('/') < 0)) {
                // An info.txt down here is a note. 0.47 reads no subfolders; its objects/text holds plain phrases.
                if (file.linked()) {
                    linked.add(file);
                } else {
                    addText(file, Claim.IN_PLACE);
                }
            }
        }
        for (FileEntry file : linked) {
            Path target = Folders.real(file.path());
            Path root = Folders.real(site.root);
            boolean known = target.startsWith(root) && texts.containsKey(site.root.resolve(root.relativize(target)));
            if (!known && linkTargets.add(target)) {
                addText(file, Claim.IN_PLACE);
            }
        }
    }

    private void addText(FileEntry entry, Claim claim) {
        if (entry.isFileEnding(".txt")) {
            texts.put(entry.path(), new Text(entry, claim));
        }
    }
}
