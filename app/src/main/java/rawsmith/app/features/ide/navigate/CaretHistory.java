package rawsmith.app.features.ide.navigate;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.text.Caret;
import rawsmith.parser.syntax.Span;

/** Back and forward through the places that the caret jumped from. */
final class CaretHistory {
    private static final int MOST_PLACES = 100;

    /** A move of fewer lines than this is no jump. */
    private static final int JUMP_LINES = 10;

    private final Workbench workbench;
    private final Deque<Caret> back = new ArrayDeque<>();
    private final Deque<Caret> forward = new ArrayDeque<>();
    private final BooleanProperty canGoBack = new SimpleBooleanProperty();
    private final BooleanProperty canGoForward = new SimpleBooleanProperty();
    private @Nullable Caret here;
    private @Nullable Caret destination;
    private boolean settling;

    private CaretHistory(Workbench workbench) {
        this.workbench = workbench;
    }

    static void install(Workbench workbench) {
        CaretHistory history = new CaretHistory(workbench);
        workbench.editors().caret().subscribe(caret -> history.moved());
        workbench
                .commands()
                .add(Command.of(
                                "navigate.back",
                                MenuGroup.NAVIGATE_HISTORY,
                                "Back",
                                () -> history.go(history.back, history.forward))
                        .shortcut("Alt+Left")
                        .enabledWhen(history.canGoBack));
        workbench
                .commands()
                .add(Command.of(
                                "navigate.forward",
                                MenuGroup.NAVIGATE_HISTORY,
                                "Forward",
                                () -> history.go(history.forward, history.back))
                        .shortcut("Alt+Right")
                        .enabledWhen(history.canGoForward));
    }

    // Opening a file at a place moves the caret twice in one go, and only where it ends up counts.
    private void moved() {
        if (!settling) {
            settling = true;
            Platform.runLater(this::settle);
        }
    }

    private void settle() {
        settling = false;
        Caret now = workbench.editors().caret().getValue();
        if (now == null) {
            return;
        }
        boolean arrived = destination != null && destination.path().equals(now.path());
        if (here != null
                && !arrived
                && (!here.path().equals(now.path()) || Math.abs(here.line() - now.line()) >= JUMP_LINES)) {
            back.push(here);
            forward.clear();
            if (back.size() > MOST_PLACES) {
                back.removeLast();
            }
        }
        here = now;
        destination = null;
        publish();
    }

    private void go(Deque<Caret> from, Deque<Caret> to) {
        if (here != null) {
            to.push(here);
        }
        Caret target = from.pop();
        destination = target;
        workbench.editors().reveal(target.path(), Span.at(target.offset()));
        publish();
    }

    private void publish() {
        canGoBack.set(!back.isEmpty());
        canGoForward.set(!forward.isEmpty());
    }
}
