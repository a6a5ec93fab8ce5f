package rawsmith.app.editing.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.ContextMenuEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;

class TabsJourneyTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness();

    @BeforeEach
    void openThree() {
        List<String> names = List.of("body_a", "body_b", "body_c");
        names.forEach(name -> window.write("objects/" + name + ".txt", name + "\n[OBJECT:BODY]\n"));
        names.forEach(name -> window.open("objects/" + name + ".txt"));
    }

    private List<String> tabs() {
        TabPane strip = (TabPane) window.find(".editor-tabs");
        return window.get(() -> strip.getTabs().stream().map(Tab::getText).toList());
    }

    @Test
    void aClosedTabComesBackWithItsCaretAndAFileThatIsGoneIsPassedOver() throws IOException {
        window.caretAt("OBJ|ECT");
        window.run("file.close");
        window.run("file.close");
        Files.delete(window.mod().resolve("objects/body_b.txt"));
        window.run("file.reopen");
        window.await(() -> window.editor().document().name().equals("body_c.txt")
                && window.editor().area().getCaretPosition() == 11);
        assertThat(tabs()).containsExactly("body_a.txt", "body_c.txt");
        window.run("file.reopen");
        assertThat(window.notices()).contains("There is no closed tab to reopen.");
    }

    @Test
    void theOrderOfTheTabsOutlastsTheWindow() {
        window.run("view.tab.left");
        window.run("view.tab.left");
        window.run("view.tab.left");
        assertThat(tabs()).containsExactly("body_c.txt", "body_a.txt", "body_b.txt");
        assertThat(window.editor().document().name()).isEqualTo("body_c.txt");
        window.stop();
        window.start(window.mod());
        assertThat(tabs()).containsExactly("body_c.txt", "body_a.txt", "body_b.txt");
    }

    @Test
    void theMenuActsOnTheTabThatWasClicked() {
        Node tab = window.get(() -> window.robot()
                .lookup(".editor-tabs .tab-label")
                .lookup("body_a.txt")
                .query());
        window.onFx(() -> tab.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                0,
                0,
                300,
                100,
                false,
                new javafx.scene.input.PickResult(tab, 0, 0))));
        window.click("Close Tabs to the Right");
        window.await(() -> window.workbench().documents().all().size() == 1);
        assertThat(tabs()).containsExactly("body_a.txt");
    }
}
