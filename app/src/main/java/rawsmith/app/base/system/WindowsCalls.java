package rawsmith.app.base.system;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import com.sun.jna.ptr.IntByReference;
import java.util.Arrays;

/** The calls into Windows for which Java has no way of its own. Each throws a LinkageError where it cannot be made. */
final class WindowsCalls {
    static final int STANDARD_OUTPUT = -11;
    static final int STANDARD_ERROR = -12;

    private static final int ERROR_ICON = 0x10;
    private static final int IN_FRONT = 0x10000;

    private WindowsCalls() {}

    /** Writes all of the text, or gives false if the stream is a file or a pipe, not a console. */
    static boolean writeToConsole(int stream, String text) {
        Pointer handle = function("kernel32", "GetStdHandle").invokePointer(new Object[] {stream});
        char[] left = text.toCharArray();
        while (left.length > 0) {
            IntByReference written = new IntByReference();
            Object[] arguments = {handle, left, left.length, written, null};
            if (function("kernel32", "WriteConsoleW").invokeInt(arguments) == 0 || written.getValue() == 0) {
                return false;
            }
            left = Arrays.copyOfRange(left, written.getValue(), left.length);
        }
        return true;
    }

    static String commandLine() {
        return function("kernel32", "GetCommandLineW").invokeString(new Object[0], true);
    }

    /** Returns when the user has closed the box. */
    static void messageBox(String title, String text) {
        function("user32", "MessageBoxW")
                .invokeInt(new Object[] {null, new WString(text), new WString(title), ERROR_ICON | IN_FRONT});
    }

    private static Function function(String library, String name) {
        return Function.getFunction(library, name, Function.ALT_CONVENTION);
    }
}
