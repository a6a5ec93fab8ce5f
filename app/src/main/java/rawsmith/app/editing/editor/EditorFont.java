package rawsmith.app.editing.editor;

import java.util.function.DoubleConsumer;
import javafx.beans.property.DoubleProperty;
import javafx.scene.input.ScrollEvent;
import javafx.scene.text.Font;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Remembered;

/** The editor's monospaced font and its size, which is remembered. */
public final class EditorFont {
    private static final double USUAL = 14;
    private static final double SMALLEST = 8;
    private static final double LARGEST = 40;

    private EditorFont() {}

    /** Any thread may call this. */
    public static void preload() {
        Font.font(family(), USUAL);
    }

    public static void install(Workbench workbench) {
        DoubleProperty size = Remembered.number(workbench.settings(), "editor.fontSize", USUAL, SMALLEST, LARGEST);
        DoubleConsumer grow = by -> size.set(Math.max(SMALLEST, Math.min(LARGEST, size.get() + by)));
        workbench.editors().addPlugin(editor -> {
            editor.own(size.subscribe(points ->
                    editor.area().setStyle("-fx-font-family: '" + family() + "'; -fx-font-size: " + points + "px;")));
            editor.area().addEventFilter(ScrollEvent.SCROLL, event -> {
                if (event.isShortcutDown()) {
                    grow.accept(Math.signum(event.getDeltaY()));
                    event.consume();
                }
            });
        });
        Commands commands = workbench.commands();
        commands.add(Command.of("view.font.larger", MenuGroup.VIEW_TEXT_SIZE, "Larger Text", () -> grow.accept(1))
                .shortcut("Shortcut+Equals", "Shortcut+Plus", "Shortcut+Shift+Equals", "Shortcut+Add"));
        commands.add(Command.of("view.font.smaller", MenuGroup.VIEW_TEXT_SIZE, "Smaller Text", () -> grow.accept(-1))
                .shortcut("Shortcut+Minus", "Shortcut+Subtract"));
        commands.add(Command.of("view.font.reset", MenuGroup.VIEW_TEXT_SIZE, "Usual Text Size", () -> size.set(USUAL))
                .shortcut("Shortcut+0"));
    }

    /** Fonts that come with each system. Listing the installed ones would slow the start; on Linux fontconfig picks. */
    public static String family() {
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return "Consolas";
        }
        return system.startsWith("Mac") ? "Menlo" : "Monospaced";
    }
}
