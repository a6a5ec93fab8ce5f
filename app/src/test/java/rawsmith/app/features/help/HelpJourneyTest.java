package rawsmith.app.features.help;

import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextField;
import javafx.scene.text.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;

class HelpJourneyTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness(new HelpFeature());

    @BeforeEach
    void openACreature() {
        window.write(
                "objects/creature_a.txt",
                "creature_a\n[OBJECT:CREATURE]\n[SELECT_CREATURE:DOG]\n[AMPHIBOUS]\n[NOFEAR]");
        window.open("objects/creature_a.txt");
    }

    private void awaitSought(String text) {
        window.await(() -> window.robot().lookup(".passage:sought .words").queryAllAs(Text.class).stream()
                .anyMatch(words -> words.getText().equals(text)));
    }

    @Test
    void theHoverOfAProblemLinksToItsSection() {
        window.onFx(() -> window.editor().showHover(window.text().indexOf("PHIBOUS")));
        window.onFx(((Hyperlink) window.find("About unknown-token"))::fire);
        awaitSought("unknown-token");
    }

    @Test
    void theTokenAtTheCaretIsLookedUpAndASearchLeadsOn() {
        window.caretAt("NOFEAR]|");
        window.run("help.here");
        awaitSought("NOFEAR");
        TextField search = (TextField) window.find("#manual-search");
        window.onFx(() -> search.setText("page-size"));
        awaitSought("page-size");
    }
}
