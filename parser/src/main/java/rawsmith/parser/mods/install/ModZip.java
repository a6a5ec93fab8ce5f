package rawsmith.parser.mods.install;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.source.io.ZipArchive;

/** Packs a mod into a zip, inside one folder that is named after its ID. */
public final class ModZip {
    private ModZip() {}

    /** A failure has a message for the user, and leaves any earlier zip of that name whole. */
    public static CopyResult write(ShippedMod mod, Path zip) throws IOException {
        return write(mod, zip, new CopySteps());
    }

    static CopyResult write(ShippedMod mod, Path zip, CopySteps steps) throws IOException {
        Path target = Folders.real(zip.toAbsolutePath().normalize());
        refuseUnfit(mod, zip, target);
        Map<String, Path> files = new TreeMap<>(mod.files());
        files.values().removeIf(file -> Folders.real(file).equals(target));
        Path unfinished = target.resolveSibling(
                ".rawsmith-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            fill(unfinished, mod.identity().id() + "/", files, steps);
            steps.rename(unfinished, target);
        } catch (IOException failure) {
            throw FileFault.of("write", zip, failure);
        } finally {
            steps.deleteIfAble(unfinished);
        }
        String count = files.size() + (files.size() == 1 ? " file" : " files");
        return new CopyResult(List.of("Packed " + count + " into " + zip + "."), List.of(), List.of());
    }

    private static void refuseUnfit(ShippedMod mod, Path zip, Path target) throws FileFault {
        Path source = mod.zip();
        if (!Folders.name(target).toLowerCase(Locale.ROOT).endsWith(".zip")) {
            throw new FileFault("write", zip, "its name must end in .zip");
        } else if (Files.exists(target) && !Folders.isFile(target)) {
            throw new FileFault("write", zip, "it is a folder, or no ordinary file");
        } else if (!Files.isDirectory(target.resolve("..").normalize())) {
            throw new FileFault("write", zip, "its folder does not exist");
        } else if (source != null && Folders.real(source).equals(target)) {
            throw new FileFault("write", zip, "the mod itself is in it; choose another file");
        }
    }

    private static void fill(Path zip, String folder, Map<String, Path> files, CopySteps steps) throws IOException {
        try (FileChannel channel = FileChannel.open(zip, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                ZipOutputStream out =
                        new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)))) {
            for (Map.Entry<String, Path> file : files.entrySet()) {
                try (InputStream in = CopySteps.open(file.getValue())) {
                    ZipEntry entry = new ZipEntry(folder + file.getKey());
                    Path dated = Objects.requireNonNullElse(ZipArchive.holding(file.getValue()), file.getValue());
                    entry.setTime(Files.getLastModifiedTime(dated).toMillis());
                    out.putNextEntry(entry);
                    steps.before("zip", file.getValue());
                    in.transferTo(out);
                }
            }
            out.finish();
            out.flush();
            channel.force(true);
        }
    }
}
