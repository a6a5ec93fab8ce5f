package rawsmith.app.drawing.present;

/**
 * What is drawing the previews.
 *
 * @param renderer the driver's own name and version, for OpenGL
 */
public record RenderStatus(RenderPath path, String renderer) {}
