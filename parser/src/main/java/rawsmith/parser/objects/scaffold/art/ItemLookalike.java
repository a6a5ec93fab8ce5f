package rawsmith.parser.objects.scaffold.art;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.Wardrobe;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.ItemCondition;
import rawsmith.parser.objects.graphics.layer.ItemLikeness;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.scaffold.NewNames;
import rawsmith.parser.objects.scaffold.ScaffoldException;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.Token;

/** Draws one item like another, by adding its ID to every layer condition that names the other. */
public final class ItemLookalike {
    /** The kinds of item that layer conditions name by ID. */
    public static final List<String> KINDS = List.of(
            "ITEM_ARMOR",
            "ITEM_HELM",
            "ITEM_GLOVES",
            "ITEM_PANTS",
            "ITEM_SHOES",
            "ITEM_SHIELD",
            "ITEM_WEAPON",
            "ITEM_TOOL");

    private static final String WORN = "CONDITION_ITEM_WORN";

    /**
     * A creature whose layers name the model and are not the mod's to edit.
     *
     * @param home the mod that has them
     * @param wearsIt whether the mod gives the item to one of its civilizations
     */
    public record Borrowed(String creature, Mod home, List<SpriteVariant.Layered> sets, boolean wearsIt) {}

    private final SpriteIndex sprites;
    private final Graphics graphics;
    private final Mod mod;
    private final String item;
    private final String model;

    public ItemLookalike(SpriteIndex sprites, Mod mod, String item, String model) {
        this.sprites = sprites;
        this.graphics = sprites.graphics();
        this.mod = mod;
        this.item = item;
        this.model = model;
    }

    /** The other items of its kind that some layer draws, the likeliest first. */
    public static List<String> modelsFor(Graphics graphics, SpriteOwner item) {
        Set<String> ids = new TreeSet<>();
        for (RawObject block : blocksWithLayers(graphics)) {
            for (Token token : block.tokens()) {
                int type = token.field(1).startsWith("BY_") ? 3 : 2;
                if (token.name().equals(WORN) && item.kind().equals("ITEM_" + token.field(type))) {
                    ids.addAll(ExpandedToken.of(token).fieldsFrom(type + 1));
                }
            }
        }
        return ids.stream()
                .filter(id ->
                        !id.equals(item.id()) && graphics.meanings().catalog().knows(item.kind(), id))
                .sorted(Comparator.comparingInt(id -> -ItemLikeness.between(item.id(), id)))
                .toList();
    }

    private static List<RawObject> blocksWithLayers(Graphics graphics) {
        return graphics.meanings().catalog().objects().stream()
                .filter(object -> SpriteOwner.startsCreatureArt(object.kind())
                        || object.kind().equals(SharedDefinitions.TEMPLATE))
                .toList();
    }

    /** Those who wear the item come first. */
    public List<Borrowed> borrowed() {
        SharedDefinitions definitions =
                new SharedDefinitions(graphics.workspace(), graphics.meanings().catalog());
        Map<RawObject, Boolean> templates = new LinkedHashMap<>();
        List<Borrowed> borrowed = new ArrayList<>();
        for (SpriteOwner owner : sprites.owners()) {
            List<SpriteVariant.Layered> sets = new ArrayList<>();
            for (SpriteVariant.Layered set : SetCopier.setsInForce(sprites, owner)) {
                if (!isOwn(set.token())
                        && set.tokens().stream().anyMatch(token -> changes(token, definitions, templates))) {
                    sets.add(set);
                }
            }
            if (!sets.isEmpty()) {
                boolean wearsIt = Wardrobe.of(graphics.meanings(), owner.id()).stream()
                        .flatMap(wardrobe -> wardrobe.entries().stream())
                        .anyMatch(entry -> entry.id().equals(item) && isOwn(entry.token()));
                borrowed.add(new Borrowed(
                        owner.id(), graphics.workspace().modOf(sets.get(0).token()), sets, wearsIt));
            }
        }
        borrowed.sort(Comparator.comparing(each -> !each.wearsIt()));
        return borrowed;
    }

    /** A template of the mod's own is edited where it is, so a set that uses it need not be copied. */
    private boolean changes(Token token, SharedDefinitions definitions, Map<RawObject, Boolean> templates) {
        RawObject template = token.name().equals(LayerSet.TEMPLATE_USE)
                ? definitions.find(SharedDefinitions.TEMPLATE, token.field(1), token)
                : null;
        return template == null
                ? modelField(token) > 0
                : templates.computeIfAbsent(
                        template,
                        key -> !isOwn(key.head()) && key.tokens().stream().anyMatch(each -> modelField(each) > 0));
    }

    /** Edits the mod's own conditions, and copies in the sets of those creatures with theirs edited. */
    public ArtChange change(List<Borrowed> copied, ImageBytes images) throws ScaffoldException {
        ArtAdditions additions = new ArtAdditions(graphics, mod, images);
        SetCopier copier = new SetCopier(graphics, mod, additions, this::widened);
        Set<Path> files = new HashSet<>();
        int lines = 0;
        for (RawObject block : blocksWithLayers(graphics)) {
            for (Token token : isOwn(block.head()) ? block.tokens() : List.<Token>of()) {
                TextEdit edit = editOf(token, copier, additions);
                if (edit != null) {
                    additions.edit(token.file(), edit);
                    files.add(token.file());
                    lines++;
                }
            }
        }
        int sets = 0;
        for (Borrowed each : copied) {
            copier.copy(each.sets(), each.creature(), additions.modStem() + "_" + NewNames.stem(each.creature()));
            sets += each.sets().size();
        }
        if (lines == 0 && sets == 0) {
            throw new ScaffoldException(
                    borrowed().isEmpty()
                            ? "Every condition that names " + model + " names " + item + " already."
                            : "No layer of " + mod.id()
                                    + " needs changing. Tick the creatures whose layers it should copy.");
        }
        List<String> parts = new ArrayList<>();
        if (lines > 0) {
            parts.add(ArtChange.count(lines, "line") + " in " + ArtChange.count(files.size(), "file") + " will change");
        }
        if (sets > 0) {
            parts.add(ArtChange.count(sets, "layer set") + " will be copied into " + mod.id() + " with " + item
                    + " added");
        }
        List<String> notes = new ArrayList<>();
        int hidden = shutOffLayers(copied);
        if (hidden > 0) {
            notes.add(item + " is in a SHUT_OFF_IF_ITEM_PRESENT of " + ArtChange.count(hidden, "layer") + " for "
                    + model + ". Those will not draw it until you take it out.");
        }
        notes.addAll(copier.notes());
        return new ArtChange(additions.finish(), String.join(", and ", parts) + ".", notes);
    }

    /** How many of the layers that will ask for the item are hidden by it. */
    private int shutOffLayers(List<Borrowed> copied) {
        List<SpriteVariant.Layered> sets = new ArrayList<>();
        copied.forEach(each -> sets.addAll(each.sets()));
        for (SpriteOwner owner : sprites.owners()) {
            SetCopier.setsInForce(sprites, owner).stream()
                    .filter(set -> isOwn(set.token()))
                    .forEach(sets::add);
        }
        int hidden = 0;
        for (SpriteVariant.Layered set : sets) {
            for (LayerGroup group :
                    LayerSet.read(set.tokens(), template -> List.of()).groups()) {
                for (Layer layer : group.layers()) {
                    ItemCondition worn = layer.wornItem();
                    if (worn != null
                            && worn.ids().contains(model)
                            && layer.isShutOffBy(new Item(worn.place(), worn.type(), item))) {
                        hidden++;
                    }
                }
            }
        }
        return hidden;
    }

    private @Nullable TextEdit editOf(Token token, SetCopier copier, ArtAdditions additions) {
        int field = modelField(token);
        if (field > 0) {
            return TextEdit.insert(spanOf(token, field).end(), ":" + item);
        }
        RawObject template = copier.templateOf(token);
        String copy = template == null || isOwn(template.head())
                ? null
                : copier.changedTemplate(template, additions.modStem());
        return copy == null ? null : new TextEdit(spanOf(token, 1), copy);
    }

    private Span spanOf(Token token, int field) {
        return graphics.workspace().treeOf(token).fieldSpan(token, field);
    }

    private @Nullable List<String> widened(Token token) {
        int field = modelField(token);
        if (field <= 0) {
            return null;
        }
        List<String> fields = new ArrayList<>(List.of(token.fields()));
        fields.add(field + 1, item);
        return fields;
    }

    /** Where a condition names the model and not yet the item; otherwise 0. Hiding hair counts as much as drawing a hat. */
    private int modelField(Token token) {
        String name = token.name();
        if (!name.equals(WORN)
                && !name.equals("SHUT_OFF_IF_ITEM_PRESENT")
                && !name.startsWith(ExpandedToken.PLACEHOLDER)) {
            return 0;
        }
        List<String> arguments = token.arguments();
        return arguments.contains(item) ? 0 : arguments.lastIndexOf(model) + 1;
    }

    private boolean isOwn(Token token) {
        return graphics.workspace().modOf(token).root().equals(mod.root());
    }
}
