package rawsmith.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.ide.IdeFeature;
import rawsmith.app.features.studio.shared.SharedStudio;

class TypedAheadKeysTest {
    @RegisterExtension
    final WindowHarness window = new WindowHarness(workbench -> typeEarly(), new IdeFeature(new SharedStudio()));

    private void typeEarly() {
        window.editor().area().moveTo(0);
        Keys.type(window.stage(), "my_");
        Keys.press(window.stage(), KeyCode.T, true);
        Keys.type(window.stage(), "newt");
    }

    @Test
    void aShortcutWaitsForItsCommandAndSoDoTheKeysAfterIt() {
        window.write("objects/creature_a.txt", "creature_a\n");
        window.open("objects/creature_a.txt");
        TextField field = (TextField) window.find("#pick-text");
        assertThat(window.<String>get(field::getText)).isEqualTo("newt");
        assertThat(window.text()).isEqualTo("my_creature_a\n");
    }
}
