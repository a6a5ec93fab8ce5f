package rawsmith.app.base.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Takes UTF-8. A Windows console would read those bytes in its own code page, so it is given the characters instead.
 * A file or a pipe gets the bytes.
 */
public final class ConsoleStream extends OutputStream {
    private final OutputStream bytes;
    private final Predicate<String> console;
    private boolean mayBeConsole = true;
    private byte[] unfinishedCharacter = {};

    /** The predicate writes text to the console, or gives false if there is none. */
    ConsoleStream(OutputStream bytes, Predicate<String> console) {
        this.bytes = bytes;
        this.console = console;
    }

    public static OutputStream standardOutput() {
        return of(FileDescriptor.out, WindowsCalls.STANDARD_OUTPUT);
    }

    public static OutputStream standardError() {
        return of(FileDescriptor.err, WindowsCalls.STANDARD_ERROR);
    }

    private static OutputStream of(FileDescriptor descriptor, int stream) {
        OutputStream bytes = new FileOutputStream(descriptor);
        return Host.isWindows() ? new ConsoleStream(bytes, text -> WindowsCalls.writeToConsole(stream, text)) : bytes;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] data, int offset, int length) throws IOException {
        // ASCII is the same in every code page, so most commands never load the native library.
        if (!mayBeConsole || (unfinishedCharacter.length == 0 && isAscii(data, offset, length))) {
            bytes.write(data, offset, length);
            return;
        }
        ByteBuffer all = ByteBuffer.allocate(unfinishedCharacter.length + length)
                .put(unfinishedCharacter)
                .put(data, offset, length)
                .flip();
        CharBuffer text = CharBuffer.allocate(all.limit());
        UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).decode(all, text, false);
        unfinishedCharacter = Arrays.copyOfRange(all.array(), all.position(), all.limit());
        if (!show(text.flip().toString())) {
            mayBeConsole = false;
            bytes.write(all.array());
        }
    }

    private boolean show(String text) {
        try {
            return text.isEmpty() || console.test(text);
        } catch (LinkageError noNativeCalls) {
            return false;
        }
    }

    private static boolean isAscii(byte[] data, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            if (data[i] < 0) {
                return false;
            }
        }
        return true;
    }
}
