package rawsmith.app.features.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.text.TextFile;

class PublishViewModelTest {
    private static final String INFO =
            "[ID:moss][NUMERIC_VERSION:5b][EARLIEST_COMPATIBLE_NUMERIC_VERSION:3][STEAM_TAG:a, b][STEAM_FILE_ID:29]";

    private final RawFile info = RawFile.parse(Path.of("info.txt"), "info.txt", TextFile.of(INFO), true);
    private final PublishViewModel model = new PublishViewModel(info);

    @Test
    void fieldsThatWereNotTouchedStayAsTheyAre() {
        assertThat(model.refusal()).isNull();
        assertThat(model.workshopRefusal()).isNull();
        assertThat(model.edits(info.tree())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "1.5", "", "99999999999"})
    void aVersionThatTheGameWouldRefuseIsRefused(String version) {
        model.version.set(version);
        assertThat(model.refusal()).contains("whole number", "3");
    }

    @Test
    void aCharacterThatCannotBeSavedIsNamed() {
        model.title.set("Élan — moss");
        assertThat(model.refusal()).startsWith("The title holds —");
    }

    @Test
    void aDescriptionOfSeveralLinesIsEditedWhole() {
        RawFile lines = info.withText("[STEAM_DESCRIPTION:\nOne.\n\nTwo.]\n" + INFO);
        PublishViewModel edited = new PublishViewModel(lines);
        assertThat(edited.description.get()).isEqualTo("\nOne.\n\nTwo.");

        edited.description.set("One.\nThree.");

        assertThat(edited.refusal()).isNull();
        assertThat(edited.workshopRefusal()).isNull();
        assertThat(TextEdit.apply(lines.text(), edited.edits(lines.tree())))
                .isEqualTo("[STEAM_DESCRIPTION:One.\nThree.]\n" + INFO);
    }

    @Test
    void theWorkshopsLimitsDoNotBindAZip() {
        model.description.set("a".repeat(8001));
        assertThat(model.refusal()).isNull();
        assertThat(model.workshopRefusal()).contains("8001 bytes");
    }
}
