package rawsmith.parser.mods.load;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.mods.load.Disks.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.source.io.TestDisk;

class ImageHeadersTest {
    @TempDir(factory = TestDisk.class)
    Path folder;

    private static Path png(Path file, int width, int height) throws IOException {
        Files.createDirectories(file.getParent());
        byte[] start = HexFormat.of().parseHex("89504e470d0a1a0a0000000d49484452");
        return Files.write(
                file,
                ByteBuffer.allocate(33).put(start).putInt(width).putInt(height).array());
    }

    private static Map<String, String> images(Path mod) throws IOException {
        Map<String, String> described = new HashMap<>();
        new WorkspaceLoader()
                .load(List.of(mod), GameChoice.NONE, null)
                .mods()
                .get(0)
                .images()
                .forEach((name, image) ->
                        described.put(name, image.status() + " " + image.width() + "x" + image.height()));
        return described;
    }

    @Test
    void sizesComeFromTheHeaderAlone() throws IOException {
        Path mod = Disks.mod(folder.resolve("m"), "");
        png(mod.resolve("graphics/images/Moss.PNG"), 16_384, 32);
        png(mod.resolve("graphics/huge.png"), 16_385, 1);
        write(mod.resolve("graphics/text.png"), "This is text, and long enough for a header.");
        ByteBuffer bmp = ByteBuffer.allocate(54).order(ByteOrder.LITTLE_ENDIAN);
        Files.write(
                mod.resolve("graphics/a.bmp"),
                bmp.put((byte) 'B')
                        .put((byte) 'M')
                        .putInt(14, 40)
                        .putInt(18, 8)
                        .putInt(22, -12)
                        .array());
        assertThat(images(mod))
                .isEqualTo(Map.of(
                        "images/Moss.PNG", "READABLE 16384x32",
                        "huge.png", "TOO_LARGE 16385x1",
                        "text.png", "NOT_AN_IMAGE 0x0",
                        "a.bmp", "READABLE 8x12"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anImageThatALinkPutsOutsideTheModIsNotOpened() throws IOException {
        Path mod = Disks.mod(folder.resolve("m"), "");
        Path inside = png(mod.resolve("graphics/in.png"), 4, 4);
        Path outside = png(folder.resolve("elsewhere/out.png"), 4, 4);
        Files.createSymbolicLink(mod.resolve("graphics/near.png"), inside);
        Files.createSymbolicLink(mod.resolve("graphics/far.png"), outside);
        Files.createSymbolicLink(mod.resolve("graphics/away"), outside.getParent());
        assertThat(images(mod))
                .containsEntry("near.png", "READABLE 4x4")
                .containsEntry("far.png", "OUTSIDE_THE_MOD 0x0")
                .containsEntry("away/out.png", "OUTSIDE_THE_MOD 0x0");
    }

    @Test
    void looseRawsFindTheImagesTheyNameButNoneAboveThem() throws IOException {
        Path flat = folder.resolve("flat");
        write(
                flat.resolve("tile_page_a.txt"),
                "a\n[OBJECT:TILE_PAGE][FILE:images/a.png][FILE:../b.png][FILE:gone.png]");
        png(flat.resolve("images/a.png"), 2, 3);
        png(folder.resolve("b.png"), 2, 3);
        assertThat(images(flat)).isEqualTo(Map.of("images/a.png", "READABLE 2x3"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aHiddenOrDeepLinkDoesNotGetAnImagePastThatRule() throws IOException {
        Path mod = Disks.mod(folder.resolve("m"), "");
        write(
                mod.resolve("graphics/tile_page_a.txt"),
                "a\n[OBJECT:TILE_PAGE][FILE:.hidden/out.png][FILE:away/a/b/c/deep.png]");
        Path elsewhere = png(folder.resolve("elsewhere/out.png"), 4, 4).getParent();
        png(elsewhere.resolve("a/b/c/deep.png"), 4, 4);
        Files.createSymbolicLink(mod.resolve("graphics/.hidden"), elsewhere);
        Files.createSymbolicLink(mod.resolve("graphics/away"), elsewhere);
        assertThat(images(mod))
                .containsEntry(".hidden/out.png", "OUTSIDE_THE_MOD 0x0")
                .containsEntry("away/a/b/c/deep.png", "OUTSIDE_THE_MOD 0x0");
    }
}
