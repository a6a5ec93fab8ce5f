package rawsmith.parser.mods.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.Limits;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.parser.source.io.ZipArchive;

/** A mod as players get it: the list of its files on disk, less the author's working files. */
public final class ShippedMod {
    public static final String PREVIEW = "preview.png";

    /** Names that would lead elsewhere, hide the folder, or that Windows refuses. */
    private static final Pattern UNUSABLE_ID =
            Pattern.compile("(?is)|\\..*|.*[. ]|.*\\p{Cntrl}.*|mod_upload|(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Mod mod;
    private final RawFile info;
    private final ModIdentity identity;
    private final LeftOutFiles rules;
    private final SortedMap<String, Path> files = new TreeMap<>();
    private final List<String> leftOut = new ArrayList<>();

    private ShippedMod(Mod mod, RawFile info) {
        this.mod = mod;
        this.info = info;
        identity = ModIdentity.of(info.tree());
        rules = new LeftOutFiles(identity.id(), mod.settings());
    }

    /** Fails, with a message for the user, if the game could not take this as a mod. */
    public static ShippedMod of(Mod mod) throws IOException {
        RawFile info = mod.info();
        if (info == null) {
            throw new FileFault("use", mod.root(), "it has no info.txt, so it is no mod for version 50 or later");
        }
        ShippedMod shipped = new ShippedMod(mod, info);
        String id = shipped.identity.id();
        if (id.isEmpty()) {
            throw new FileFault("use", mod.root(), "its info.txt has no ID");
        } else if (UNUSABLE_ID.matcher(id).matches()) {
            throw new FileFault("use", mod.root(), "its ID \"" + id + "\" cannot be the name of a mod's folder");
        }
        try {
            Path zip = shipped.zip();
            if (zip == null) {
                shipped.addFolder(mod.root(), "", Set.of(mod.root().toRealPath()));
            } else {
                shipped.addZipped(zip);
            }
        } catch (IOException failure) {
            throw FileFault.of("read", mod.root(), failure);
        }
        return shipped;
    }

    private void addFolder(Path folder, String prefix, Set<Path> above) throws IOException {
        for (Path child : Folders.list(folder)) {
            String path = prefix + Folders.name(child);
            boolean isFolder = Files.isDirectory(child);
            if (rules.has(path, isFolder) || isEarlierPack(child)) {
                leftOut.add(isFolder ? path + "/" : path);
            } else if (isFolder) {
                Path real = child.toRealPath();
                // A link back up would never end.
                if (above.stream().anyMatch(each -> each.startsWith(real))) {
                    leftOut.add(path + "/");
                } else {
                    Set<Path> chain = new HashSet<>(above);
                    chain.add(real);
                    addFolder(child, path + "/", chain);
                }
            } else if (!Folders.isFile(child)) {
                throw new FileFault(
                        "read", child, "it is a broken link or no ordinary file; remove it, or name it in leave-out");
            } else if (files.size() == Limits.FOLDER_ENTRIES) {
                throw new FileFault("read", root(), "it holds more files than the limit of " + Limits.FOLDER_ENTRIES);
            } else {
                files.put(path, child);
            }
        }
    }

    /** Whatever its name and place, so that no pack holds the one before it. */
    private boolean isEarlierPack(Path file) {
        if (!ZipArchive.isZip(file)) {
            return false;
        }
        Path packedInfo = file.resolve(identity.id()).resolve(ModIdentity.INFO);
        try (ZipArchive archive = ZipArchive.open(file)) {
            return StreamSupport.stream(archive.files().spliterator(), false).anyMatch(packedInfo::equals);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private void addZipped(Path zip) throws IOException {
        try (ZipArchive archive = ZipArchive.open(zip)) {
            for (Path file : archive.files()) {
                if (file.startsWith(root())) {
                    addZippedFile(file);
                }
            }
        }
    }

    private void addZippedFile(Path file) {
        String path = "";
        for (int depth = root().getNameCount(); depth < file.getNameCount(); depth++) {
            boolean isFolder = depth < file.getNameCount() - 1;
            path += file.getName(depth);
            boolean out = rules.has(path, isFolder);
            path += isFolder ? "/" : "";
            if (out) {
                if (!leftOut.contains(path)) {
                    leftOut.add(path);
                }
                return;
            }
        }
        files.put(path, file);
    }

    public Mod mod() {
        return mod;
    }

    public Path root() {
        return mod.root();
    }

    public RawFile info() {
        return info;
    }

    public ModIdentity identity() {
        return identity;
    }

    /** By their paths within the mod, with forward slashes. */
    public SortedMap<String, Path> files() {
        return Collections.unmodifiableSortedMap(files);
    }

    /** The paths that players do not get. That of a folder ends in a slash, and stands for all that is in it. */
    public List<String> leftOut() {
        return Collections.unmodifiableList(leftOut);
    }

    /** The Workshop's picture, in whatever letter case; null if there is none. */
    public @Nullable Path preview() {
        for (Map.Entry<String, Path> file : files.entrySet()) {
            if (file.getKey().equalsIgnoreCase(PREVIEW)) {
                return file.getValue();
            }
        }
        return null;
    }

    /** The size of {@link #preview}, or 0. */
    public long previewBytes() throws IOException {
        Path preview = preview();
        return preview == null ? 0 : zip() == null ? Files.size(preview) : TextFiles.readBytes(preview).length;
    }

    /** The zip that it lies in; null for a folder. */
    @Nullable
    Path zip() {
        return ZipArchive.isZip(root()) ? root() : ZipArchive.holding(root());
    }

    /** Whether it is one of the folders or zips directly in that folder, even by way of a link. */
    boolean liesIn(Path folder) {
        Path own = Folders.real(Objects.requireNonNullElse(zip(), root()));
        return Folders.listIfAble(folder).stream()
                .anyMatch(child -> Folders.real(child).equals(own));
    }
}
