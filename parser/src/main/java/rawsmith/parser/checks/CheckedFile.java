package rawsmith.parser.checks;

import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.catalog.FileOutline;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

/** What a {@link FileCheck} sees. It must not depend on the mod's other files. */
public record CheckedFile(RawFile file, FileOutline outline, Mod mod, GameVersion version) {
    public SyntaxTree tree() {
        return file.tree();
    }

    public Place place(Span span) {
        return new Place.Offsets(file.path(), span);
    }
}
