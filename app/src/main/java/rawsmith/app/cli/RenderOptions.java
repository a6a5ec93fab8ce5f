package rawsmith.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import rawsmith.app.base.store.UserFolders;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.render.RenderException;
import rawsmith.render.Renderer;
import rawsmith.render.gl.GlRenderer;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Viewport;
import rawsmith.render.software.SoftwareRenderer;

/** The options that every {@code render} command has, and the drawing and writing that they steer. */
final class RenderOptions {
    private enum Choice {
        GL,
        SOFTWARE
    }

    private final int scale;
    private final Choice renderer;
    private final OutFile out;

    /** Reads the options, so that a mistake in them is reported before any slow work. */
    RenderOptions(GivenArguments arguments) throws CommandException {
        scale = arguments.number("--scale", 1, PixelImage.MAX_SIDE, 1);
        // Both give the same pixels, and for one picture a context takes longer to make than it saves.
        renderer = arguments.choice("--renderer", Choice.SOFTWARE);
        if (OutFile.isStandardOutput(arguments)) {
            throw new CommandException("--out needs a file's name: a picture is not written to standard output");
        }
        out = new OutFile(arguments);
    }

    static void declare(CommandSyntax syntax) {
        syntax.option("--scale", "N", "Make each pixel N pixels wide. Default: 1.")
                .option(
                        "--renderer",
                        "gl|software",
                        "What draws the picture; both give the same pixels. Default: software.")
                .requiredOption("--out", "PNG", "The file to write.");
    }

    /** Refuses to write the picture over a file that it is made from. */
    void protect(Path input) throws CommandException, IOException {
        out.protect(input, "a source of the picture");
    }

    void protect(Workspace workspace) throws CommandException, IOException {
        out.protect(workspace);
    }

    void write(Scene scene) throws CommandException, IOException {
        try {
            Viewport viewport = Renderer.wholeOf(scene, scale);
            try (Renderer opened =
                    renderer == Choice.GL ? GlRenderer.open(UserFolders.cache()) : new SoftwareRenderer()) {
                out.write(Images.toPng(opened.render(scene, viewport)));
            }
        } catch (RenderException e) {
            throw new CommandException(String.valueOf(e.getMessage()), e);
        }
    }
}
