package rawsmith.parser.objects.scaffold;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.CreatedFile;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.source.text.Bundled;

/** Gathers additions to one mod, each to a different file. The caret goes to the first. */
public final class ModAdditions {
    private final Mod mod;
    private WorkspaceEdit change = WorkspaceEdit.EMPTY;

    ModAdditions(Mod mod) {
        this.mod = mod;
    }

    public static ModAdditions ofWritable(Mod mod) throws ScaffoldException {
        if (mod.game()) {
            throw new ScaffoldException(
                    mod.id() + " is part of the game and cannot be changed. Use a mod of your own.");
        }
        return new ModAdditions(mod);
    }

    /** The part of a file's name that says which mod it belongs to. */
    public static String stemOf(Mod mod) {
        String stem = NewNames.stem(mod.id());
        return stem.isEmpty() ? "mod" : stem;
    }

    public Path folder(String name) {
        return mod.layout() == Mod.Layout.FLAT ? mod.root() : mod.root().resolve(name);
    }

    /** The mod's file of that name. Letter case is ignored, as some file systems do. */
    @Nullable
    RawFile existing(FileType type, String stem) {
        String name = type.prefix() + stem + ".txt";
        for (RawFile file : mod.files()) {
            if (file.name().equalsIgnoreCase(name)) {
                return file;
            }
        }
        return null;
    }

    /**
     * Adds text to the end of the file of that name, which is made if need be.
     *
     * @param caretInText where the caret belongs, from the start of the text
     */
    public void append(FileType type, String stem, String text, int caretInText) {
        RawFile file = existing(type, stem);
        if (file != null) {
            append(file, type, text, caretInText);
            return;
        }
        String name = type.prefix() + stem;
        String heading = heading(type, name);
        Path path = folder(type.folder()).resolve(name + ".txt");
        change = change.withNewText(path, heading + text);
        point(path, heading.length() + caretInText);
    }

    void append(RawFile file, FileType type, String text, int caretInText) {
        String old = file.text();
        String gap = old.endsWith("\n\n") ? "" : old.endsWith("\n") ? "\n" : "\n\n";
        if (old.isBlank()) {
            gap = heading(type, file.name().replaceFirst("(?i)\\.txt$", ""));
        }
        change = change.withEdit(file.path(), TextEdit.insert(old.length(), gap + text));
        point(file.path(), old.length() + gap.length() + caretInText);
    }

    private static String heading(FileType type, String header) {
        return header + "\n\n[OBJECT:" + type.object() + "]\n\n";
    }

    void edit(Path file, TextEdit edit) {
        change = change.withEdit(file, edit);
        point(file, edit.span().start() + edit.replacement().length());
    }

    /** A one-tile picture to paint over, so that a new tile page has something to show. */
    void image(Path path) {
        change = change.withNewFile(CreatedFile.ofBytes(path, Bundled.bytes(ModAdditions.class, "placeholder.png")));
    }

    void point(Path file, int offset) {
        if (change.focus() == null) {
            change = change.withFocus(file, offset);
        }
    }

    public WorkspaceEdit change() {
        return change;
    }
}
