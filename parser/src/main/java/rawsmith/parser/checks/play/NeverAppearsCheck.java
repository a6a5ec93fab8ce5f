package rawsmith.parser.checks.play;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import rawsmith.parser.language.vanilla.VanillaIds;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Fact;
import rawsmith.parser.objects.world.Habitat;
import rawsmith.parser.objects.world.Occurrence;
import rawsmith.parser.objects.world.World;
import rawsmith.parser.objects.world.WorldTokens;

/** Finds creatures, plants, stones, items and interactions that load, but that nothing brings into a world. */
final class NeverAppearsCheck {
    /** Remembers that an object's own tokens bring it about, which no edit elsewhere can change. */
    private static final class Settled {
        volatile boolean appears;
    }

    private NeverAppearsCheck() {}

    static void check(ObjectMeaning object, World world, Consumer<Finding> report) {
        RawObject raw = object.object();
        String lack = lack(raw.kind());
        if (lack.isEmpty()) return;
        Settled settled = object.derive(Settled.class, unused -> new Settled());
        if (settled.appears) return;
        WorldTokens tokens = WorldTokens.of(object);
        Occurrence occurrence = world.occurrenceOf(object);
        boolean wild = raw.kind().equals("CREATURE") || raw.kind().equals("PLANT");
        List<Fact> obstacles = wild ? occurrence.obstacles() : List.of();
        Fact obstacle = obstacles.isEmpty() ? null : obstacles.get(obstacles.size() - 1);
        if (tokens.has("DOES_NOT_EXIST") || (obstacle == null && !occurrence.isNowhere())) {
            settled.appears = occurrence.isNowhere()
                    || tokens.all().contains(occurrence.ways().get(0).token());
            return;
        }
        if (!PlayChecks.isSound(object) || world.isScripted(raw.id())) return;
        if (obstacle != null) {
            reportObstacle(object, occurrence.isNowhere(), obstacle, report);
        } else if (knowsTheGame(world) && !isOfTheGame(raw, world)) {
            report.accept(Finding.info(
                            Place.of(raw.head(), 1),
                            PlayChecks.NEVER_APPEARS,
                            Quote.of(raw.id()) + lack + PlayChecks.ANOTHER_MOD)
                    .causedBy(raw.kind(), String.valueOf(raw.head().file().getFileName())));
        }
    }

    /** The rest of the sentence about an object that nothing brings about; empty for a kind that needs nothing to. */
    private static String lack(String kind) {
        return switch (kind) {
            case "CREATURE" -> " will never appear: it has no habitat, no civilization has it, and nothing summons it.";
            case "PLANT" -> " will never grow.";
            case "INORGANIC" ->
                " will never turn up: it has no layer or ENVIRONMENT, and no ore or reaction yields it.";
            case "INTERACTION" -> " will never happen: no creature has it as an ability, and no syndrome grants it.";
            default ->
                kind.startsWith("ITEM_") ? " will never be made: no entity lists it, and no reaction makes it." : "";
        };
    }

    // With no game loaded or assumed, this is a part of something, and the rest may well use it.
    private static boolean knowsTheGame(World world) {
        return world.isWhole() || world.meanings().workspace().usesBundledIds();
    }

    // The game has uses for its own objects that no raw shows.
    private static boolean isOfTheGame(RawObject object, World world) {
        return VanillaIds.defined(object.kind(), world.meanings().workspace().version())
                .contains(object.id());
    }

    private static void reportObstacle(ObjectMeaning object, boolean nowhere, Fact obstacle, Consumer<Finding> report) {
        AssembledToken token = obstacle.token();
        boolean head = token.source().equals(object.object().head());
        // These are how a mod keeps out of the wild what it brings in some other way, as the game does the dog.
        boolean wildOnly =
                head || token.name().contains("FREQUENCY") || token.name().equals("LARGE_ROAMING");
        if (wildOnly && !nowhere) return;
        // The game's own toad men and sponges have a BIOME that does them no good.
        boolean doubtful = token.name().contains("FREQUENCY")
                || (token.name().equals("BIOME")
                        && !Habitat.of(object).reachableBiomes().isEmpty());
        Severity severity = doubtful ? Severity.INFO : Severity.WARNING;
        String message = Quote.of(object.object().id())
                + (nowhere ? " will never appear. " : " will not appear in the wild. ")
                + obstacle.text();
        Function<Place, Finding> at = place -> Finding.of(place, severity, PlayChecks.NEVER_APPEARS, message)
                .causedBy(object.object().kind(), obstacle.text());
        Finding finding = object.assembly().blame(token, head ? 1 : -1, at);
        List<Block> blocks = object.object().blocks();
        // A patch can take a BIOME from one of the game's creatures, whose own text nobody is shown.
        report.accept(
                doubtful
                        ? finding
                        : finding.orWhereUnreported(
                                at.apply(Place.of(blocks.get(blocks.size() - 1).head(), 1))));
    }
}
