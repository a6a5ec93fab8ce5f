package rawsmith.parser.objects.graphics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.ImagePath;
import rawsmith.parser.objects.graphics.sprite.Page;
import rawsmith.parser.objects.graphics.sprite.PaletteImage;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.graphics.sprite.SpriteLines;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** The graphics of one analysis: what each line draws, and from where. Any thread may use it. */
public final class Graphics {
    private final Meanings meanings;
    private final SharedDefinitions definitions;
    private final Map<RawObject, Page> pages = new ConcurrentHashMap<>();
    private final Map<RawObject, PaletteImage> palettes = new ConcurrentHashMap<>();

    private @Nullable Map<String, ItemMaterial> materials;

    private Graphics(Meanings meanings) {
        this.meanings = meanings;
        this.definitions = new SharedDefinitions(meanings.workspace(), meanings.catalog());
    }

    public static Graphics of(Meanings meanings) {
        return new Graphics(meanings);
    }

    public Meanings meanings() {
        return meanings;
    }

    public Workspace workspace() {
        return meanings.workspace();
    }

    /** Every tile page, in load order. */
    public List<Page> pages() {
        return definitions.all(SharedDefinitions.PAGE).stream().map(this::page).toList();
    }

    /** The page whose definition the caret is in, or null. */
    public @Nullable Page pageAt(Path file, int offset) {
        RawObject object = meanings.catalog().objectAt(file, offset);
        return object != null && object.kind().equals(SharedDefinitions.PAGE) ? page(object) : null;
    }

    /** Null if the page is unknown, or is the game's and the game is not loaded. */
    public @Nullable Page pageOf(SpriteRef sprite) {
        Token user = sprite.line().source(sprite.pageField()).token();
        RawObject object = definitions.find(SharedDefinitions.PAGE, sprite.page(), user);
        return object == null ? null : page(object);
    }

    private Page page(RawObject object) {
        return pages.computeIfAbsent(object, unread -> Page.read(unread.tokens()));
    }

    /** The page's image file, even if it is not there yet; null if it names none or one outside its mod. */
    public @Nullable Path imageOf(Page page) {
        Token file = page.file();
        return file == null ? null : imageFile(ExpandedToken.of(file));
    }

    @Nullable
    Path imageFile(ExpandedToken file) {
        return ImagePath.fileOf(file, workspace().modOf(file.source(1).token()));
    }

    /** The sprite of the token at the caret, or else the first on the caret's line; null if there is none. */
    public @Nullable SpriteRef spriteAt(Path file, int offset) {
        RawFile raw = workspace().file(file);
        if (raw == null) {
            return null;
        }
        SyntaxTree tree = raw.tree();
        for (Token token : CaretLine.tokens(tree, offset)) {
            Block block =
                    meanings.catalog().outline(file).blockAt(tree.span(token).start());
            SpriteRef sprite = block != null && drawsSprites(block) ? new SpriteLines(block).spriteOf(token) : null;
            if (sprite != null) {
                return sprite;
            }
        }
        return null;
    }

    /** Every sprite that is cut from a page, in load order, with those of the templates that layer sets use. */
    public List<SpriteRef> uses(Page page) {
        List<SpriteRef> uses = new ArrayList<>();
        for (Block block : blocks()) {
            SpriteLines lines = new SpriteLines(block);
            boolean passesPage = false;
            for (Token token : block.tokens()) {
                if (token.arguments().contains(page.id())) {
                    Optional.ofNullable(lines.spriteOf(token)).ifPresent(uses::add);
                    passesPage |= token.name().startsWith(ExpandedToken.PLACEHOLDER) && token.fieldCount() == 2;
                }
            }
            if (passesPage) {
                addTemplateSprites(block, uses);
            }
        }
        uses.removeIf(sprite -> !sprite.page().equals(page.id()) || !page.equals(pageOf(sprite)));
        Set<Token> seen = new HashSet<>();
        uses.removeIf(sprite -> !seen.add(sprite.token()));
        return uses;
    }

    /** The layers that have their coordinates in a template and their page in an argument. */
    private void addTemplateSprites(Block block, List<SpriteRef> uses) {
        for (List<Token> tokens : LayerSet.split(block.tokens())) {
            for (LayerGroup group : layerSet(tokens).groups()) {
                for (Layer layer : group.refusal() == null ? group.layers() : List.<Layer>of()) {
                    SpriteRef sprite = layer.sprite();
                    if (sprite != null
                            && sprite.line().isFilled()
                            && sprite.line().source(sprite.lastField()).token().equals(sprite.token())) {
                        uses.add(sprite);
                    }
                }
            }
        }
    }

    /** The blocks of every graphics file, in load order. */
    List<Block> blocks() {
        return meanings.catalog().objects().stream()
                .map(object -> object.blocks().get(0))
                .filter(Graphics::drawsSprites)
                .toList();
    }

    private static boolean drawsSprites(Block block) {
        return block.fileType().object().equals("GRAPHICS");
    }

    /** Reads a LAYER_SET and the tokens that it owns. */
    LayerSet layerSet(List<Token> tokens) {
        return LayerSet.read(tokens, id -> {
            RawObject template = definitions.find(SharedDefinitions.TEMPLATE, id, tokens.get(0));
            return template == null ? List.of() : template.tokens();
        });
    }

    /** One of the set's own palettes, or else a global one. */
    @Nullable
    PaletteImage paletteFor(LayerSet set, String name) {
        PaletteImage own = set.palettes().get(name);
        return own == null ? globalPalette(set.opener(), name) : own;
    }

    @Nullable
    PaletteImage standardPalette(LayerSet set) {
        return globalPalette(set.opener(), PaletteImage.STANDARD);
    }

    @Nullable
    PaletteImage globalPalette(Token user, String id) {
        RawObject object = definitions.find(SharedDefinitions.PALETTE, id, user);
        return object == null ? null : palettes.computeIfAbsent(object, unread -> PaletteImage.read(unread.tokens()));
    }

    /** What items can be made of, by ID. */
    public synchronized Map<String, ItemMaterial> materials() {
        if (materials == null) {
            materials = LoadedMaterials.read(meanings);
        }
        return materials;
    }

    /** Makes a variant ready to be drawn for any individual. */
    public PreparedSprite prepare(SpriteVariant variant) {
        return new PreparedSprite(this, variant);
    }

    /** What the raws of a creature say about its looks. */
    public CreatureAppearance anatomyOf(SpriteOwner owner) {
        RawObject creature = owner.isCreature() ? meanings.catalog().find(SpriteOwner.CREATURE, owner.id()) : null;
        return new CreatureAppearance(creature == null ? null : Creature.of(meanings.of(creature), meanings));
    }
}
