package rawsmith.parser.checks.tokens;

import java.nio.file.Path;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.WorkspaceEdit;

/** The game finds a file by its folder, the start of its name and the ending .txt, and says nothing of the others. */
public final class SkippedFileCheck implements FileCheck {
    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        FileType type = file.outline().type();
        FileType named = file.outline().typeByName();
        if (type == null || type.isModInfo() || file.tree().tokens().isEmpty()) {
            return;
        }
        RawFile raw = file.file();
        Place place = Place.of(
                file.outline().objectTokens().isEmpty()
                        ? file.tree().tokens().get(0)
                        : file.outline().objectTokens().get(0));
        if (named == null || named.order() != type.order()) {
            boolean setAside = named == null && FileNames.isSetAside(raw.name(), type);
            String name = setAside
                    ? raw.name().substring(raw.name().indexOf(type.prefix()))
                    : FileNames.corrected(raw.name(), type, named, "mod");
            report.accept(moved(
                            place,
                            "The game reads " + type.object() + " objects only from files whose names start with "
                                    + type.prefix()
                                    + (setAside
                                            ? ", so this one is switched off. To switch it on, rename it to "
                                            : ". Rename this one to ")
                                    + name + ".",
                            raw,
                            raw.path().resolveSibling(name),
                            name)
                    .atMost(setAside ? Severity.INFO : Severity.ERROR));
        } else if (!raw.name().endsWith(".txt") && raw.name().lastIndexOf('.') > 0) {
            String name = raw.name().substring(0, raw.name().lastIndexOf('.')) + ".txt";
            report.accept(moved(
                    place,
                    "The game reads only files whose names end in .txt, in lower case. Rename this one to " + name
                            + ".",
                    raw,
                    raw.path().resolveSibling(name),
                    name));
        } else if (file.mod().layout() != Mod.Layout.FLAT
                && !raw.relativePath()
                        .regionMatches(
                                true, 0, type.folder() + "/", 0, type.folder().length() + 1)) {
            report.accept(moved(
                    place,
                    "The game looks for this type of file in the mod's " + type.folder() + " folder. Move it there.",
                    raw,
                    file.mod().root().resolve(type.folder()).resolve(raw.name()),
                    type.folder() + "/" + raw.name()));
        } else if (!type.versions().contains(file.version())) {
            report.accept(Finding.warning(
                    place,
                    Codes.SKIPPED_FILE,
                    "The game reads " + type.prefix() + " files from version "
                            + type.versions().since() + " on, and this is checked as " + file.version()
                            + ". Choose another game version."));
        }
    }

    private static Finding moved(Place place, String message, RawFile file, Path target, String shown) {
        return Finding.error(place, Codes.SKIPPED_FILE, message)
                .withFix(workspace ->
                        new Fix.Edit("Rename the file to " + shown, WorkspaceEdit.EMPTY.withMove(file.path(), target)));
    }
}
