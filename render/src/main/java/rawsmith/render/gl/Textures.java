package rawsmith.render.gl;

import org.lwjgl.opengl.GL33C;

/** Makes textures the one way they are used here: unfiltered, with no mipmaps. */
final class Textures {
    private Textures() {}

    /** A new texture, left bound. */
    static int create(int target) {
        int texture = GL33C.glGenTextures();
        GL33C.glBindTexture(target, texture);
        GL33C.glTexParameteri(target, GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_NEAREST);
        GL33C.glTexParameteri(target, GL33C.GL_TEXTURE_MAG_FILTER, GL33C.GL_NEAREST);
        return texture;
    }
}
