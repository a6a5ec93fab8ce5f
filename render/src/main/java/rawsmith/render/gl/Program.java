package rawsmith.render.gl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.lwjgl.opengl.GL33C;
import rawsmith.render.RenderException;
import rawsmith.render.scene.Viewport;

/** A linked pair of shaders, NAME.vert and NAME.frag. It lives as long as its context. */
final class Program {
    private final int id = GL33C.glCreateProgram();

    Program(String name) throws RenderException {
        attach(GL33C.GL_VERTEX_SHADER, name + ".vert");
        attach(GL33C.GL_FRAGMENT_SHADER, name + ".frag");
        GL33C.glLinkProgram(id);
        if (GL33C.glGetProgrami(id, GL33C.GL_LINK_STATUS) == GL33C.GL_FALSE) {
            throw new RenderException("the driver cannot link the shaders: "
                    + GL33C.glGetProgramInfoLog(id).strip());
        }
    }

    void use(Viewport viewport) {
        GL33C.glUseProgram(id);
        set("frameSize", viewport.width(), viewport.height());
        set("origin", viewport.originX(), viewport.originY());
    }

    void set(String uniform, int value) {
        GL33C.glUniform1i(GL33C.glGetUniformLocation(id, uniform), value);
    }

    void set(String uniform, int x, int y) {
        GL33C.glUniform2i(GL33C.glGetUniformLocation(id, uniform), x, y);
    }

    private void attach(int kind, String file) throws RenderException {
        int shader = GL33C.glCreateShader(kind);
        GL33C.glShaderSource(shader, "#version 330 core\n", source("common.glsl"), source(file));
        GL33C.glCompileShader(shader);
        if (GL33C.glGetShaderi(shader, GL33C.GL_COMPILE_STATUS) == GL33C.GL_FALSE) {
            throw new RenderException("the driver cannot compile " + file + ": "
                    + GL33C.glGetShaderInfoLog(shader).strip());
        }
        GL33C.glAttachShader(id, shader);
        GL33C.glDeleteShader(shader);
    }

    private static String source(String file) throws RenderException {
        try (InputStream in = Objects.requireNonNull(Program.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new RenderException("the shader " + file + " cannot be read", e);
        }
    }
}
