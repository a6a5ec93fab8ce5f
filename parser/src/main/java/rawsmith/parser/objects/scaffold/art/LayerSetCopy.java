package rawsmith.parser.objects.scaffold.art;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.sprite.Page;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;
import rawsmith.parser.objects.scaffold.NewNames;
import rawsmith.parser.objects.scaffold.ScaffoldException;
import rawsmith.parser.syntax.Token;

/** Starts a creature's layers as a copy of another's, on new tile pages where the art is to differ. */
public final class LayerSetCopy {
    /**
     * A tile page that the sets draw from.
     *
     * @param showsBody whether most of its layers are drawn with nothing worn, so that its art will probably differ
     */
    public record UsedPage(Page page, int layers, boolean showsBody) {}

    private final SpriteIndex sprites;
    private final Graphics graphics;
    private final List<SpriteVariant.Layered> sets;
    private final List<LayerGroup> groups;

    /** The sets are all of one creature. */
    public LayerSetCopy(SpriteIndex sprites, List<SpriteVariant.Layered> sets) {
        this.sprites = sprites;
        this.graphics = sprites.graphics();
        this.sets = sets;
        this.groups = sets.stream()
                .flatMap(set -> graphics.prepare(set).groups().stream())
                .filter(group -> group.refusal() == null)
                .toList();
    }

    /** The layer sets in force of each creature that has any, those with most lines first. */
    public static Map<String, List<SpriteVariant.Layered>> sources(SpriteIndex sprites) {
        Map<String, List<SpriteVariant.Layered>> sources = new LinkedHashMap<>();
        sprites.owners().stream()
                .map(owner -> SetCopier.setsInForce(sprites, owner))
                .filter(sets -> !sets.isEmpty())
                .sorted(Comparator.comparingInt(sets ->
                        -sets.stream().mapToInt(set -> set.tokens().size()).sum()))
                .forEach(sets -> sources.put(sets.get(0).owner().id(), sets));
        return sources;
    }

    /** In the order of first use, without those that are not loaded. */
    public List<UsedPage> pages() {
        Map<Page, List<Layer>> users = new LinkedHashMap<>();
        for (LayerGroup group : groups) {
            for (Layer layer : group.layers()) {
                List<SpriteRef> cut = Stream.concat(
                                Stream.ofNullable(layer.sprite()),
                                layer.swaps().stream().map(Layer.Swap::sprite))
                        .toList();
                for (SpriteRef sprite : cut) {
                    Page page = graphics.pageOf(sprite);
                    if (page != null) {
                        users.computeIfAbsent(page, key -> new ArrayList<>()).add(layer);
                    }
                }
            }
        }
        List<UsedPage> pages = new ArrayList<>();
        users.forEach((page, layers) -> pages.add(new UsedPage(
                page,
                (int) layers.stream().distinct().count(),
                2 * layers.stream().filter(layer -> layer.wornItem() == null).count() > layers.size())));
        return pages;
    }

    /** Copies the sets for a creature. Each of the pages given gets a copy of its image to repaint; the rest are shared. */
    public ArtChange change(Mod mod, String creature, List<Page> repainted, ImageBytes images)
            throws ScaffoldException {
        refuseIfUnfit(mod, creature);
        ArtAdditions additions = new ArtAdditions(graphics, mod, images);
        List<String> notes = new ArrayList<>();
        Map<String, String> renamed = new HashMap<>();
        for (Page page : repainted) {
            String id = copyPage(page, creature, additions);
            if (id == null) {
                notes.add("The image of " + page.id() + " could not be read, so that page stays shared.");
            } else {
                renamed.put(page.id(), id);
            }
        }
        SetCopier copier = new SetCopier(graphics, mod, additions, token -> onNewPages(token, renamed));
        String stem = NewNames.stem(creature);
        copier.copy(sets, creature, stem.isEmpty() ? additions.modStem() : stem);
        notes.addAll(0, BodyMisfits.of(groups, graphics, creature));
        notes.addAll(copier.notes());
        int layers = groups.stream().mapToInt(group -> group.layers().size()).sum();
        String summary = creature + " will get " + ArtChange.count(sets.size(), "layer set") + " with "
                + ArtChange.count(layers, "layer")
                + (renamed.isEmpty()
                        ? "."
                        : ", and " + ArtChange.count(renamed.size(), "new tile page") + " to repaint.");
        return new ArtChange(additions.finish(), summary, notes);
    }

    private void refuseIfUnfit(Mod mod, String creature) throws ScaffoldException {
        if (sets.isEmpty()) {
            throw new ScaffoldException("Tick at least one layer set.");
        }
        for (SpriteVariant had : sprites.variantsOf(SpriteOwner.creature(creature))) {
            if (had instanceof SpriteVariant.Layered
                    && graphics.workspace().modOf(had.token()).root().equals(mod.root())
                    && sets.stream().anyMatch(set -> set.use().equals(had.use()))) {
                throw new ScaffoldException(
                        creature + " already has a " + had.use().label() + " layer set in "
                                + graphics.workspace().fileOf(had.token()).name()
                                + ". Untick that set, or delete the old one.");
            }
        }
    }

    /** Null if its image cannot be read. */
    private @Nullable String copyPage(Page page, String creature, ArtAdditions additions) {
        Path image = graphics.imageOf(page);
        if (image == null) {
            return null;
        }
        String source = sets.get(0).owner().id();
        String wanted = page.id().contains(source) && !source.equals(creature)
                ? page.id().replace(source, creature)
                : creature + "_" + page.id();
        try {
            String path = additions.copyImage(image, wanted, false);
            String id = additions.claimId(SharedDefinitions.PAGE, wanted);
            additions.addPage(
                    id,
                    path,
                    page.tokens().stream()
                            .filter(token -> token.name().equals("TILE_DIM")
                                    || token.name().startsWith("PAGE_DIM"))
                            .map(token -> "[" + String.join(":", token.fields()) + "]")
                            .toArray(String[]::new));
            return id;
        } catch (IOException unreadable) {
            return null;
        }
    }

    private static @Nullable List<String> onNewPages(Token token, Map<String, String> renamed) {
        int field =
                switch (token.name()) {
                    case "LAYER" -> 2;
                    case "TISSUE_SWAP" -> 3;
                    default -> 1;
                };
        String page = SetCopier.isOfLayers(token) ? renamed.get(token.field(field)) : null;
        if (page == null) {
            return null;
        }
        List<String> fields = new ArrayList<>(List.of(token.fields()));
        fields.set(field, page);
        return fields;
    }
}
