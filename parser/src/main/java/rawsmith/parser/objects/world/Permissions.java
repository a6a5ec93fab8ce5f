package rawsmith.parser.objects.world;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/**
 * Who may do a reaction, or build a building.
 *
 * @param everyFortress its FORTRESS_MODE_ENABLED, if it has that
 * @param everyAdventurer its ADVENTURE_MODE_ENABLED, if it has that
 * @param everyHistory its WORLDGEN_ENABLED, if it has that
 */
public record Permissions(
        List<Permit> entities,
        @Nullable AssembledToken everyFortress,
        @Nullable AssembledToken everyAdventurer,
        @Nullable AssembledToken everyHistory) {
    /**
     * An entity that permits it.
     *
     * @param playable whether a fortress can be of this entity
     * @param hasWorkshop false for a reaction when the entity may build none of the workshops that offer it
     */
    public record Permit(ObjectMeaning entity, AssembledToken token, boolean playable, boolean hasWorkshop) {}

    static Permissions of(World world, ObjectMeaning object) {
        boolean reaction = object.object().kind().equals("REACTION");
        WorldTokens tokens = WorldTokens.of(object);
        List<Permit> entities = new ArrayList<>();
        for (World.Use use : world.uses(
                reaction ? "PERMITTED_REACTION" : "PERMITTED_BUILDING",
                object.object().id())) {
            ObjectMeaning entity = use.object();
            if (entities.isEmpty() || !entities.get(entities.size() - 1).entity.equals(entity)) {
                boolean hasWorkshop = !reaction || mayBuildAny(world, entity, tokens.named("BUILDING"));
                entities.add(new Permit(entity, use.token(), isPlayable(world, entity), hasWorkshop));
            }
        }
        return new Permissions(
                entities,
                tokens.last("FORTRESS_MODE_ENABLED"),
                tokens.last("ADVENTURE_MODE_ENABLED"),
                tokens.last("WORLDGEN_ENABLED"));
    }

    public boolean isForNobody() {
        return entities.isEmpty() && everyFortress == null && everyAdventurer == null && everyHistory == null;
    }

    private static boolean isPlayable(World world, ObjectMeaning entity) {
        return isAmong(entity, world.uses("SITE_CONTROLLABLE")) || isAmong(entity, world.uses("CIV_CONTROLLABLE"));
    }

    private static boolean mayBuildAny(World world, ObjectMeaning entity, List<AssembledToken> workshops) {
        for (AssembledToken workshop : workshops) {
            if (Schema.get().set("builtin_workshop").contains(workshop.field(1))
                    || isAmong(entity, world.uses("PERMITTED_BUILDING", workshop.field(1)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAmong(ObjectMeaning entity, List<World.Use> uses) {
        for (World.Use use : uses) {
            if (use.object().equals(entity)) return true;
        }
        return false;
    }
}
