package rawsmith.render.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL33C;
import rawsmith.render.Pictures;
import rawsmith.render.RenderException;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Backdrop;
import rawsmith.render.scene.PaletteSwap;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.SceneLayer;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Sprite;
import rawsmith.render.scene.TileLayer;
import rawsmith.render.scene.Tint;
import rawsmith.render.scene.Transform;
import rawsmith.render.scene.Viewport;
import rawsmith.render.scene.Zoom;
import rawsmith.render.software.SoftwareRenderer;

class GlRendererTest {
    private static final Path CACHE = Path.of(System.getProperty("rawsmith.home", "target"), "cache");

    private final Random random = new Random(5);
    private final List<Sheet> sheets =
            List.of(new Sheet(Pictures.noise(128, 96, 1), 32, 32), new Sheet(Pictures.noise(50, 36, 2), 10, 12));
    private GlRenderer gl;

    @BeforeEach
    void open() throws RenderException {
        try {
            gl = GlRenderer.open(CACHE);
        } catch (RenderException e) {
            if (Boolean.getBoolean("rawsmith.requireGl")) {
                throw e;
            }
            abort(e.getMessage());
        }
    }

    @AfterEach
    void close() {
        if (gl != null) {
            gl.close();
        }
    }

    @Test
    void drawsRandomScenesExactlyAsTheSoftwareRendererDoes() throws RenderException {
        for (int trial = 0; trial < 150; trial++) {
            List<SceneLayer> layers = new ArrayList<>();
            for (int i = random.nextInt(12); i > 0; i--) {
                layers.add(random.nextInt(4) == 0 ? anyTiles(5, 4, 1 + random.nextInt(40)) : anyQuad());
            }
            Backdrop backdrop = random.nextBoolean()
                    ? Backdrop.CLEAR
                    : new Backdrop(random.nextInt(), random.nextInt(), random.nextInt(), 1 + random.nextInt(9));
            Zoom zoom = new Zoom(1 + random.nextInt(7), 1 + random.nextInt(4));
            assertLikeSoftware(
                    new Scene(1 + random.nextInt(120), 1 + random.nextInt(120), layers),
                    new Viewport(1 + random.nextInt(200), 1 + random.nextInt(200), offset(), offset(), zoom, backdrop));
        }
    }

    @Test
    void aFullMapTakesOneCallALayerAndOneUploadAChangedCell() throws RenderException {
        List<SceneLayer> layers = new ArrayList<>(
                Stream.generate(() -> anyTiles(60, 38, 32)).limit(8).toList());
        Viewport half = new Viewport(960, 608, 0, 0, new Zoom(1, 2), Backdrop.CLEAR);
        gl.render(new Scene(1920, 1216, layers), half);
        GlCounters first = gl.counters();
        assertThat(first.drawCalls()).isEqualTo(8);
        assertThat(first.quadsUploaded()).isEqualTo(60 * 38 * 8);

        TileLayer top = (TileLayer) layers.get(7);
        Sprite other = sheets.get(1).tile(3).with(Tint.glyph(1, 2));
        layers.set(
                7, top.withAll((column, row) -> column == 31 && row == 20 ? other : spriteAt(top, row * 60 + column)));
        assertLikeSoftware(new Scene(1920, 1216, layers), half);
        assertThat(gl.counters())
                .isEqualTo(new GlCounters(16, first.quadsUploaded() + 1, first.imagesUploaded(), first.textureBytes()));
    }

    @Test
    void drawsASheetWiderThanTheLargestTexture() throws RenderException {
        int width = GL33C.glGetInteger(GL33C.GL_MAX_TEXTURE_SIZE) + 500;
        Scene scene = Scene.of(Sprite.of(Pictures.noise(width, 140, 3), width - 5000, 0, 5000, 140));
        assertLikeSoftware(scene, Viewport.whole(scene, 1));
    }

    @Test
    void keepsTileLayersRightWhenTheirSheetsMove() throws RenderException {
        Scene map = new Scene(64, 64, List.of(anyTiles(4, 4, 16)));
        assertLikeSoftware(map, Viewport.whole(map, 1));
        Pictures.whole(gl, Scene.of(Sprite.of(Pictures.noise(1500, 1500, 4), 0, 0, 8, 8)));
        assertLikeSoftware(map, Viewport.whole(map, 1));
    }

    @Test
    void freesTheTexturesOfScenesThatAreGone() throws RenderException {
        Scene kept = Scene.of(sheets.get(0).tile(0));
        Pictures.whole(gl, kept);
        gl.retainOnly(List.of(kept));
        long before = gl.counters().textureBytes();
        for (int i = 0; i < 200; i++) {
            Pictures.whole(gl, Scene.of(Sprite.of(PixelImage.wrap(256, 256, new int[256 * 256]), 0, 0, 4, 4)));
        }
        assertThat(gl.counters().textureBytes()).isLessThan(2 * before);

        Pictures.whole(gl, kept);
        gl.retainOnly(List.of(kept));
        assertThat(gl.counters().textureBytes()).isEqualTo(before);
        gl.retainOnly(List.of());
        assertThat(gl.counters().textureBytes()).isZero();
    }

    @Test
    void drawsIntoABorrowedTextureEitherWayUp() throws RenderException {
        Scene scene = Scene.of(Sprite.of(Pictures.of("AB/CD")));
        int texture = Textures.create(GL33C.GL_TEXTURE_2D);
        int[] pixels = new int[4];
        GL33C.glTexImage2D(
                GL33C.GL_TEXTURE_2D, 0, GL33C.GL_RGBA8, 2, 2, 0, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, pixels);
        for (boolean bottomFirst : List.of(false, true)) {
            gl.renderInto(texture, bottomFirst, scene, Viewport.whole(scene, 1));
            GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, texture);
            GL33C.glGetTexImage(GL33C.GL_TEXTURE_2D, 0, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
            assertThat(Pictures.letters(PixelImage.wrap(2, 2, pixels))).isEqualTo(bottomFirst ? "CD/AB" : "AB/CD");
        }
    }

    @Test
    void unpacksItsLibrariesIntoTheCacheOrNotAtAll(@TempDir Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(CACHE)) {
            assertThat(files).anyMatch(file -> file.getFileName().toString().contains("lwjgl_opengl"));
        }
        Path notAFolder = Files.createFile(folder.resolve("cache"));
        assertThatThrownBy(() -> GlRenderer.open(notAFolder))
                .hasMessageStartingWith("OpenGL cannot start: its libraries cannot be unpacked");
    }

    private static Sprite spriteAt(TileLayer layer, int index) {
        Quad quad = layer.quad(index);
        return quad == null ? null : quad.sprite();
    }

    private void assertLikeSoftware(Scene scene, Viewport viewport) throws RenderException {
        int[] expected = Pictures.pixels(new SoftwareRenderer().render(scene, viewport));
        assertThat(Arrays.mismatch(Pictures.pixels(gl.render(scene, viewport)), expected))
                .as("the first pixel that differs in %s", viewport)
                .isEqualTo(-1);
    }

    private int offset() {
        return random.nextInt(100) - 50;
    }

    private Quad anyQuad() {
        return new Quad(anySprite(), offset(), offset(), 1 + random.nextInt(90), 1 + random.nextInt(90));
    }

    private TileLayer anyTiles(int columns, int rows, int side) {
        return new TileLayer(columns, rows, side, side)
                .withAll((column, row) -> random.nextInt(5) == 0 ? null : anySprite());
    }

    private Sprite anySprite() {
        Sheet sheet = sheets.get(random.nextInt(sheets.size()));
        List<Tint> tints = List.of(
                Tint.NONE, Tint.KEYED, Tint.multiply(random.nextInt()), Tint.glyph(random.nextInt(), random.nextInt()));
        // A sheet's own rows make a palette that some of its pixels match.
        PaletteSwap palette = random.nextInt(8) > 0
                ? PaletteSwap.NONE
                : PaletteSwap.ofRows(sheet.image(), random.nextInt(3), 5).and(PaletteSwap.ofRows(sheet.image(), 5, 0));
        return sheet.tile(random.nextInt(sheet.tileCount()))
                .with(List.of(Transform.values()).get(random.nextInt(8)))
                .with(tints.get(random.nextInt(tints.size())))
                .with(palette);
    }
}
