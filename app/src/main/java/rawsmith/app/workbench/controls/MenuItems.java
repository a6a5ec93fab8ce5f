package rawsmith.app.workbench.controls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;

/** Turns commands into menu entries. */
public final class MenuItems {
    private MenuItems() {}

    /** The entries in the order of their groups, with a line between groups. They show the commands' state as it is now. */
    public static List<MenuItem> grouped(List<Command> commands) {
        List<MenuItem> items = new ArrayList<>();
        MenuGroup group = null;
        for (Command command :
                commands.stream().sorted(Comparator.comparing(Command::group)).toList()) {
            if (group != null && group != command.group()) {
                items.add(new SeparatorMenuItem());
            }
            group = command.group();
            items.add(of(command));
        }
        return items;
    }

    /** An entry that is no command. Its label is shown as it is, underscores included. */
    public static MenuItem plain(String label, Runnable action) {
        MenuItem item = new MenuItem(label);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    private static MenuItem of(Command command) {
        MenuItem item = new MenuItem();
        ObservableValue<Boolean> checked = command.checked();
        if (checked != null) {
            CheckMenuItem tick = new CheckMenuItem();
            tick.setSelected(checked.getValue());
            item = tick;
        }
        item.setId(command.id());
        item.setMnemonicParsing(false);
        item.setText(command.label());
        item.setDisable(!command.enabled().getValue());
        item.setOnAction(event -> command.run());
        command.shortcuts().stream().findFirst().ifPresent(item::setAccelerator);
        return item;
    }
}
