package rawsmith.app.base.system;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import rawsmith.app.base.store.Log;

/** A message box that needs no JavaFX, for when the window cannot say it. */
public final class SystemMessage {
    private static final String TITLE = "Rawsmith";

    private SystemMessage() {}

    /** Never throws. On Windows it waits for the user; elsewhere the box is a program that outlives this one. */
    public static void show(String text) {
        if (Host.isWindows()) {
            try {
                WindowsCalls.messageBox(TITLE, text);
                return;
            } catch (LinkageError failure) {
                Log.failure("Could not show a message box", failure);
            }
        }
        for (List<String> program : programs(text)) {
            if (starts(program)) {
                return;
            }
        }
    }

    private static List<List<String>> programs(String text) {
        if (Host.isWindows()) {
            return List.of(List.of("notepad.exe", Log.file().toString()));
        } else if (Host.isMac()) {
            String alert = "display alert \"" + TITLE + "\" message (item 1 of argv)";
            return List.of(List.of("osascript", "-e", "on run argv", "-e", alert, "-e", "end run", text));
        }
        return List.of(
                List.of("zenity", "--error", "--no-markup", "--title", TITLE, "--text", text),
                List.of("kdialog", "--title", TITLE, "--error", text),
                // xmessage does not break long lines.
                List.of("xmessage", "-center", "-title", TITLE, text.replaceAll("(.{60,}?) ", "$1\n")));
    }

    private static boolean starts(List<String> program) {
        try {
            new ProcessBuilder(program)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            return true;
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
