package rawsmith.render.gl;

import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.MemoryUtil;
import rawsmith.render.scene.Area;

/** A texture to draw on, which grows as needed. Its first row is the top of the picture. */
final class Framebuffer {
    private final int id = GL33C.glGenFramebuffers();
    private int texture;
    private int width;
    private int height;

    void ensureSize(int wantedWidth, int wantedHeight) {
        if (wantedWidth > width || wantedHeight > height) {
            GL33C.glDeleteTextures(texture);
            width = Math.max(width, wantedWidth);
            height = Math.max(height, wantedHeight);
            texture = Textures.create(GL33C.GL_TEXTURE_2D);
            GL33C.glTexImage2D(
                    GL33C.GL_TEXTURE_2D,
                    0,
                    GL33C.GL_RGBA8,
                    width,
                    height,
                    0,
                    GL33C.GL_BGRA,
                    GL33C.GL_UNSIGNED_INT_8_8_8_8_REV,
                    MemoryUtil.NULL);
            attach(texture);
        }
    }

    /** Draws on a texture from now on; 0 for none. */
    void attach(int target) {
        bind();
        GL33C.glFramebufferTexture2D(GL33C.GL_FRAMEBUFFER, GL33C.GL_COLOR_ATTACHMENT0, GL33C.GL_TEXTURE_2D, target, 0);
    }

    void bind() {
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, id);
    }

    void bindTexture() {
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, texture);
    }

    /** Copies pixels to another framebuffer. An area whose top is below its bottom turns them upside down. */
    void copy(Area from, Framebuffer target, Area to) {
        GL33C.glBindFramebuffer(GL33C.GL_READ_FRAMEBUFFER, id);
        GL33C.glBindFramebuffer(GL33C.GL_DRAW_FRAMEBUFFER, target.id);
        GL33C.glBlitFramebuffer(
                from.left(),
                from.top(),
                from.right(),
                from.bottom(),
                to.left(),
                to.top(),
                to.right(),
                to.bottom(),
                GL33C.GL_COLOR_BUFFER_BIT,
                GL33C.GL_NEAREST);
    }

    /** Reads this framebuffer's corner into an area of a larger picture. */
    void read(int[] picture, int pictureWidth, Area area) {
        bind();
        GL33C.glPixelStorei(GL33C.GL_PACK_ROW_LENGTH, pictureWidth);
        GL33C.glPixelStorei(GL33C.GL_PACK_SKIP_PIXELS, area.left());
        GL33C.glPixelStorei(GL33C.GL_PACK_SKIP_ROWS, area.top());
        GL33C.glReadPixels(
                0, 0, area.width(), area.height(), GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, picture);
        GL33C.glPixelStorei(GL33C.GL_PACK_ROW_LENGTH, 0);
        GL33C.glPixelStorei(GL33C.GL_PACK_SKIP_PIXELS, 0);
        GL33C.glPixelStorei(GL33C.GL_PACK_SKIP_ROWS, 0);
    }

    void release() {
        attach(0);
        GL33C.glDeleteTextures(texture);
        texture = 0;
        width = 0;
        height = 0;
    }

    long bytes() {
        return (long) width * height * Integer.BYTES;
    }
}
