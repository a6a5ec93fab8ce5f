import org.jspecify.annotations.NullMarked;

/** Sheets, tiles and scenes, drawn by OpenGL or in software. It serves the app alone, and is no public API. */
@NullMarked
module rawsmith.render {
    requires static transitive org.jspecify;
    requires org.lwjgl;
    requires org.lwjgl.egl;
    requires org.lwjgl.glfw;
    requires org.lwjgl.opengl;

    exports rawsmith.render to
            rawsmith.app;
    exports rawsmith.render.gl to
            rawsmith.app;
    exports rawsmith.render.image to
            rawsmith.app;
    exports rawsmith.render.scene to
            rawsmith.app;
    exports rawsmith.render.software to
            rawsmith.app;
}
