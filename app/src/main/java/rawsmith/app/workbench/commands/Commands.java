package rawsmith.app.workbench.commands;

import java.util.Collections;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Every command of the window. The menus are built from this list. */
public final class Commands {
    private final ObservableList<Command> commands = FXCollections.observableArrayList();
    private final ObservableList<Command> view = FXCollections.unmodifiableObservableList(commands);

    /** Refuses, with an IllegalArgumentException, a command whose ID or shortcut is taken. */
    public void add(Command command) {
        for (Command other : commands) {
            if (other.id().equals(command.id()) || !Collections.disjoint(other.shortcuts(), command.shortcuts())) {
                throw new IllegalArgumentException(command.id() + " has the ID or a shortcut of " + other.id());
            }
        }
        commands.add(command);
    }

    public ObservableList<Command> all() {
        return view;
    }

    /** The command with this ID, which must exist. */
    public Command get(String id) {
        return commands.stream()
                .filter(command -> command.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no command " + id));
    }
}
