package rawsmith.parser.mods.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.FileTypeDetector;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.MisnamedInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Mod.Layout;
import rawsmith.parser.mods.workspace.ParallelJobs;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Scripts;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.Token;

/** Reads the mods of one load. Files that have not changed since the load before are taken over from it. */
final class ModReader {
    private final FileTree tree;
    private final LoadProgress progress;
    private final Map<Path, RawFileLoad> earlier;
    private final Map<Path, RawFileLoad> readings = new HashMap<>();
    private int done;

    ModReader(FileTree tree, LoadProgress progress, Map<Path, RawFileLoad> earlier) {
        this.tree = tree;
        this.progress = progress;
        this.earlier = earlier;
    }

    Map<Path, RawFileLoad> readings() {
        return readings;
    }

    /** One mod for each site, in the same order. */
    List<Mod> read(List<FoundMod> sites) throws IOException {
        List<ModFiles> listed = new ArrayList<>();
        List<Runnable> jobs = new ArrayList<>();
        Map<Path, ImageInfo> headers = new ConcurrentHashMap<>();
        for (FoundMod site : sites) {
            ModFiles files = new ModFiles(site, tree);
            listed.add(files);
            for (ModFiles.Text text : files.texts.values()) {
                RawFileLoad reading =
                        new RawFileLoad(site, text, earlier.get(text.entry().path()));
                readings.put(text.entry().path(), reading);
                jobs.add(reading);
            }
            for (FileEntry image : files.images.values()) {
                jobs.add(new ImageReading(image, site.root, headers));
            }
        }
        int before = done;
        ParallelJobs.runAll(jobs, count -> {
            progress.update(before + count, before + jobs.size());
            if (progress.isCancelled()) {
                throw new CancellationException();
            }
        });
        done += jobs.size();
        List<Mod> mods = new ArrayList<>();
        for (ModFiles files : listed) {
            mods.add(assemble(files, headers));
        }
        return mods;
    }

    private record ImageReading(FileEntry image, Path modRoot, Map<Path, ImageInfo> results) implements Runnable {
        @Override
        public void run() {
            results.put(image.path(), ImageHeaders.read(image.path(), image.linked(), modRoot));
        }
    }

    private Mod assemble(ModFiles listed, Map<Path, ImageInfo> headers) throws IOException {
        FoundMod site = listed.site;
        List<RawFile> files = new ArrayList<>();
        for (Path path : listed.texts.keySet()) {
            RawFile file = Objects.requireNonNull(readings.get(path)).result();
            if (file != null) {
                files.add(file);
            }
        }
        for (FileFault fault : site.unreadable) {
            TextFile standIn = TextFile.unreadable(FileFault.reasonFor(fault));
            files.add(
                    RawFile.parse(fault.path(), site.relativePath(fault.path()), standIn, site.reports(fault.path())));
        }
        if (files.stream().anyMatch(file -> file.relativePath().equalsIgnoreCase("info.txt"))) {
            files.removeIf(file -> MisnamedInfo.is(file.relativePath()) && !site.asked.contains(file.path()));
        }
        Map<String, ImageInfo> images = new HashMap<>();
        for (Map.Entry<String, FileEntry> image : listed.images.entrySet()) {
            images.put(image.getKey(), headers.get(image.getValue().path()));
        }
        NamedImages.add(site, files, tree, images);
        String name = Folders.name(site.root);
        boolean onlyLacksInfo = site.layout == Layout.RAW_FOLDER && !name.equalsIgnoreCase("raw") && patches(files);
        Layout layout = onlyLacksInfo ? Layout.MODULE : site.layout;
        String id = InfoFiles.among(files).getId().orElse(name);
        Scripts scripts = layout != Layout.MODULE || Mod.isVanillaId(id) ? Scripts.NONE : ScriptReader.read(site, tree);
        return new Mod(id, site.root, layout, site.asked.isEmpty(), files, images, scripts);
    }

    /** Patching came with version 50, so a folder that does it is not a raw folder of 0.47. */
    private static boolean patches(List<RawFile> files) {
        for (RawFile file : files) {
            FileType type = FileTypeDetector.typeOf(file.tree());
            for (Token token : file.tree().tokens()) {
                TokenSpec opener = type == null ? null : FileTypeDetector.openerOf(token, type);
                if (opener != null
                        && (opener.role() == TokenSpec.Role.SELECTS || opener.role() == TokenSpec.Role.CUTS)) {
                    return true;
                }
            }
        }
        return false;
    }
}
