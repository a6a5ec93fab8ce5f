package rawsmith.app.features.safety;

import java.nio.file.Path;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.window.WindowHarness;
import rawsmith.app.workbench.text.Document;

/** The real window with one raw, for the tests that inject faults. */
abstract class SafetyJourney {
    static final String NAME = "objects/creature_a.txt";
    static final String OLD = "creature_a\n[OBJECT:CREATURE]\n";

    @RegisterExtension
    final WindowHarness window = new WindowHarness(new SafetyFeature());

    Path file;

    @BeforeEach
    void writeTheRaw() {
        file = window.write(NAME, OLD);
    }

    Document document() {
        return window.get(() -> window.workbench().documents().active().getValue());
    }

    boolean modified() {
        return window.get(() -> document().modified().getValue());
    }

    void type(String text) {
        window.onFx(() -> window.editor().area().appendText(text));
    }

    boolean save() {
        return window.join(() -> window.workbench().documents().save(document()));
    }

    void awaitText(String text) {
        window.await(() -> document() != null && window.text().equals(text));
    }

    void awaitNotice(String part) {
        window.await(() -> window.notices().stream().anyMatch(notice -> notice.contains(part)));
    }

    /** Waits for a button with that label, in any window, to be usable. */
    ButtonBase button(String label) {
        Predicate<Node> wanted =
                node -> node instanceof ButtonBase button && label.equals(button.getText()) && !button.isDisabled();
        window.await(() -> window.robot().lookup(wanted).tryQuery().isPresent());
        return window.get(() -> window.robot().lookup(wanted).query());
    }

    void press(String label) {
        window.onFx(button(label)::fire);
    }
}
