package rawsmith.parser.objects.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.change.WorkspaceEdit;

class FileRenamingTest {
    private final Workspace workspace = Raws.mod()
            .with(
                    "TILE_PAGE",
                    "[TILE_PAGE:A][FILE:images/a.png]\n[TILE_PAGE:B][FILE:images\\A.PNG]\n[TILE_PAGE:C][FILE:images/aa.png]")
            .with("GRAPHICS", "[CREATURE_GRAPHICS:X][LAYER_SET:DEFAULT][LS_PALETTE:P][LS_PALETTE_FILE:images/a.png]")
            .file("objects/body_a.txt", "\n body_a \n[OBJECT:BODY]")
            .file("objects/body_b.txt", "body_zz_last\n[OBJECT:BODY]")
            .image("images/a.png", ImageInfo.Status.READABLE, 32, 32)
            .image("images/aa.png", ImageInfo.Status.READABLE, 32, 32)
            .workspace();
    private final Mod mod = workspace.mods().get(0);

    private String renamed(String relative, String typed) throws ScaffoldException {
        Path from = mod.root().resolve(relative);
        WorkspaceEdit edit = FileRenaming.rename(mod, from, FileRenaming.target(mod, from, typed));
        return workspace.withEdits(edit.edits()).mods().get(0).files().stream()
                .map(RawFile::text)
                .collect(Collectors.joining("\n"));
    }

    @Test
    void everySpellingOfAnImageFollowsIt() throws ScaffoldException {
        assertThat(renamed("graphics/images/a.png", "b"))
                .contains(
                        "A][FILE:images/b.png]",
                        "B][FILE:images/b.png]",
                        "C][FILE:images/aa.png]",
                        "[LS_PALETTE_FILE:images/b.png]");
    }

    @Test
    void theImagesOfAFolderFollowIt() throws ScaffoldException {
        assertThat(renamed("graphics/images", "art"))
                .contains("[FILE:art/a.png]", "[FILE:art/aa.png]")
                .doesNotContain("images");
    }

    @Test
    void theHeaderFollowsUnlessItWasChosenForItsPlaceInTheLoadOrder() throws ScaffoldException {
        assertThat(renamed("objects/body_a.txt", "body_c.txt")).contains("\n body_c \n");
        assertThat(renamed("objects/body_b.txt", "body_c"))
                .contains("body_zz_last")
                .doesNotContain("body_c");
    }

    @Test
    void letterCaseAloneMayChange() throws ScaffoldException {
        assertThat(renamed("objects/body_a.txt", "body_A")).contains(" body_A ");
    }

    @ParameterizedTest
    @CsvSource({
        "BODY_B,already has",
        "body_a,another name",
        "../../body_a,outside",
        "nul,Windows",
        "a?,cannot",
        "/a,cannot",
        "a:b,token",
        "a.,Windows"
    })
    void aNameThatWouldNotWorkIsRefused(String typed, String reason) {
        assertThatThrownBy(() -> renamed("objects/body_a.txt", typed)).hasMessageContaining(reason);
    }
}
