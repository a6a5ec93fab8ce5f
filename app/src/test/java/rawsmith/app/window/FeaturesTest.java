package rawsmith.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;

class FeaturesTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness(Features.all().toArray(Feature[]::new));

    @Test
    void everyPaneOfTheProductOpensOnTheSampleModWithoutAFault() {
        window.start();
        window.awaitAnalysis();
        List<Command> panes = window.get(() -> List.copyOf(
                window.workbench().commands().all().filtered(command -> command.group() == MenuGroup.VIEW_PANES)));

        for (Command pane : panes) {
            window.run(pane.id());
            window.awaitAnalysis();
        }

        assertThat(panes).extracting(Command::label).contains("Files", "Problems");
        assertThat(window.notices()).noneMatch(notice -> notice.contains("went wrong"));
    }
}
