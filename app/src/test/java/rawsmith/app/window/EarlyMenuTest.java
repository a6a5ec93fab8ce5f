package rawsmith.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;

class EarlyMenuTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @Test
    void aMenuThatIsOpenedBeforeItHasCommandsStillOpensLater() {
        window.open("info.txt");
        MenuBar bar = (MenuBar) window.find(".menu-bar");
        window.onFx(() -> {
            Menu menu = bar.getMenus().stream()
                    .filter(each -> each.getText().equals(MenuGroup.MOD_RELEASE.menu()))
                    .findFirst()
                    .orElseThrow();
            menu.show();
            menu.hide();
            window.workbench().commands().add(Command.of("late", MenuGroup.MOD_RELEASE, "Late", () -> {}));
            menu.show();
            assertThat(menu.getItems()).extracting(MenuItem::getText).contains("Late");
            menu.hide();
        });
    }
}
