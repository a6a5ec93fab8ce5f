package rawsmith.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;

class FeaturesTest {
    /** What a screen 768 pixels high has room for, under a title bar and over a task bar. */
    private static final int MOST_ENTRIES = 25;

    @RegisterExtension
    final WindowHarness window = new WindowHarness(Features.all().toArray(Feature[]::new));

    @Test
    void everyPaneOfTheProductOpensOnTheSampleModWithoutAFault() {
        window.start();
        window.awaitAnalysis();
        List<Command> panes = window.get(() -> List.copyOf(window.workbench()
                .commands()
                .all()
                .filtered(command ->
                        command.group() == MenuGroup.VIEW_PANES || command.group() == MenuGroup.VIEW_PREVIEW_TABS)));

        for (Command pane : panes) {
            window.run(pane.id());
            window.awaitAnalysis();
        }

        assertThat(panes).extracting(Command::label).contains("Files", "Problems", "Sprite");
        assertThat(window.notices()).noneMatch(notice -> notice.contains("went wrong"));
    }

    @Test
    void everyMenuFitsASmallScreenAndHoldsEachOfItsCommandsOnce() {
        window.start();
        window.awaitAnalysis();
        MenuBar bar = (MenuBar) window.find(".menu-bar");
        window.onFx(() -> {
            List<String> listed = new ArrayList<>();
            for (Menu menu : bar.getMenus()) {
                menu.show();
                collect(menu, listed);
                menu.hide();
            }
            assertThat(listed)
                    .containsExactlyInAnyOrderElementsOf(window.workbench().commands().all().stream()
                            .map(Command::id)
                            .toList());
        });
    }

    private static void collect(Menu menu, List<String> commands) {
        List<MenuItem> entries = menu.getItems().filtered(item -> !(item instanceof SeparatorMenuItem));
        assertThat(entries).as(menu.getText()).hasSizeLessThanOrEqualTo(MOST_ENTRIES);
        assertThat(entries).extracting(MenuItem::getText).doesNotHaveDuplicates();
        for (MenuItem entry : entries) {
            if (entry instanceof Menu submenu) {
                collect(submenu, commands);
            } else if (entry.getId() != null) {
                commands.add(entry.getId());
            }
        }
    }
}
