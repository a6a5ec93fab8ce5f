package rawsmith.render.gl;

/**
 * What an OpenGL renderer has done since it was opened.
 *
 * @param drawCalls calls that drew layers; the checkerboard is not counted
 * @param quadsUploaded cells and free quads sent to the graphics card
 * @param imagesUploaded images and palettes sent to the graphics card
 * @param textureBytes the size of the textures held now
 */
public record GlCounters(long drawCalls, long quadsUploaded, long imagesUploaded, long textureBytes) {}
