package rawsmith.app.features.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.features.studio.StudioFeature;
import rawsmith.app.features.studio.shared.SharedStudio;
import rawsmith.app.window.WindowHarness;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.objects.scaffold.ObjectTemplate;

/** The journey of docs/manual/tutorial.md. */
class FirstModJourneyTest {
    private final SharedStudio sharedStudio = new SharedStudio();

    @RegisterExtension
    final WindowHarness window = new WindowHarness(new StudioFeature(sharedStudio), new IdeFeature(sharedStudio));

    private void fill(String field, String text) {
        window.click(field);
        window.robot().write(text);
    }

    private void create() {
        Node button = window.find("Create");
        window.onFx(() -> ((Button) (button instanceof Button ? button : button.getParent())).fire());
    }

    @SuppressWarnings("unchecked") // A lookup cannot know the type of the box's items.
    private void newObject(ObjectTemplate template) {
        window.awaitAnalysis();
        window.run("file.newObject");
        Node box = window.find("#new-template");
        window.onFx(() -> ((ComboBox<ObjectTemplate>) box).setValue(template));
    }

    @Test
    void goesFromNewModToACreatureWithASpriteAndNoProblems() {
        window.start();
        Path parent = window.mod().getParent();
        window.run("file.newMod");
        fill("#new-name", "Moss Beasts");
        fill("#new-author", "Urist");
        window.dialogs().pick(parent);
        window.click("#new-folder");
        create();
        window.await(
                () -> window.workbench().project().paths().getValue().equals(List.of(parent.resolve("moss_beasts")))
                        && window.workbench().documents().active().getValue() != null
                        && window.text().contains("[ID:moss_beasts]"));

        newObject(ObjectTemplate.CREATURE);
        fill("#new-name", "moss hound");
        create();
        window.await(() -> window.text().contains("[CREATURE:MOSS_HOUND]"));

        assertThat(window.notices()).noneMatch(notice -> notice.contains("first object"));
        window.caretAt("[CREATURE:MOSS_HOUND]|");
        window.robot().push(KeyCode.ENTER).write("[nofea");
        window.find("NOFEAR");
        window.robot().push(KeyCode.ENTER).push(KeyCode.ENTER).write("[AMPHIBOUS]");
        window.await(() -> window.text().contains("[CREATURE:MOSS_HOUND]\n\t[NOFEAR]\n\t[AMPHIBOUS]\n"));
        assertThat(window.awaitAnalysis().problems())
                .extracting(Problem::suggestion)
                .containsExactly("AMPHIBIOUS");
        window.robot().push(KeyCode.ALT, KeyCode.ENTER);
        window.find("Change to AMPHIBIOUS");
        window.robot().push(KeyCode.ENTER);
        window.await(() -> window.text().contains("[AMPHIBIOUS]"));

        newObject(ObjectTemplate.CREATURE_GRAPHICS);
        create();
        window.await(() -> window.text().contains("[CREATURE_GRAPHICS:MOSS_HOUND]"));
        Analysis analysis = window.awaitAnalysis();
        assertThat(analysis.problems()).isEmpty();
        assertThat(analysis.catalog().defined("TILE_PAGE")).hasSize(1);
        assertThat(analysis.workspace().mods().get(0).images().values())
                .singleElement()
                .extracting(ImageInfo::status)
                .isEqualTo(ImageInfo.Status.READABLE);
    }
}
