package rawsmith.parser.mods.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;

class PresetFileTest {
    private static final String OTHER =
            "{\"name\": \"old\", \"default\": true, \"x\": [1.50, {}], \"modlist\": [{\"id\": \"a\", \"version\": 1}]}";
    private static final List<AvailableMod> MODS = List.of(mod("b", 2), mod("a", 1));

    @TempDir
    Path folder;

    private static AvailableMod mod(String id, int version) {
        return new AvailableMod(id, version, id, "", Set.of(), Path.of(id));
    }

    private Path file(String text, Charset charset) throws IOException {
        return Files.writeString(folder.resolve("mod-manager.json"), text, charset);
    }

    private static Preset saved(String name, boolean isDefault) {
        return new Preset(name, List.of(new Preset.Entry("b", 2), new Preset.Entry("a", 1)), isDefault);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\uFEFF"})
    void aNewPresetLeavesEveryOtherByteAndABackup(String mark) throws IOException {
        String before = mark + "[\r\n" + OTHER + ", \"a stranger\"\r\n]\r\n";
        Path file = file(before, StandardCharsets.UTF_8);
        Path backup = PresetFile.save(file, "my \"café\"", MODS);
        assertThat(Files.readString(backup)).isEqualTo(before);
        assertThat(Files.readString(file))
                .startsWith(mark + "[\r\n" + OTHER + ", \"a stranger\",")
                .endsWith("}\r\n]\r\n");
        assertThat(PresetFile.read(file)).hasSize(2).endsWith(saved("my \"café\"", false));
    }

    @Test
    void savingOverAPresetKeepsItsOtherKeysAndThoseOfItsEntries() throws IOException {
        Path file = file("[" + OTHER.replace("1}", "1, \"note\": \"é\"}") + "]", Charset.forName("IBM437"));
        PresetFile.save(file, "old", MODS);
        assertThat(PresetFile.read(file)).containsExactly(saved("old", true));
        assertThat(Files.readString(file, Charset.forName("IBM437"))).contains("\"x\": [1.50, {}]", "\"note\": \"é\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "{}", " [ ]\n"})
    void anEmptyFileTakesAPreset(String text) throws IOException {
        Path file = file(text, StandardCharsets.UTF_8);
        PresetFile.save(file, "new", MODS);
        assertThat(PresetFile.read(file)).containsExactly(saved("new", false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[{\"name\": \"cut sh", "{\"a\": 1}", "[{\"modlist\": [", "words"})
    void aDamagedFileIsNotWrittenOver(String text) throws IOException {
        Path file = file(text, StandardCharsets.UTF_8);
        assertThatThrownBy(() -> PresetFile.save(file, "new", MODS)).isInstanceOf(FileFault.class);
        assertThat(file).hasContent(text);
    }

    @Test
    void theTenNewestBackupsAreKept() throws IOException {
        Path file = folder.resolve("dfhack-config/mod-manager.json");
        assertThat(PresetFile.save(file, "new", MODS)).isNull();
        for (int i = 0; i < 12; i++) {
            PresetFile.save(file, "new", MODS);
        }
        assertThat(Folders.listIfAble(file.getParent()).stream().map(Folders::name))
                .hasSize(11)
                .contains("mod-manager.json.3.bak", "mod-manager.json.12.bak");
    }

    @Test
    void aModMustMatchInVersionButAModuleOfTheGameNeedNot() {
        Preset preset = new Preset(
                "",
                List.of(new Preset.Entry("a", 1), new Preset.Entry("vanilla_text", 5001), new Preset.Entry("b", 3)),
                false);
        List<AvailableMod> available =
                List.of(mod("vanilla_text", 5203), mod("vanilla_music", 5203), mod("a", 2), mod("a", 1), mod("b", 2));
        assertThat(preset.pickFrom(available)).containsExactly(mod("a", 1), mod("vanilla_text", 5203));
        assertThat(preset.missingFrom(available)).containsExactly("b version 3 (installed: 2)");
    }
}
