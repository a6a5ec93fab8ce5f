package rawsmith.render.gl;

import java.nio.IntBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.MemoryUtil;
import rawsmith.render.RenderException;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.PaletteSwap;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.SceneLayer;

/**
 * Holds every image and palette in one array texture, used as flat memory: each is a run of texels from some address.
 * So one draw call can mix any number of sheets, and a sheet's sides are not bound by the largest texture.
 */
final class TexelStore {
    /** The side of a page, which every OpenGL 3.3 driver allows. quad.frag knows it too. */
    private static final int SIDE = 1024;

    private static final int PAGE = SIDE * SIDE;
    private static final int MOST_SPARE_PAGES = 16;

    private final int mostPages =
            Math.min(GL33C.glGetInteger(GL33C.GL_MAX_ARRAY_TEXTURE_LAYERS), Integer.MAX_VALUE / PAGE);
    private final Map<Object, Integer> addresses = new HashMap<>();
    private int texture;
    private int pages;
    private int used;
    private int generation;
    private long uploads;

    /** Makes room for and uploads what the scene needs. */
    void load(Scene scene) throws RenderException {
        Map<Object, IntBuffer> needed = contents(List.of(scene));
        Map<Object, IntBuffer> missing = new LinkedHashMap<>(needed);
        missing.keySet().removeAll(addresses.keySet());
        if (used + size(missing) > (long) pages * PAGE) {
            repack(needed);
        } else {
            missing.forEach(this::append);
        }
    }

    void retainOnly(Collection<Scene> scenes) throws RenderException {
        Map<Object, IntBuffer> kept = contents(scenes);
        kept.keySet().retainAll(addresses.keySet());
        if (kept.size() < addresses.size()) {
            repack(kept);
        }
    }

    void bind() {
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D_ARRAY, texture);
    }

    int address(PixelImage image) {
        return Objects.requireNonNull(addresses.get(image));
    }

    int address(PaletteSwap palette) {
        return addresses.getOrDefault(palette, 0);
    }

    /** Changes whenever addresses given out earlier stop being true. */
    int generation() {
        return generation;
    }

    long uploads() {
        return uploads;
    }

    long bytes() {
        return (long) pages * PAGE * Integer.BYTES;
    }

    private static Map<Object, IntBuffer> contents(Collection<Scene> scenes) {
        Map<Object, IntBuffer> contents = new LinkedHashMap<>();
        for (Scene scene : scenes) {
            for (SceneLayer layer : scene.layers()) {
                for (Quad quad : layer.quads()) {
                    PixelImage image = quad.sprite().image();
                    PaletteSwap palette = quad.sprite().palette();
                    if (!contents.containsKey(image)) {
                        contents.put(image, image.pixels());
                    }
                    if (palette.size() > 0 && !contents.containsKey(palette)) {
                        contents.put(palette, IntBuffer.wrap(palette.pairs()));
                    }
                }
            }
        }
        return contents;
    }

    private static long size(Map<Object, IntBuffer> contents) {
        return contents.values().stream()
                .mapToLong(texels -> (long) rows(texels.remaining()) * SIDE)
                .sum();
    }

    private static int rows(int texels) {
        return (texels + SIDE - 1) / SIDE;
    }

    /** Starts afresh with only these, and as much room again for what comes next. */
    private void repack(Map<Object, IntBuffer> contents) throws RenderException {
        long needed = (size(contents) + PAGE - 1) / PAGE;
        if (needed > mostPages) {
            throw new RenderException("the images do not fit in the graphics card's memory");
        }
        GL33C.glDeleteTextures(texture);
        texture = 0;
        addresses.clear();
        used = 0;
        generation++;
        pages = (int) Math.min(mostPages, needed + Math.min(needed, MOST_SPARE_PAGES));
        if (pages > 0) {
            texture = Textures.create(GL33C.GL_TEXTURE_2D_ARRAY);
            GL33C.glTexImage3D(
                    GL33C.GL_TEXTURE_2D_ARRAY,
                    0,
                    GL33C.GL_R32I,
                    SIDE,
                    SIDE,
                    pages,
                    0,
                    GL33C.GL_RED_INTEGER,
                    GL33C.GL_INT,
                    MemoryUtil.NULL);
            contents.forEach(this::append);
        }
    }

    private void append(Object key, IntBuffer texels) {
        addresses.put(key, used);
        uploads++;
        bind();
        int[] staging = new int[Math.min(PAGE, rows(texels.remaining()) * SIDE)];
        while (texels.hasRemaining()) {
            int count = Math.min(texels.remaining(), PAGE - used % PAGE);
            texels.get(staging, 0, count);
            GL33C.glTexSubImage3D(
                    GL33C.GL_TEXTURE_2D_ARRAY,
                    0,
                    0,
                    used % PAGE / SIDE,
                    used / PAGE,
                    SIDE,
                    rows(count),
                    1,
                    GL33C.GL_RED_INTEGER,
                    GL33C.GL_INT,
                    staging);
            used += rows(count) * SIDE;
        }
    }
}
