package rawsmith.parser.mods.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.workspace.Workspace;

class ScriptReaderTest {
    @Test
    void idsThatAModsLuaMayMakeAreNotErrors(@TempDir Path mod) throws IOException {
        Files.writeString(mod.resolve("info.txt"), "[ID:moss]");
        Files.writeString(
                Files.createDirectories(mod.resolve("scripts/more")).resolve("moss.lua"),
                """
                languages.MOSS_SPEECH = function() end
                lines[#lines + 1] = "[ITEM_TOY:MOSS_TOY_" .. i .. "]"
                """);
        Files.writeString(
                Files.createDirectory(mod.resolve("objects")).resolve("entity_moss.txt"),
                """
                entity_moss
                [OBJECT:ENTITY]
                [ENTITY:BOG]
                [TRANSLATION:MOSS_SPEECH]
                [TOY:MOSS_TOY_1]
                [CREATURE:MOSS]
                """);
        Workspace workspace = new WorkspaceLoader().load(List.of(mod), GameChoice.NONE, null);
        assertThat(Analysis.of(workspace).problems())
                .filteredOn(problem -> problem.code().equals(Codes.UNKNOWN_REFERENCE))
                .extracting(problem -> problem.line() + " " + problem.severity())
                .containsExactly("5 WARNING", "6 ERROR");
    }
}
