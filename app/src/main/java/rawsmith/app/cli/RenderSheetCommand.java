package rawsmith.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rawsmith.app.drawing.scene.ImageFiles;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.render.scene.ColorScheme;
import rawsmith.render.scene.Scene;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Tint;
import rawsmith.render.scene.Transform;

/** {@code render sheet}: one tile of an image, as a PNG. */
final class RenderSheetCommand implements CliCommand {
    @Override
    public void declare(CommandSyntax syntax) {
        syntax.parameter("IMAGE", "A PNG or BMP sheet.")
                .requiredOption("--tile-size", "WxH", "The size of a tile in pixels, such as 32x32.")
                .requiredOption("--tile", "N", "Which tile: from 0, left to right, then top to bottom.")
                .option(
                        "--transform",
                        "T",
                        "none, flip-horizontal, flip-vertical, rotate-90-left, rotate-90-left-mirror,"
                                + " rotate-180, rotate-90-right or rotate-90-right-mirror.")
                .option("--color", "FG:BG:BRIGHT", "Draw the tile as a glyph in these colours, such as 7:0:1.")
                .option(
                        "--colors",
                        "colors.txt",
                        "Take the sixteen colours from this file instead of the v50 defaults.");
        RenderOptions.declare(syntax);
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        RenderOptions output = new RenderOptions(arguments);
        Matcher size = match(
                arguments,
                "--tile-size",
                "0*([1-9]\\d{0,8})[xX]0*([1-9]\\d{0,8})",
                "a width and a height, such as 32x32");
        int index = arguments.number("--tile", 0, Integer.MAX_VALUE, 0);
        Transform transform = arguments.choice("--transform", Transform.NONE);
        ColorScheme scheme = scheme(arguments, output);
        Tint tint = arguments.has("--color") ? glyphTint(arguments, scheme) : Tint.NONE;

        Path image = arguments.path("IMAGE");
        output.protect(image);
        Sheet sheet = new Sheet(ImageFiles.read(image), number(size, 1), number(size, 2));
        if (index >= sheet.tileCount()) {
            String has = sheet.tileCount() == 0 ? "holds no whole tile" : "holds tiles 0 to " + (sheet.tileCount() - 1);
            throw new CommandException(
                    "there is no tile " + index + ": a " + sheet.image() + " " + has + " of " + size.group());
        }
        output.write(Scene.of(sheet.tile(index).with(transform).with(tint)));
        return ExitStatus.OK;
    }

    private static Tint glyphTint(GivenArguments arguments, ColorScheme scheme) throws CommandException {
        Matcher color = match(
                arguments,
                "--color",
                "(\\d|1[0-5]):(\\d|1[0-5]):([01])",
                "two colours from 0 to 15 and a brightness of 0 or 1, such as 7:0:1");
        return scheme.glyph(number(color, 1), number(color, 2), number(color, 3));
    }

    private static ColorScheme scheme(GivenArguments arguments, RenderOptions output)
            throws CommandException, IOException {
        if (!arguments.has("--colors")) {
            return ColorScheme.V50;
        }
        Path file = arguments.path("--colors");
        output.protect(file);
        return ColorScheme.V50
                .overriddenBy(TextFiles.read(file).text())
                .orElseThrow(
                        () -> new CommandException(file + " sets no colours; it should have lines like [BLACK_R:0]"));
    }

    private static Matcher match(GivenArguments arguments, String option, String pattern, String expected)
            throws CommandException {
        Matcher matcher = Pattern.compile(pattern).matcher(arguments.text(option));
        if (!matcher.matches()) {
            throw new CommandException(option + " takes " + expected + ", not \"" + arguments.text(option) + '"');
        }
        return matcher;
    }

    private static int number(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }
}
