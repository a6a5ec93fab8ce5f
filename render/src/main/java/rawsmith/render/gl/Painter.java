package rawsmith.render.gl;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.lwjgl.opengl.GL33C;
import rawsmith.render.RenderException;
import rawsmith.render.scene.Area;
import rawsmith.render.scene.Backdrop;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.SceneLayer;
import rawsmith.render.scene.TileLayer;
import rawsmith.render.scene.Viewport;

/** Paints a scene into a framebuffer, and owns everything on the graphics card that this takes. */
final class Painter {
    private final Program quads;
    private final Program checker;
    private final int noVertices = GL33C.glGenVertexArrays();
    private final TexelStore store = new TexelStore();
    private final Framebuffer frame = new Framebuffer();
    private final Framebuffer below = new Framebuffer();
    private final QuadBuffer freeQuads = new QuadBuffer(store);
    private final Map<Object, QuadBuffer> tileLayers = new HashMap<>();
    private long drawCalls;
    private long quadsUploaded;

    Painter() throws RenderException {
        quads = new Program("quad");
        checker = new Program("checker");
        GL33C.glDisable(GL33C.GL_DITHER);
    }

    /** Gives the framebuffer whose corner now holds the picture. */
    Framebuffer paint(Scene scene, Viewport viewport) throws RenderException {
        store.load(scene);
        below.ensureSize(viewport.width(), viewport.height());
        frame.ensureSize(viewport.width(), viewport.height());
        frame.bind();
        GL33C.glViewport(0, 0, viewport.width(), viewport.height());
        paintBackdrop(viewport, viewport.cover(scene));

        quads.use(viewport);
        quads.set("sceneSize", scene.width(), scene.height());
        quads.set("zoom", viewport.zoom().screen(), viewport.zoom().scene());
        quads.set("below", 1);
        quads.set("store", 0);
        GL33C.glActiveTexture(GL33C.GL_TEXTURE1);
        below.bindTexture();
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0);
        store.bind();
        Batch.of(scene, viewport).forEach(this::paint);
        return frame;
    }

    void retainOnly(Collection<Scene> scenes) throws RenderException {
        Set<Object> lineages = new HashSet<>();
        for (Scene scene : scenes) {
            for (SceneLayer layer : scene.layers()) {
                if (layer instanceof TileLayer tiles) {
                    lineages.add(tiles.lineage());
                }
            }
        }
        tileLayers.forEach((lineage, buffer) -> {
            if (!lineages.contains(lineage)) {
                buffer.delete();
            }
        });
        tileLayers.keySet().retainAll(lineages);
        freeQuads.forget();
        store.retainOnly(scenes);
        frame.release();
        below.release();
    }

    GlCounters counters() {
        return new GlCounters(drawCalls, quadsUploaded, store.uploads(), store.bytes() + frame.bytes() + below.bytes());
    }

    private void paint(Batch batch) {
        Object lineage = batch.lineage();
        QuadBuffer buffer =
                lineage == null ? freeQuads : tileLayers.computeIfAbsent(lineage, key -> new QuadBuffer(store));
        quadsUploaded += buffer.update(batch.quads());
        frame.copy(batch.area(), below, batch.area());
        frame.bind();
        buffer.draw();
        drawCalls++;
    }

    private void paintBackdrop(Viewport viewport, Area area) {
        Backdrop backdrop = viewport.backdrop();
        int surround = backdrop.surround();
        GL33C.glEnable(GL33C.GL_SCISSOR_TEST);
        GL33C.glScissor(0, 0, viewport.width(), viewport.height());
        GL33C.glClearColor(level(surround, 16), level(surround, 8), level(surround, 0), level(surround, 24));
        GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT);
        if (backdrop.even() != surround || backdrop.odd() != surround) {
            checker.use(viewport);
            checker.set("colors", backdrop.even(), backdrop.odd());
            checker.set("square", backdrop.square(), backdrop.square());
            GL33C.glScissor(area.left(), area.top(), area.width(), area.height());
            GL33C.glBindVertexArray(noVertices);
            GL33C.glDrawArrays(GL33C.GL_TRIANGLES, 0, 3);
        }
        GL33C.glDisable(GL33C.GL_SCISSOR_TEST);
    }

    private static float level(int argb, int shift) {
        return ((argb >> shift) & 0xFF) / 255f;
    }
}
