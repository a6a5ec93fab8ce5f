package rawsmith.parser.objects.scaffold;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.source.change.WorkspaceEdit;

/** Adds an object to a mod from a template, with whatever else it needs to appear in the game. */
public final class NewObject {
    private static final Pattern BLANK = Pattern.compile("\\$([A-Z]+)");

    /**
     * What the user chose.
     *
     * @param id the new object's ID; {@link NewNames#objectId} offers one for a name
     * @param name what players will read; not used by {@linkplain ObjectTemplate#isGraphics graphics}
     * @param openFile the file being edited, which gets the object if it is of the mod and of the right type
     */
    public record Request(ObjectTemplate template, String id, String name, @Nullable Path openFile) {}

    private final Workspace workspace;
    private final Catalog catalog;
    private final Mod mod;
    private final ModAdditions additions;
    private final @Nullable Path openFile;

    private NewObject(Workspace workspace, Catalog catalog, Mod mod, @Nullable Path openFile) throws ScaffoldException {
        this.workspace = workspace;
        this.catalog = catalog;
        this.mod = mod;
        this.additions = ModAdditions.ofWritable(mod);
        this.openFile = openFile;
    }

    /** The catalog and the mod must be those of the workspace. */
    public static WorkspaceEdit in(Workspace workspace, Catalog catalog, Mod mod, Request request)
            throws ScaffoldException {
        ObjectTemplate template = request.template();
        if (!ObjectTemplate.of(workspace.version()).contains(template)) {
            throw new ScaffoldException("This template needs version 50 or later of the game.");
        }
        NewObject maker = new NewObject(workspace, catalog, mod, request.openFile());
        String id = NewNames.argument("ID", request.id());
        switch (template) {
            case CREATURE_GRAPHICS -> maker.addCreatureGraphics(id);
            case TILE_PAGE -> maker.addTilePage(id);
            default -> maker.addNamed(template, id, NewNames.argument("name", request.name()));
        }
        return maker.additions.change();
    }

    private void addNamed(ObjectTemplate template, String id, String name) throws ScaffoldException {
        requireFree(template, id);
        String stem = NewNames.stem(name);
        String letter = stem.isEmpty() ? "x" : stem.substring(0, 1);
        add(template, Map.of("ID", id, "NAME", name, "PLURAL", NewNames.plural(name), "LETTER", letter));
        PermissionPlace permittingToken =
                template.permittingToken().isEmpty() ? null : PermissionPlace.in(workspace, catalog, mod);
        if (permittingToken != null) {
            permittingToken.addTo(additions, workspace, template.permittingToken(), id);
        }
    }

    private void addCreatureGraphics(String creature) throws ScaffoldException {
        if (!catalog.knows("CREATURE", creature)) {
            throw new ScaffoldException("There is no creature " + creature + ". Give the ID of the creature to draw.");
        }
        String page = creature;
        for (int number = 2; catalog.knows("TILE_PAGE", page); number++) {
            page = creature + "_" + number;
        }
        add(ObjectTemplate.CREATURE_GRAPHICS, Map.of("ID", creature, "PAGE", page));
        addTilePage(page);
    }

    private void addTilePage(String id) throws ScaffoldException {
        requireFree(ObjectTemplate.TILE_PAGE, id);
        String stem = NewNames.stem(id).isEmpty() ? "tiles" : NewNames.stem(id);
        String image = "images/" + stem + ".png";
        for (int number = 2; mod.images().keySet().stream().anyMatch(image::equalsIgnoreCase); number++) {
            image = "images/" + stem + "_" + number + ".png";
        }
        add(ObjectTemplate.TILE_PAGE, Map.of("ID", id, "IMAGE", image));
        additions.image(additions.folder("graphics").resolve(image));
    }

    private void requireFree(ObjectTemplate template, String id) throws ScaffoldException {
        String text = template.text();
        int opener = text.indexOf('[');
        String kind = text.substring(opener + 1, text.indexOf(':', opener));
        requireFree(catalog, template.fileType(), kind, id);
    }

    static void requireFree(Catalog catalog, FileType type, String kind, String id) throws ScaffoldException {
        // Items of different kinds share their IDs, as SELECT_ITEM shows; so do workshops and furnaces.
        String group = type.object();
        if (catalog.knows(Schema.get().kindsIn(group).contains(kind) ? group : kind, id)) {
            throw new ScaffoldException("The ID " + id + " is taken by another " + SignatureText.words(kind) + ".");
        }
    }

    private void add(ObjectTemplate template, Map<String, String> values) {
        String text = BLANK.matcher(template.text())
                .replaceAll(blank -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(blank.group(1)))));
        int caret = text.indexOf('[');
        RawFile open = openFileOf(template);
        if (open != null) {
            additions.append(open, template.fileType(), text, caret);
        } else {
            additions.append(template.fileType(), ModAdditions.stemOf(mod), text, caret);
        }
    }

    private @Nullable RawFile openFileOf(ObjectTemplate template) {
        for (RawFile file : mod.files()) {
            if (file.path().equals(openFile)
                    && template.fileType().equals(catalog.outline(file.path()).type())) {
                return file;
            }
        }
        return null;
    }
}
