package rawsmith.parser.checks.holes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.Wardrobe;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/**
 * A hole lies between a creature's graphics and its creature or entity, and any of the three may be the mod's. So that
 * each is found once, the mod's last block of graphics for the creature looks for all of them. If it has none, the
 * creature or the entity looks for those that its own lines bring about.
 */
abstract class HoleCheck implements ObjectCheck {
    /** CREATURE or ENTITY: the kind of object whose lines bring these holes about. */
    abstract String sourceKind();

    abstract List<Hole> holesOf(LayeredCreature creature);

    /** Equal for holes that are mended together. */
    String causeOf(Hole hole) {
        return hole.creature() + " " + hole.subject();
    }

    @Override
    public final boolean appliesTo(RawObject object) {
        return object.kind().equals(sourceKind()) || SpriteOwner.startsCreatureArt(object.kind());
    }

    @Override
    public final void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        for (Hole hole : holesFor(object, context)) {
            Place place = context.isReported(sourceOf(hole)) ? hole.source() : Place.of(hole.anchor());
            report.accept(Finding.info(place, hole.code(), hole.message()).causedBy(causeOf(hole)));
        }
    }

    final List<Hole> holesFor(ObjectMeaning object, CheckContext context) {
        RawObject raw = object.object();
        boolean isArt = !raw.kind().equals(sourceKind());
        List<String> creatures = raw.kind().equals("ENTITY")
                ? Wardrobe.creaturesOf(object)
                : List.of(isArt ? raw.head().field(1) : raw.id());
        List<Hole> holes = new ArrayList<>();
        for (String id : creatures) {
            List<ObjectMeaning> art = context.layeredArtOf(id);
            if (art.isEmpty() || !Objects.equals(lastReported(art, context), isArt ? object : null)) {
                continue;
            }
            for (Hole hole : holesOf(LayeredCreature.of(id, art, context))) {
                Token source = sourceOf(hole);
                if (context.isReported(source)
                        ? isArt || raw.tokens().contains(source)
                        : isArt && context.isReported(hole.anchor())) {
                    holes.add(hole);
                }
            }
        }
        return holes;
    }

    private static Token sourceOf(Hole hole) {
        return Objects.requireNonNull(hole.source().token());
    }

    private static @Nullable ObjectMeaning lastReported(List<ObjectMeaning> art, CheckContext context) {
        ObjectMeaning last = null;
        for (ObjectMeaning block : art) {
            if (context.isReported(block.object().head())) {
                last = block;
            }
        }
        return last;
    }
}
