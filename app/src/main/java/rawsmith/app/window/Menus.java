package rawsmith.app.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.MenuItems;

/**
 * The menu bar and the shortcuts, both from the list of commands. A menu is filled as it opens, which keeps its entries
 * off the way to the first frame.
 */
final class Menus {

    private final Commands commands;
    private final AltGraph altGraph = new AltGraph();
    private final Map<MenuGroup, Supplier<Menu>> submenus = new EnumMap<>(MenuGroup.class);

    Menus(Commands commands, Scene scene) {
        this.commands = commands;
        scene.addEventFilter(KeyEvent.ANY, altGraph::follow);

        // Only keys that the focused control left alone get here, and consuming one keeps it from the menu's own entry.
        scene.addEventHandler(KeyEvent.KEY_PRESSED, this::runShortcut);
    }

    MenuBar createBar() {
        return new MenuBar(Arrays.stream(MenuGroup.values())
                .map(MenuGroup::menu)
                .distinct()
                .map(this::menu)
                .toArray(Menu[]::new));
    }

    /** Adds a submenu after the group's first commands. It is built anew each time its menu opens. */
    void addSubmenu(MenuGroup group, Supplier<Menu> submenu) {
        submenus.put(group, submenu);
    }

    private Menu menu(String title) {
        Menu menu = new Menu(title);
        menu.getItems().add(placeholder());
        menu.setOnShowing(event -> {
            List<MenuItem> entries = entries(title);
            menu.getItems().setAll(entries.isEmpty() ? List.of(placeholder()) : entries);
        });
        return menu;
    }

    /** A menu with no entries never opens again, and the features add theirs only after the first frame. */
    private static MenuItem placeholder() {
        MenuItem item = new MenuItem("Loading…");
        item.setDisable(true);
        return item;
    }

    private List<MenuItem> entries(String title) {
        List<MenuItem> entries = new ArrayList<>();
        for (MenuGroup group : MenuGroup.values()) {
            List<Command> members = commands.all().filtered(command -> command.group() == group);
            if (group.menu().equals(title) && !members.isEmpty()) {
                append(entries, group.submenu(), MenuItems.grouped(members));
                Optional.ofNullable(submenus.get(group)).ifPresent(submenu -> entries.add(submenu.get()));
            }
        }
        return entries;
    }

    private static void append(List<MenuItem> entries, @Nullable String submenu, List<MenuItem> items) {
        MenuItem last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
        if (last instanceof Menu shared && shared.getText().equals(submenu)) {
            append(shared.getItems(), null, items);
            return;
        }
        if (last != null && !(last instanceof Menu && submenu != null)) {
            entries.add(new SeparatorMenuItem());
        }
        entries.addAll(submenu == null ? items : List.of(new Menu(submenu, null, items.toArray(MenuItem[]::new))));
    }

    private void runShortcut(KeyEvent event) {
        for (Command command : commands.all()) {
            for (KeyCombination shortcut : command.shortcuts()) {
                if (shortcut.match(event)) {
                    event.consume();
                    if (!altGraph.looksLikeShortcut(event)) {
                        command.run();
                    }
                    return;
                }
            }
        }
    }
}
