package rawsmith.parser.check;

import rawsmith.parser.catalog.FileOutline;
import rawsmith.parser.problem.Place;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.workspace.GameVersion;
import rawsmith.parser.workspace.Mod;
import rawsmith.parser.workspace.RawFile;

/** What a {@link FileCheck} sees. It must not depend on the mod's other files. */
public record CheckedFile(RawFile file, FileOutline outline, Mod mod, GameVersion version) {
    public SyntaxTree tree() {
        return file.tree();
    }

    public Place place(Span span) {
        return new Place.Offsets(file.path(), span);
    }
}
