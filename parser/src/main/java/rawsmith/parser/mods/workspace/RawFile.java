package rawsmith.parser.mods.workspace;

import java.nio.file.Path;
import rawsmith.parser.mods.settings.ModSettings;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.SyntaxTree;

/**
 * One text file of a mod, parsed.
 *
 * @param relativePath the path within the mod, with forward slashes
 * @param reported whether problems in this file are wanted; false for the game and for a lone file's neighbours
 */
public record RawFile(String relativePath, TextFile content, SyntaxTree tree, boolean reported) {
    /** Parses a file's content. The path is absolute and normalised, and identifies the file. */
    public static RawFile parse(Path path, String relativePath, TextFile content, boolean reported) {
        return new RawFile(relativePath, content, SyntaxTree.parse(path, content.text()), reported);
    }

    public Path path() {
        return tree.file();
    }

    public String name() {
        return relativePath.substring(relativePath.lastIndexOf('/') + 1);
    }

    /** Whether it is the mod's rawsmith.toml, which is kept among the raws so that it is edited and checked like them. */
    public boolean isSettings() {
        return relativePath.equalsIgnoreCase(ModSettings.FILE_NAME);
    }

    public String text() {
        return tree.text();
    }

    /** This file after an edit. Only the lines that differ are parsed again. */
    public RawFile withContent(TextFile newContent) {
        return new RawFile(relativePath, newContent, tree.reparse(newContent.text()), reported);
    }

    RawFile unreported() {
        return reported ? new RawFile(relativePath, content, tree, false) : this;
    }

    public RawFile withText(String newText) {
        return withContent(content.withText(newText));
    }
}
