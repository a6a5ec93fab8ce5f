package rawsmith.parser.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.Dependencies.Lookup;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.vanilla.VanillaIds;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.ObjectLookup;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** How an {@link ObjectCheck} reaches other objects. It records each question, to know when to run the check again. */
public final class CheckContext implements ObjectLookup {

    /** The kind of a question for a creature's graphics, which no object has. */
    private static final String ART_OF_CREATURE = "art of creature";

    private record ArtByCreature(Map<String, List<ObjectMeaning>> blocks) {}

    private final Meanings meanings;
    private final Map<Object, Object> shared;
    private final Set<ObjectMeaning> foundById = new HashSet<>();
    private final Map<String, Map<String, Lookup>> lookups = new HashMap<>(4);
    private @Nullable Creature lastCreature;

    /** {@code shared} is a concurrent map that lasts for one run of the checks. */
    public CheckContext(Meanings meanings, Map<Object, Object> shared) {
        this.meanings = meanings;
        this.shared = shared;
    }

    public GameVersion version() {
        return meanings.workspace().version();
    }

    /** Whether the game is absent, so that its objects are known by ID only. */
    public boolean usesBundledIds() {
        return meanings.workspace().usesBundledIds();
    }

    /** Whether the game is absent and the list that stands in for it has the ID. */
    public boolean isBundled(String kind, String id) {
        return usesBundledIds() && VanillaIds.defined(kind, version()).contains(id);
    }

    /** The mod that holds a token, for its ID, layout and images. A check must not look at its files. */
    public Mod modOf(Token token) {
        return meanings.workspace().modOf(token);
    }

    /** Whether anybody sees the problems of a token's file. Nobody sees the game's. */
    public boolean isReported(Token token) {
        return meanings.workspace().fileOf(token).reported();
    }

    /** The definition in force; null if none is loaded. */
    @Override
    public @Nullable ObjectMeaning find(String kind, String id) {
        ObjectMeaning found = id.isEmpty() ? null : meanings.find(kind, id);
        if (found != null && found.object().kind().equals(kind)) {
            foundById.add(found);
        } else if (!id.isEmpty() && !lookupsOf(kind).containsKey(id)) {
            lookupsOf(kind).put(id, new Lookup(kind, id, null, found == null ? List.of() : List.of(found)));
        }
        return found;
    }

    /** The model of a creature, which all the checks of one object share. */
    public Creature creature(ObjectMeaning meaning) {
        if (lastCreature == null || !lastCreature.meaning().equals(meaning)) {
            lastCreature = new Creature(meaning, this);
        }
        return lastCreature;
    }

    /** The tile page, palette or template that a token means: its own mod's before an earlier one. Null if none. */
    public @Nullable ObjectMeaning findShared(String kind, String id, Token user) {
        if (id.isEmpty()) {
            return null;
        }
        // An ID has no colon, so this key cannot be that of another question.
        List<ObjectMeaning> answer = lookupsOf(kind)
                .computeIfAbsent(id + ":" + modOf(user).root(), key -> {
                    ObjectMeaning found = sharedFor(kind, id, user);
                    return new Lookup(kind, id, user, found == null ? List.of() : List.of(found));
                })
                .answer();
        return answer.isEmpty() ? null : answer.get(0);
    }

    // The user of an earlier question may have been in a template whose file is now gone.
    private @Nullable ObjectMeaning sharedFor(String kind, String id, Token user) {
        SharedDefinitions definitions = shared(
                SharedDefinitions.class,
                SharedDefinitions.class,
                () -> new SharedDefinitions(meanings.workspace(), meanings.catalog()));
        RawObject found = meanings.workspace().file(user.file()) == null ? null : definitions.find(kind, id, user);
        return found == null ? null : meanings.of(found);
    }

    /** Every definition in force of a kind. The check will run again whenever any of them changes. */
    public List<ObjectMeaning> all(String kind) {
        return lookupsOf(kind)
                .computeIfAbsent("", id -> new Lookup(kind, id, null, allOf(meanings, kind)))
                .answer();
    }

    /** Each CREATURE_GRAPHICS and CREATURE_CASTE_GRAPHICS of a creature that is built from layers, in load order; else none. */
    public List<ObjectMeaning> layeredArtOf(String creature) {
        return lookupsOf(ART_OF_CREATURE)
                .computeIfAbsent(creature, id -> new Lookup(ART_OF_CREATURE, id, null, artFor(id)))
                .answer();
    }

    private List<ObjectMeaning> artFor(String creature) {
        return shared(ArtByCreature.class, ArtByCreature.class, this::indexArt)
                .blocks()
                .getOrDefault(creature, List.of());
    }

    private ArtByCreature indexArt() {
        Map<String, List<ObjectMeaning>> blocks = new HashMap<>();
        Set<String> layered = new HashSet<>();
        for (RawObject object : meanings.catalog().objects()) {
            if (SpriteOwner.startsCreatureArt(object.kind())) {
                String creature = object.head().field(1);
                blocks.computeIfAbsent(creature, id -> new ArrayList<>()).add(meanings.of(object));
                if (!layered.contains(creature) && isBuiltFromLayers(object)) {
                    layered.add(creature);
                }
            }
        }
        blocks.keySet().retainAll(layered);
        return new ArtByCreature(blocks);
    }

    /** Hundreds of the game's animals have a layer set only to hold one fixed portrait. */
    private static boolean isBuiltFromLayers(RawObject art) {
        for (Token token : art.tokens()) {
            String name = token.name();
            if (name.startsWith("CONDITION_")
                    || name.equals(LayerSet.TEMPLATE_USE)
                    || (name.equals(LayerSet.OPENER) && !token.arguments().contains("PORTRAIT"))) {
                return true;
            }
        }
        return false;
    }

    private static List<ObjectMeaning> allOf(Meanings meanings, String kind) {
        return meanings.catalog().defined(kind).stream().map(meanings::of).toList();
    }

    private Map<String, Lookup> lookupsOf(String kind) {
        return lookups.computeIfAbsent(kind, unused -> new HashMap<>());
    }

    /** A value shared by all objects in this run. Make the look-ups first, and put their answers in the key. */
    @Override
    public <T> T shared(Object key, Class<T> type, Supplier<T> make) {
        Object value = shared.get(key);
        if (value == null) {
            value = make.get();
            shared.put(key, value);
        }
        return type.cast(value);
    }

    /** The questions asked so far. */
    public Dependencies dependencies() {
        if (foundById.isEmpty() && lookups.isEmpty()) {
            return Dependencies.NONE;
        }
        List<Lookup> all = new ArrayList<>();
        for (Map<String, Lookup> ofKind : lookups.values()) {
            all.addAll(ofKind.values());
        }
        return new Dependencies(foundById, all);
    }

    boolean isInForce(ObjectMeaning object) {
        return object.equals(
                meanings.find(object.object().kind(), object.object().id()));
    }

    boolean stillAnswers(Lookup asked) {
        if (asked.kind().equals(ART_OF_CREATURE)) {
            return asked.answer().equals(artFor(asked.id()));
        }
        if (asked.id().isEmpty()) {
            return asked.answer().equals(allOf(meanings, asked.kind()));
        }
        Token user = asked.user();
        return Objects.equals(
                user == null ? meanings.find(asked.kind(), asked.id()) : sharedFor(asked.kind(), asked.id(), user),
                asked.answer().isEmpty() ? null : asked.answer().get(0));
    }
}
