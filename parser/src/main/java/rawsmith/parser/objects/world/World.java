package rawsmith.parser.objects.world;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/**
 * Answers the questions that take all the loaded objects to answer. A mod that is not loaded may change any answer.
 * It belongs to one snapshot, works each thing out on first use, and is for one thread.
 */
public final class World {
    /** A token, and the object that has it. */
    public record Use(ObjectMeaning object, AssembledToken token) {}

    private final Meanings meanings;
    private final Map<String, Map<String, List<Use>>> usesByArgument = new HashMap<>();
    private final Materials materials;
    private final boolean whole;
    private @Nullable Map<String, List<Use>> usesByName;

    public World(Meanings meanings) {
        this.meanings = meanings;
        this.materials = new Materials(meanings);
        whole = !meanings.workspace().usesBundledIds()
                && !meanings.catalog().defined("MATERIAL_TEMPLATE").isEmpty();
    }

    public Meanings meanings() {
        return meanings;
    }

    public Materials materials() {
        return materials;
    }

    /** False while the game is known only by its IDs, so that nothing can be said to be absent from the world. */
    public boolean isWhole() {
        return whole;
    }

    /** For a creature, a plant, an inorganic, an item or an interaction. */
    public Occurrence occurrenceOf(ObjectMeaning object) {
        return switch (object.object().kind()) {
            case "CREATURE" -> new CreatureOccurrence(this, object).find();
            case "PLANT" -> PlantOccurrence.find(this, object);
            case "INORGANIC" -> Sources.ofInorganic(this, object);
            case "INTERACTION" -> Sources.ofInteraction(this, object);
            default -> Sources.ofItem(this, object);
        };
    }

    /** Who may do a reaction, or build a building. */
    public Permissions permissionsOf(ObjectMeaning reactionOrBuilding) {
        return Permissions.of(this, reactionOrBuilding);
    }

    /** What satisfies a reagent or a building material. */
    public Supply supplyOf(Reagent reagent) {
        return new Supply(this, reagent);
    }

    /** Every token with one of the names that {@link WorldTokens} keeps. A patch of what is not loaded counts too. */
    public List<Use> uses(String name) {
        WorldTokens.requireKept(name);
        if (usesByName == null) {
            usesByName = new HashMap<>();
            for (ObjectMeaning object : meanings.all()) {
                if (!counts(object.object())) continue;
                for (AssembledToken token : WorldTokens.of(object).all()) {
                    usesByName
                            .computeIfAbsent(token.name(), unused -> new ArrayList<>())
                            .add(new Use(object, token));
                }
            }
        }
        return usesByName.getOrDefault(name, List.of());
    }

    /** Those of them that have the word among their arguments. */
    public List<Use> uses(String name, String argument) {
        Map<String, List<Use>> byArgument = usesByArgument.get(name);
        if (byArgument == null) {
            byArgument = new HashMap<>();
            for (Use use : uses(name)) {
                for (int field = 1; field < use.token.fieldCount(); field++) {
                    List<Use> same = byArgument.computeIfAbsent(use.token.field(field), unused -> new ArrayList<>());
                    if (same.isEmpty() || !isTheSame(same.get(same.size() - 1), use)) same.add(use);
                }
            }
            usesByArgument.put(name, byArgument);
        }
        return byArgument.getOrDefault(argument, List.of());
    }

    // A record's own equals is slow to link.
    private static boolean isTheSame(Use one, Use other) {
        return one.token.equals(other.token) && one.object.equals(other.object);
    }

    private boolean counts(RawObject object) {
        return object.fileType().folder().equals("objects")
                && !object.kind().equals("BODY")
                && (object.role() == TokenSpec.Role.SELECTS
                        || meanings.catalog().isInForce(object));
    }

    /** Whether a Lua script names the word, and so may do with it what the raws do not. */
    public boolean isScripted(String word) {
        for (Mod mod : meanings.workspace().mods()) {
            if (mod.scripts().mention(word)) return true;
        }
        return false;
    }
}
