package rawsmith.parser.objects.scaffold;

import java.nio.file.Path;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.source.change.WorkspaceEdit;

/** Starts a mod for version 50 and later. */
public final class NewMod {
    private static final String INFO =
            """
            [ID:%s]
            [NUMERIC_VERSION:1]
            [DISPLAYED_VERSION:1.0]
            [EARLIEST_COMPATIBLE_NUMERIC_VERSION:1]
            [EARLIEST_COMPATIBLE_DISPLAYED_VERSION:1.0]
            [AUTHOR:%s]
            [NAME:%s]
            """;

    /** What the user types; {@link NewNames#stem} offers an ID for a name. The description may be empty. */
    public record Details(String id, String name, String author, String description) {}

    private NewMod() {}

    /** A folder named after the ID, inside the given one, with info.txt and the folders for raws and images. */
    public static WorkspaceEdit in(Path parent, Details details) throws ScaffoldException {
        String name = NewNames.argument("name", details.name());
        String id = NewNames.fileNamePart("ID", details.id());
        if (Mod.isReservedId(id)) {
            throw new ScaffoldException("The game skips a mod whose ID starts with \"vanilla\" or \"classic\".");
        }
        if (id.matches("(?i)(con|prn|aux|nul|com[1-9]|lpt[1-9])(\\..*)?")) {
            throw new ScaffoldException("Windows keeps the name " + id + " for a device, so no folder can have it.");
        }
        String author = NewNames.argument("author", details.author());
        String description = NewNames.optionalArgument("description", details.description());
        String text =
                INFO.formatted(id, author, name) + (description.isEmpty() ? "" : "[DESCRIPTION:" + description + "]\n");
        Path root = parent.resolve(id);
        Path info = root.resolve("info.txt");
        return WorkspaceEdit.EMPTY
                .withFolder(root.resolve("objects"))
                .withFolder(root.resolve("graphics").resolve("images"))
                .withNewText(info, text)
                .withFocus(info, 0);
    }
}
