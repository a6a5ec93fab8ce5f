package rawsmith.parser.editing.overview.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.language.vanilla.VanillaIds;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.ObjectLookup;
import rawsmith.parser.objects.creature.ObjectSections;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.MaterialName;
import rawsmith.parser.objects.world.World;
import rawsmith.parser.objects.world.WorldTokens;

/** Looks up and names the objects of one snapshot, for one overview. It is for one thread. */
public final class LoadedObjects {
    private final Meanings meanings;
    private final World world;
    private final ObjectLookup lookup;
    private final Map<ObjectMeaning, NestedTokens> nested = new HashMap<>();
    private final Map<ObjectMeaning, ObjectSections> sections = new HashMap<>();

    public LoadedObjects(Meanings meanings) {
        this.meanings = meanings;
        world = new World(meanings);
        lookup = ObjectLookup.in(meanings);
    }

    public World world() {
        return world;
    }

    public @Nullable ObjectMeaning find(String kind, String id) {
        return meanings.find(kind, id);
    }

    public List<ObjectMeaning> all(String kind) {
        return meanings.catalog().defined(kind).stream().map(meanings::of).toList();
    }

    /** The game's own objects of a kind as mods have left them, and a total conversion's own of the same IDs. */
    public List<ObjectMeaning> vanilla(String kind) {
        Set<String> ids = VanillaIds.defined(kind, meanings.workspace().version());
        return all(kind).stream()
                .filter(object -> ids.contains(object.object().id()) || isOfTheGame(object))
                .toList();
    }

    private boolean isOfTheGame(ObjectMeaning object) {
        Mod mod = meanings.workspace().modOf(object.object().head());
        return mod.game() || mod.isVanilla();
    }

    public Creature creature(ObjectMeaning object) {
        return new Creature(object, lookup);
    }

    public NestedTokens tokens(ObjectMeaning object) {
        return nested.computeIfAbsent(object, NestedTokens::new);
    }

    /** What stands under a token of an object, or of a template that the object uses. */
    public TokenGroup under(AssembledToken head, ObjectMeaning object) {
        RawObject home = meanings.catalog().objectOf(head.source());
        return tokens(home != null && home.kind().equals("MATERIAL_TEMPLATE") ? meanings.of(home) : object)
                .under(head);
    }

    /** The one material of an inorganic or a template, or one of a creature's or a plant's; null if it lacks that. */
    public @Nullable MaterialProperties material(ObjectMeaning owner, String id) {
        return material(owner, id, sections.computeIfAbsent(owner, this::sectionsOf));
    }

    public ObjectSections sectionsOf(ObjectMeaning owner) {
        return new ObjectSections(owner, meanings.catalog());
    }

    /** For a caller that reads many objects, and so does not want their sections kept. */
    public @Nullable MaterialProperties material(ObjectMeaning owner, String id, ObjectSections ofOwner) {
        AssembledToken head = owner.assembly().tokens().get(0);
        if (id.isEmpty()) {
            return new MaterialProperties(
                    new TokenGroup(head, ofOwner.common()), "", owner.object().id());
        }
        List<AssembledToken> tokens = ofOwner.ofKind(ObjectSections.MATERIAL).get(id);
        if (tokens == null) {
            return null;
        }
        AssembledToken start = owner.locals().definition(ObjectSections.MATERIAL, id);
        return new MaterialProperties(new TokenGroup(start != null ? start : head, tokens), name(owner), id);
    }

    public @Nullable MaterialProperties material(MaterialName name) {
        ObjectMeaning owner = name.isOfAnObject() ? find(name.kind(), name.owner()) : null;
        return owner == null ? null : material(owner, name.id());
    }

    /** Such as "iron" or "dog bone"; empty for a name that stands for any material. */
    public String name(MaterialName name) {
        MaterialProperties material = material(name);
        if (material != null) {
            return material.name();
        }
        return switch (name.kind()) {
            case "COAL" -> name.owner().isEmpty() ? "coal" : Wording.of(name.owner());
            case "GLASS_GREEN", "GLASS_CLEAR", "GLASS_CRYSTAL" ->
                Wording.of(name.kind().substring("GLASS_".length())) + " glass";
            default ->
                Wording.of(
                        name.isOfAnObject()
                                ? Wording.spaced(name.owner().equals("NONE") ? "" : name.owner(), name.id())
                                : name.kind());
        };
    }

    /** What the game calls one of them; for an entity, its ID. */
    public String name(ObjectMeaning object) {
        RawObject raw = object.object();
        if (raw.kind().equals("ENTITY")) {
            return raw.id();
        }
        if (raw.kind().equals("INORGANIC")) {
            return name(new MaterialName("INORGANIC", raw.id(), ""));
        }
        AssembledToken name = last(object, "NAME", "ALL_NAMES");
        return name == null || name.field(1).isEmpty() ? Wording.of(raw.id()) : adjective(object) + name.field(1);
    }

    /** Of a creature or an item. */
    public String plural(ObjectMeaning object) {
        AssembledToken name = last(object, "NAME");
        return name == null || name.field(2).isEmpty() || name.field(2).equals("STP")
                ? name(object) + "s"
                : adjective(object) + name.field(2);
    }

    private static String adjective(ObjectMeaning object) {
        AssembledToken adjective = object.object().kind().startsWith("ITEM_") ? last(object, "ADJECTIVE") : null;
        return adjective == null ? "" : adjective.field(1) + " ";
    }

    /** From the ID alone if the object is not loaded. */
    public String name(String kind, String id) {
        ObjectMeaning object = find(kind, id);
        return object != null
                ? name(object)
                : Wording.of(id.startsWith(kind + "_") ? id.substring(kind.length() + 1) : id);
    }

    /** The name, leading to the object's first line. */
    public Phrase link(ObjectMeaning object) {
        return new Phrase(name(object), object.object().head());
    }

    /** Such as "MOUNTAIN (dwarves)". */
    public String civilization(ObjectMeaning entity) {
        List<String> peoples = WorldTokens.of(entity).named("CREATURE").stream()
                .map(token -> people(token.field(1)))
                .distinct()
                .toList();
        String id = entity.object().id();
        return peoples.isEmpty() ? id : id + " (" + peoples.get(0) + (peoples.size() > 1 ? " and others)" : ")");
    }

    public String people(String creatureId) {
        ObjectMeaning creature = find("CREATURE", creatureId);
        return creature == null ? Wording.of(creatureId) : plural(creature);
    }

    private static @Nullable AssembledToken last(ObjectMeaning object, String... names) {
        List<String> wanted = List.of(names);
        List<AssembledToken> tokens = object.assembly().tokens();
        for (int i = tokens.size() - 1; i > 0; i--) {
            if (wanted.contains(tokens.get(i).name())) {
                return tokens.get(i);
            }
        }
        return null;
    }
}
