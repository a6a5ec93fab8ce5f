package rawsmith.parser.objects.graphics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.FileOutline;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.sprite.PaletteImage;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Every variant of a workspace, by what it is a picture of. Immutable. */
public final class SpriteIndex {
    /** A variant to show for a caret, and the token that the caret is on or after. */
    public record Focus(SpriteVariant variant, @Nullable Token token) {}

    private final Graphics graphics;
    private final Map<Block, VariantReader.Found> byBlock = new HashMap<>();
    private final Map<SpriteOwner, List<SpriteVariant>> byOwner = new LinkedHashMap<>();

    private SpriteIndex(Graphics graphics, @Nullable SpriteIndex earlier) {
        this.graphics = graphics;
        Map<SpriteOwner, List<WorkshopCell>> buildings = new LinkedHashMap<>();

        for (Block block : graphics.blocks()) {
            VariantReader.Found known = earlier == null ? null : earlier.byBlock.get(block);
            VariantReader.Found found = known == null ? VariantReader.read(block) : known;
            byBlock.put(block, found);
            found.variants().forEach(variant -> listOf(byOwner, variant.owner()).add(variant));
            found.cells().forEach(cell -> listOf(buildings, cell.building()).add(cell));
        }
        buildings.forEach((owner, cells) -> listOf(byOwner, owner).addAll(0, WorkshopCell.assemble(owner, cells)));
    }

    /** Blocks that an earlier version had too are not read again. */
    public static SpriteIndex of(Meanings meanings, @Nullable SpriteIndex earlier) {
        return earlier != null && earlier.graphics.meanings().equals(meanings)
                ? earlier
                : new SpriteIndex(Graphics.of(meanings), earlier);
    }

    private static <T> List<T> listOf(Map<SpriteOwner, List<T>> lists, SpriteOwner owner) {
        return lists.computeIfAbsent(owner, unused -> new ArrayList<>());
    }

    public Graphics graphics() {
        return graphics;
    }

    /** Everything that has a variant. */
    public Set<SpriteOwner> owners() {
        return Collections.unmodifiableSet(byOwner.keySet());
    }

    /** In load order, but for a building its stages first. */
    public List<SpriteVariant> variantsOf(SpriteOwner owner) {
        return Collections.unmodifiableList(byOwner.getOrDefault(owner, List.of()));
    }

    /** Whether no mod has a hand in it. */
    public boolean isOfGame(SpriteVariant variant) {
        return variant instanceof SpriteVariant.Stage stage
                ? stage.cells().stream().allMatch(cell -> isOfGame(cell.sprite().token()))
                : isOfGame(variant.token());
    }

    private boolean isOfGame(Token token) {
        return graphics.workspace().modOf(token).game();
    }

    public VariantChooser chooser(SpriteOwner owner) {
        return new VariantChooser(graphics.workspace()::modOf, variantsOf(owner));
    }

    /**
     * What to show for a caret: the variant that its line belongs to, else the nearest of its block, else the usual variant
     * of the object that it is in. In a template it is a layer set that uses it. Null if there is nothing.
     */
    public @Nullable Focus at(Path file, int offset) {
        return at(file, offset, null);
    }

    /** As {@link #at(Path, int)}, but in a template it stays with the variant shown before, if that uses the template. */
    public @Nullable Focus at(Path file, int offset, @Nullable SpriteVariant before) {
        RawObject object = graphics.meanings().catalog().objectAt(file, offset);
        if (object == null) {
            return atFirstObject(file);
        }
        VariantReader.Found found = byBlock.get(object.blocks().get(0));
        if (found == null) {
            SpriteVariant usual = chooser(ownerOf(object)).usual();
            return usual == null ? null : new Focus(usual, null);
        }
        SyntaxTree tree = graphics.workspace().treeOf(object.head());
        SpriteRef sprite = graphics.spriteAt(file, offset);
        Token token = sprite == null ? tokenNear(tree, offset) : sprite.token();
        SpriteVariant variant =
                object.kind().equals(SharedDefinitions.TEMPLATE) ? userOf(object, before) : nearest(found, token, tree);
        return variant == null ? null : new Focus(variant, token);
    }

    /** For a caret in a PALETTE: a sprite that it recolours, of the last mod that has one. Null elsewhere. */
    public @Nullable Focus inPalette(Path file, int offset) {
        RawObject palette = graphics.meanings().catalog().objectAt(file, offset);
        if (palette == null || !palette.kind().equals(SharedDefinitions.PALETTE)) {
            return null;
        }
        SpriteVariant user = null;
        for (SpriteOwner owner : owners()) {
            for (SpriteVariant variant : variantsOf(owner)) {
                boolean uses = variant instanceof SpriteVariant.Layered set
                        ? set.names("USE_PALETTE", palette.id())
                        : palette.id().equals(PaletteImage.STANDARD)
                                && owner.kind().startsWith("ITEM_");
                if (uses && (user == null || loadRank(variant) > loadRank(user))) {
                    user = variant;
                }
            }
        }
        return user == null
                ? null
                : new Focus(user, tokenNear(graphics.workspace().treeOf(palette.head()), offset));
    }

    private int loadRank(SpriteVariant variant) {
        Path root = graphics.workspace().modOf(variant.token()).root();
        return graphics.workspace().mods().stream().map(Mod::root).toList().indexOf(root);
    }

    /** A file that has just been opened has its caret on the header. */
    private @Nullable Focus atFirstObject(Path file) {
        if (graphics.workspace().file(file) == null) {
            return null;
        }
        FileOutline outline = graphics.meanings().catalog().outline(file);
        return outline.blocks().isEmpty()
                ? null
                : at(file, outline.tree().span(outline.blocks().get(0).head()).start());
    }

    /** The one sprite that best stands for what the caret is in, or null. */
    public @Nullable SpriteRef mainSprite(Path file, int offset) {
        Focus focus = at(file, offset);
        return focus == null ? null : graphics.prepare(focus.variant()).mainSprite(focus.token());
    }

    /** The token at the caret, else the next on its line, else the last before it. */
    private static Token tokenNear(SyntaxTree tree, int offset) {
        Token at = tree.tokenAt(offset);
        int next = tree.firstStartingFrom(offset);
        if (at == null
                && next < tree.tokens().size()
                && tree.line(tree.tokens().get(next)) == tree.lines().lineAt(offset)) {
            return tree.tokens().get(next);
        }
        return at == null ? tree.tokens().get(Math.max(0, next - 1)) : at;
    }

    private @Nullable SpriteVariant nearest(VariantReader.Found found, Token token, SyntaxTree tree) {
        List<SpriteVariant> candidates = new ArrayList<>(found.variants());
        found.cells().stream()
                .map(WorkshopCell::building)
                .distinct()
                .forEach(owner -> candidates.addAll(variantsOf(owner)));
        candidates.removeIf(variant -> !variant.token().file().equals(token.file()) && !variant.has(token));
        for (SpriteVariant variant : candidates) {
            if (variant.has(token)) {
                return variant;
            }
        }
        int place = tree.indexOf(token);
        return candidates.stream()
                .min(Comparator.comparingInt(variant -> Math.abs(tree.indexOf(variant.token()) - place)))
                .orElse(null);
    }

    /** The last layer set that uses a template, which is the user's own if they have one. */
    private @Nullable SpriteVariant userOf(RawObject template, @Nullable SpriteVariant preferred) {
        SpriteVariant user = null;
        for (Block block : graphics.blocks()) {
            for (SpriteVariant variant :
                    Objects.requireNonNull(byBlock.get(block)).variants()) {
                if (variant instanceof SpriteVariant.Layered set && set.names(LayerSet.TEMPLATE_USE, template.id())) {
                    if (preferred != null && preferred.token().equals(variant.token())) {
                        return variant;
                    }
                    user = variant;
                }
            }
        }
        return user;
    }

    /** The creatures, plants and items that could have a sprite and have none, in load order. */
    public List<RawObject> withoutArt() {
        Catalog catalog = graphics.meanings().catalog();
        List<String> kinds = graphics.workspace().version().isBefore(GameVersion.V50)
                ? List.of(SpriteOwner.CREATURE)
                : List.of(SpriteOwner.CREATURE, "PLANT", "ITEM");
        return kinds.stream()
                .flatMap(kind -> catalog.defined(kind).stream())
                .filter(object -> !byOwner.containsKey(ownerOf(object)) && canBeDrawn(object))
                .toList();
    }

    /** Instruments have no sprite token, and DOES_NOT_EXIST creatures never appear. */
    private static boolean canBeDrawn(RawObject object) {
        return !object.kind().equals("ITEM_INSTRUMENT")
                && object.tokens().stream().noneMatch(token -> token.name().equals("DOES_NOT_EXIST"));
    }

    public static SpriteOwner ownerOf(RawObject object) {
        return new SpriteOwner(
                object.kind().startsWith("BUILDING_") ? SpriteOwner.BUILDING : object.kind(), object.id());
    }
}
