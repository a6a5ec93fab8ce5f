package rawsmith.parser.objects.scaffold.art;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.parser.objects.graphics.sprite.Page;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.objects.scaffold.NewNames;
import rawsmith.parser.objects.scaffold.ScaffoldException;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Brings an image into a mod: copies it, writes its tile page, and writes the lines that give its cells to things. */
public final class SheetImport {
    /** A tile page to write, with the sizes of a cell and of the image in pixels. */
    public record NewPage(String id, int cellWidth, int cellHeight, int width, int height) {}

    /** Cells that the user has given to one state of something. */
    public record Given(SpriteOwner owner, SpriteState state, Cells cells) {}

    private final SpriteIndex sprites;
    private final Graphics graphics;
    private final Mod mod;
    private final Path image;

    public SheetImport(SpriteIndex sprites, Mod mod, Path image) {
        this.sprites = sprites;
        this.graphics = sprites.graphics();
        this.mod = mod;
        this.image = image;
    }

    /** The mod's tile page for the image, if it has one already. */
    public @Nullable Page existingPage() {
        return graphics.pages().stream()
                .filter(page -> isOwn(page.opener()) && page.hasGrid() && image.equals(graphics.imageOf(page)))
                .findFirst()
                .orElse(null);
    }

    /** An ID that no page has, from the image's name. Pages of all mods share their IDs, so it starts with the mod's. */
    public String suggestedId() {
        String name = NewNames.objectId(String.valueOf(image.getFileName()).replaceFirst("\\.[^.]*$", ""));
        String prefix = NewNames.objectId(mod.id());
        String wanted = name.startsWith(prefix) ? name : NewNames.objectId(prefix + "_" + name);
        String id = wanted.isEmpty() ? "SHEET" : wanted;
        for (int number = 2; graphics.meanings().catalog().knows(SharedDefinitions.PAGE, id); number++) {
            id = wanted + "_" + number;
        }
        return id;
    }

    /** The mod's own line for a state, or null. */
    public @Nullable SpriteRef lineOf(SpriteOwner owner, SpriteState state) {
        SpriteRef found = null;
        for (SpriteVariant variant : sprites.variantsOf(owner)) {
            if (variant instanceof SpriteVariant.Single single
                    && single.use().equals(state.use())
                    && isOwn(single.token())) {
                found = single.sprite();
            }
        }
        return found;
    }

    /** The page is not used if the image {@linkplain #existingPage has one}. */
    public ArtChange change(NewPage page, List<Given> given, ImageBytes images) throws ScaffoldException {
        ArtAdditions additions = new ArtAdditions(graphics, mod, images);
        List<String> notes = new ArrayList<>();
        Page existing = existingPage();
        if (existing != null && given.isEmpty()) {
            throw new ScaffoldException("This image has its tile page already. Click cells to give them to something.");
        }
        String opening = existing == null ? addPage(page, additions) : "";
        String id = existing == null ? page.id().strip() : existing.id();
        Map<SpriteOwner, List<Given>> byOwner = new LinkedHashMap<>();
        given.forEach(each ->
                byOwner.computeIfAbsent(each.owner(), key -> new ArrayList<>()).add(each));
        for (List<Given> same : byOwner.values()) {
            write(same, id, additions, notes);
        }
        String lines = given.isEmpty() ? "" : ArtChange.count(given.size(), "sprite line") + " will be written.";
        return new ArtChange(additions.finish(), (opening + " " + lines).strip(), notes);
    }

    private String addPage(NewPage page, ArtAdditions additions) throws ScaffoldException {
        String id = NewNames.argument("page's ID", page.id());
        if (additions.isTaken(SharedDefinitions.PAGE, id)) {
            throw new ScaffoldException("There is a tile page " + id + " already. Choose another ID.");
        }
        if (page.cellWidth() < 1
                || page.cellHeight() < 1
                || page.width() % page.cellWidth() != 0
                || page.height() % page.cellHeight() != 0) {
            throw new ScaffoldException("The image is " + page.width() + " by " + page.height()
                    + " pixels, which cells of that size do not fill exactly. The game would cut every sprite askew.");
        }
        String inMod = mod.images().entrySet().stream()
                .filter(entry -> entry.getValue().path().equals(image)
                        && entry.getKey().matches("(?!\\.\\./)[ -~&&[^\\[\\]:]]+"))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
        String path;
        try {
            path = inMod == null ? additions.copyImage(image, String.valueOf(image.getFileName()), true) : inMod;
        } catch (IOException unreadable) {
            throw new ScaffoldException("The image cannot be copied: " + unreadable.getMessage());
        }
        additions.addPage(
                id,
                path,
                "[TILE_DIM:" + page.cellWidth() + ":" + page.cellHeight() + "]",
                graphics.workspace().version().isBefore(GameVersion.V50)
                        ? "[PAGE_DIM:" + page.width() / page.cellWidth() + ":" + page.height() / page.cellHeight() + "]"
                        : "[PAGE_DIM_PIXELS:" + page.width() + ":" + page.height() + "]");
        return inMod == null
                ? "The image will be copied to " + path + ", as the tile page " + id + "."
                : "The image will become the tile page " + id + ".";
    }

    /** Changes the lines that the mod has, adds to the blocks that it has, and starts new blocks for the rest. */
    private void write(List<Given> given, String page, ArtAdditions additions, List<String> notes)
            throws ScaffoldException {
        SpriteOwner owner = given.get(0).owner();
        Map<String, List<Given>> byBlock = new LinkedHashMap<>(Map.of("", new ArrayList<>()));
        for (Given each : given) {
            SpriteRef old = lineOf(owner, each.state());
            if (old == null) {
                byBlock.computeIfAbsent(each.state().block(), key -> new ArrayList<>())
                        .add(each);
            } else {
                SyntaxTree tree = graphics.workspace().treeOf(old.token());
                Span span = new Span(
                        tree.fieldSpan(old.token(), old.pageField()).start(),
                        tree.fieldSpan(old.token(), old.lastField()).end());
                additions.edit(old.token().file(), new TextEdit(span, page + ":" + old.coordinates(each.cells())));
            }
            if (sprites.variantsOf(owner).stream()
                    .anyMatch(variant -> variant instanceof SpriteVariant.Layered
                            && variant.use().equals(each.state().use())
                            && isOwn(variant.token()))) {
                notes.add(owner.id() + " has a " + each.state().label()
                        + " layer set, which is drawn in place of this sprite.");
            }
        }
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, List<Given>> entry : byBlock.entrySet()) {
            String kind = entry.getKey();
            RawObject block = ownBlock(kind, owner);
            if (kind.isEmpty()) {
                entry.getValue().forEach(each -> text.append(each.state().line(page, each.cells()))
                        .append('\n'));
            } else if (block != null) {
                extend(block, entry.getValue(), page, additions);
            } else if (!kind.equals("TRAPCOMP_GRAPHICS")) {
                text.append('[').append(kind).append(':').append(owner.id()).append(']');
                text.append(plainLines(entry.getValue(), page))
                        .append(growthLines(entry.getValue(), page))
                        .append('\n');
            } else if (text.isEmpty()) {
                throw new ScaffoldException(
                        "Give " + owner.id() + " its TRAPCOMP_GRAPHICS too: the other lines stand under that one.");
            } else {
                text.append(plainLines(entry.getValue(), page).substring(1)).append('\n');
            }
        }
        if (!text.isEmpty()) {
            additions.addGraphics(additions.modStem(), text.toString());
        }
    }

    private @Nullable RawObject ownBlock(String kind, SpriteOwner owner) {
        return graphics.meanings().catalog().objects().stream()
                .filter(object -> object.kind().equals(kind) && isOwn(object.head()))
                .filter(object ->
                        object.head().field(object.head().fieldCount() - 1).equals(owner.id()))
                .findFirst()
                .orElse(null);
    }

    /** Plain lines go first, where no layer set or growth can own them. */
    private void extend(RawObject block, List<Given> given, String page, ArtAdditions additions) {
        Token last = block.tokens().get(block.tokens().size() - 1);
        String plain = plainLines(given, page);
        String growths = growthLines(given, page);
        if (!plain.isEmpty()) {
            additions.edit(last.file(), TextEdit.insert(after(block.head()), plain));
        }
        if (!growths.isEmpty()) {
            additions.edit(last.file(), TextEdit.insert(after(last), growths));
        }
    }

    /** The end of the token's line, so that a comment stays beside it, unless another token follows there. */
    private int after(Token token) {
        SyntaxTree tree = graphics.workspace().treeOf(token);
        int next = tree.indexOf(token) + 1;
        boolean shared = next < tree.tokens().size() && tree.line(tree.tokens().get(next)) == tree.line(token);
        return shared
                ? tree.span(token).end()
                : tree.lines().span(tree.line(token)).end();
    }

    private static String plainLines(List<Given> given, String page) {
        StringBuilder text = new StringBuilder();
        for (Given each : given) {
            if (each.state().growth().isEmpty()) {
                text.append("\n\t").append(each.state().line(page, each.cells()));
            }
        }
        return text.toString();
    }

    private static String growthLines(List<Given> given, String page) {
        Map<String, String> byGrowth = new LinkedHashMap<>();
        for (Given each : given) {
            if (!each.state().growth().isEmpty()) {
                byGrowth.merge(each.state().growth(), "\n\t\t" + each.state().line(page, each.cells()), String::concat);
            }
        }
        StringBuilder text = new StringBuilder();
        byGrowth.forEach((growth, lines) ->
                text.append("\n\t[GROWTH:").append(growth).append(']').append(lines));
        return text.toString();
    }

    private boolean isOwn(Token token) {
        return graphics.workspace().modOf(token).root().equals(mod.root());
    }
}
