package rawsmith.parser.objects.scaffold;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.ImagePath;
import rawsmith.parser.source.change.CreatedFile;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.Token;

/** Gives a file or folder of a mod another name, or copies a file under one, and keeps the raws in step. */
public final class FileRenaming {
    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
    private static final Set<String> IMAGE_TOKENS = Set.of("FILE", "LS_PALETTE_FILE");

    private FileRenaming() {}

    /**
     * Where a typed name leads. It may have folders before it, and keeps the file's extension if it has none.
     *
     * @throws ScaffoldException if some system, or the game, could not use the name
     */
    public static Path target(Mod mod, Path from, String typed) throws ScaffoldException {
        ModAdditions.ofWritable(mod);
        String name = NewNames.argument("name", typed).replace('\\', '/');
        for (String part : name.split("/", -1)) {
            if (part.isEmpty() || part.matches(".*[<>\"|?*].*")) {
                throw new ScaffoldException("A file's name cannot be empty or contain < > \" | ? or *.");
            } else if (WINDOWS_DEVICE.matcher(part).matches() || (part.matches(".*[. ]") && !part.equals(".."))) {
                throw new ScaffoldException("Windows does not allow the name \"" + part + "\".");
            }
        }
        List<Path> files = filesOf(mod);
        String oldName = String.valueOf(from.getFileName());
        String extension =
                files.contains(from) ? oldName.substring(stem(oldName).length()) : "";
        boolean hasExtension = name.matches("(?i).*\\.[a-z]{3,4}");
        Path to = from.resolveSibling(hasExtension ? name : name + extension).normalize();
        if (!to.startsWith(mod.root()) || to.equals(mod.root())) {
            throw new ScaffoldException("That would lie outside the mod.");
        } else if (to.toString().equals(from.toString())) {
            throw new ScaffoldException("Type another name.");
        } else if (to.startsWith(from) && !to.equals(from)) {
            throw new ScaffoldException("A folder cannot go inside itself.");
        }
        for (Path other : files) {
            if (!other.startsWith(from) && startsWithInAnyCase(other, to)) {
                throw taken(mod, to);
            }
        }
        return to;
    }

    /** The move, with the header if that was the file's name, and every token that names a moved image. */
    public static WorkspaceEdit rename(Mod mod, Path from, Path to) {
        WorkspaceEdit edit = WorkspaceEdit.EMPTY.withMove(from, to);
        Path graphics = new ModAdditions(mod).folder("graphics");
        for (RawFile file : mod.files()) {
            List<TextEdit> edits = new ArrayList<>();
            Span header = file.path().equals(from) ? header(file) : null;
            if (header != null && header.of(file.text()).equalsIgnoreCase(stem(file.name()))) {
                edits.add(new TextEdit(header, stem(String.valueOf(to.getFileName()))));
            }
            for (Token token : tokensNaming(from, file, mod)) {
                Path image = edit.pathAfter(requireNonNull(ImagePath.fileOf(ExpandedToken.of(token), mod)));
                // The paths are right again once the graphics folder has its name back.
                if (!from.equals(graphics)) {
                    edits.add(new TextEdit(file.tree().fieldSpan(token, 1), slashed(graphics.relativize(image))));
                }
            }
            edits.removeIf(each -> each.span().of(file.text()).equals(each.replacement()));
            if (!edits.isEmpty()) {
                edit = edit.withEdit(file.path(), edits.toArray(TextEdit[]::new));
            }
        }
        return edit;
    }

    /** Refuses the name of the file itself in other letter case, which is one file on Windows. */
    public static Path targetOfCopy(Mod mod, Path from, String typed) throws ScaffoldException {
        Path to = target(mod, from, typed);
        if (startsWithInAnyCase(from, to)) {
            throw taken(mod, to);
        }
        return to;
    }

    /** A copy of the present text, in the same encoding and line ends, with its own name as the header. */
    public static WorkspaceEdit duplicate(RawFile file, Path to) {
        Span header = header(file);
        String text = header == null
                ? file.text()
                : TextEdit.apply(file.text(), List.of(new TextEdit(header, stem(String.valueOf(to.getFileName())))));
        return WorkspaceEdit.EMPTY
                .withNewFile(CreatedFile.ofText(to, file.content().withText(text)))
                .withFocus(to, 0);
    }

    /** The mod's tokens that name the image at this path, or one below it. */
    public static List<Token> tokensNaming(Path path, Mod mod) {
        return mod.files().stream()
                .filter(file -> !file.path().startsWith(path))
                .flatMap(file -> tokensNaming(path, file, mod).stream())
                .toList();
    }

    /** A name without its extension. */
    public static String stem(String name) {
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private static List<Token> tokensNaming(Path path, RawFile file, Mod mod) {
        List<Token> naming = new ArrayList<>();
        for (Token token : file.tree().tokens()) {
            ImageInfo image = IMAGE_TOKENS.contains(token.name())
                    ? ImagePath.of(ExpandedToken.of(token), mod).image()
                    : null;
            if (image != null
                    && image.status() != ImageInfo.Status.OUTSIDE_THE_MOD
                    && image.path().startsWith(path)) {
                naming.add(token);
            }
        }
        return naming;
    }

    /** Without the space around it; null if the file has none, or has tokens in its place. */
    private static @Nullable Span header(RawFile file) {
        Span line = file.tree().header();
        if (line == null || file.isSettings() || line.of(file.text()).contains("[")) {
            return null;
        }
        String text = line.of(file.text());
        int start = line.start() + text.indexOf(text.strip());
        return new Span(start, start + text.strip().length());
    }

    private static List<Path> filesOf(Mod mod) {
        return Stream.concat(
                        mod.files().stream().map(RawFile::path),
                        mod.images().values().stream().map(ImageInfo::path))
                .toList();
    }

    private static boolean startsWithInAnyCase(Path path, Path start) {
        return (slashed(path) + "/")
                .toLowerCase(Locale.ROOT)
                .startsWith((slashed(start) + "/").toLowerCase(Locale.ROOT));
    }

    private static ScaffoldException taken(Mod mod, Path path) {
        return new ScaffoldException(
                mod.id() + " already has " + slashed(mod.root().relativize(path)) + ".");
    }

    private static String slashed(Path path) {
        return path.toString().replace('\\', '/');
    }
}
