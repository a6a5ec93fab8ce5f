package rawsmith.render.image;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Reads PNG and BMP, and writes PNG. The decoders are plain Java, so that a stranger's image never reaches native code
 * and the software renderer works where no native library loads.
 */
public final class Images {
    private Images() {}

    /** Reads a file by its content, whatever its name ends in. */
    public static PixelImage read(Path file) throws ImageException {
        String name = String.valueOf(file.getFileName());
        // A pipe could keep us waiting for ever. Windows has none among files, but calls a cloud file irregular.
        boolean posix = file.getFileSystem().supportedFileAttributeViews().contains("posix");
        if (posix ? !Files.isRegularFile(file) : !Files.exists(file) || Files.isDirectory(file)) {
            throw unreadable(name, Files.exists(file) ? "it is not a file" : "there is no such file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, name);
        } catch (ImageException e) {
            throw e;
        } catch (AccessDeniedException e) {
            throw unreadable(name, "permission is denied", e);
        } catch (IOException e) {
            throw unreadable(name, String.valueOf(e.getMessage()), e);
        }
    }

    /** Reads a stream, which stays open. {@code name} is what messages call it. */
    public static PixelImage read(InputStream stream, String name) throws ImageException {
        try {
            return decode(new DataInputStream(new BufferedInputStream(stream, 1 << 16)));
        } catch (EOFException e) {
            throw unreadable(name, "it ends early, as if only half written", e);
        } catch (IOException e) {
            throw unreadable(name, String.valueOf(e.getMessage()), e);
        } catch (OutOfMemoryError e) {
            // One large array failed; the rest of the heap is sound.
            throw unreadable(name, "there is not enough memory for an image of its size", e);
        }
    }

    /** The bytes of an 8-bit RGBA PNG file. */
    public static byte[] toPng(PixelImage image) {
        return PngEncoder.encode(image);
    }

    private static PixelImage decode(DataInputStream in) throws IOException {
        byte[] signature = new byte[PngChunks.SIGNATURE_LENGTH];
        in.mark(signature.length);
        in.readFully(signature);
        if (Arrays.equals(signature, PngChunks.signature())) {
            return new PngDecoder(new PngChunks(in)).decode();
        }
        if (signature[0] == 'B' && signature[1] == 'M') {
            in.reset();
            return new BmpDecoder(in).decode();
        }
        throw new ImageException("it is neither a PNG nor a BMP image");
    }

    private static ImageException unreadable(String name, String why) {
        return new ImageException("Cannot read " + name + ": " + why + ".");
    }

    private static ImageException unreadable(String name, String why, Throwable cause) {
        return new ImageException("Cannot read " + name + ": " + why + ".", cause);
    }
}
