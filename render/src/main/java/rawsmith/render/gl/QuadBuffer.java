package rawsmith.render.gl;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;
import rawsmith.render.scene.Corner;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Sprite;

/** Quads on the graphics card, drawn by one instanced call. It uploads only those that changed. */
final class QuadBuffer {
    private static final int ATTRIBUTES = 3;
    private static final int INTS = 4 * ATTRIBUTES;
    private static final int BYTES = INTS * Integer.BYTES;

    // The flags that quad.frag reads.
    private static final int SWAPS_AXES = 1;
    private static final int MIRRORS_U = 2;
    private static final int MIRRORS_V = 4;
    private static final int OPAQUE = 8;
    private static final int KEYED = 16;
    private static final int PALETTE_SIZE_SHIFT = 8;

    private final int vertexArray = GL33C.glGenVertexArrays();
    private final int buffer = GL33C.glGenBuffers();
    private final TexelStore store;
    private List<? extends @Nullable Quad> uploaded = List.of();
    private int generation;

    QuadBuffer(TexelStore store) {
        this.store = store;
        GL33C.glBindVertexArray(vertexArray);
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        for (int i = 0; i < ATTRIBUTES; i++) {
            GL33C.glEnableVertexAttribArray(i);
            GL33C.glVertexAttribIPointer(i, 4, GL33C.GL_INT, BYTES, 4L * Integer.BYTES * i);
            GL33C.glVertexAttribDivisor(i, 1);
        }
    }

    /** Makes the buffer hold these quads, null for an empty cell, and gives the number that had to be uploaded. */
    int update(List<? extends @Nullable Quad> quads) {
        GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
        int sent = 0;
        if (quads.size() != uploaded.size() || generation != store.generation()) {
            GL33C.glBufferData(GL33C.GL_ARRAY_BUFFER, encode(quads), GL33C.GL_DYNAMIC_DRAW);
            sent = quads.size();
        } else {
            int start = 0;
            for (int end = 0; end <= quads.size(); end++) {
                if (end == quads.size() || Objects.equals(quads.get(end), uploaded.get(end))) {
                    if (start < end) {
                        GL33C.glBufferSubData(
                                GL33C.GL_ARRAY_BUFFER, (long) start * BYTES, encode(quads.subList(start, end)));
                        sent += end - start;
                    }
                    start = end + 1;
                }
            }
        }
        uploaded = quads;
        generation = store.generation();
        return sent;
    }

    void draw() {
        GL33C.glBindVertexArray(vertexArray);
        GL33C.glDrawArraysInstanced(GL33C.GL_TRIANGLES, 0, Corner.VERTICES.size(), uploaded.size());
    }

    /** Lets go of the quads, and so of their images. */
    void forget() {
        uploaded = List.of();
    }

    void delete() {
        GL33C.glDeleteVertexArrays(vertexArray);
        GL33C.glDeleteBuffers(buffer);
    }

    /** An empty cell stays all zeros: a quad of no size. */
    private int[] encode(List<? extends @Nullable Quad> quads) {
        int[] data = new int[quads.size() * INTS];
        for (int i = 0; i < quads.size(); i++) {
            Quad quad = quads.get(i);
            if (quad != null) {
                System.arraycopy(encode(quad), 0, data, i * INTS, INTS);
            }
        }
        return data;
    }

    private int[] encode(Quad quad) {
        Sprite sprite = quad.sprite();
        int stride = sprite.image().width();
        int first = store.address(sprite.image()) + sprite.top() * stride + sprite.left();
        int flags = (sprite.transform().swapsAxes() ? SWAPS_AXES : 0)
                | (sprite.transform().mirrorsU() ? MIRRORS_U : 0)
                | (sprite.transform().mirrorsV() ? MIRRORS_V : 0)
                | (sprite.tint().opaque() ? OPAQUE : 0)
                | (sprite.tint().keyed() ? KEYED : 0)
                | sprite.palette().size() << PALETTE_SIZE_SHIFT;
        return new int[] {
            quad.x(),
            quad.y(),
            quad.width(),
            quad.height(),
            first,
            stride,
            sprite.sourceWidth(),
            sprite.sourceHeight(),
            flags,
            sprite.tint().foreground(),
            sprite.tint().background(),
            store.address(sprite.palette())
        };
    }
}
