package rawsmith.parser.editing.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.FuzzyMatch;
import rawsmith.parser.editing.Location;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.InGameName;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.Token;

/** Finds objects and files by name, in the mods first and then in the game. */
public final class NameSearch {
    /** {@link FuzzyMatch#rank} is higher than this only for scattered letters. */
    private static final int WHOLE_PART = 3;

    /**
     * An object, whose {@code kind} is such as CREATURE; or a file, whose {@code kind} is empty.
     *
     * @param inGame what players call it; empty if they do not see a name
     */
    public record Hit(String name, String inGame, String kind, String modId, Location location) {}

    /** Among equal matches, the earlier sort comes first. */
    private enum Sort {
        CREATURE,
        ENTITY,
        ITEM,
        OTHER,
        GRAPHICS,
        LANGUAGE;

        static Sort of(RawObject object) {
            return switch (object.fileType().object()) {
                case "CREATURE" -> CREATURE;
                case "ENTITY" -> ENTITY;
                case "ITEM" -> ITEM;
                case "GRAPHICS", "TILE_PAGE", "PALETTE" -> GRAPHICS;
                case "LANGUAGE" -> LANGUAGE;
                default -> OTHER;
            };
        }
    }

    private record Found(RawObject object, String inGame, int rank, Sort sort, boolean ofTheGame) {
        /** Graphics and words repeat the IDs of other things, so they wait until those have all been listed. */
        int band() {
            return rank > WHOLE_PART ? 3 : sort == Sort.LANGUAGE ? 2 : sort == Sort.GRAPHICS ? 1 : 0;
        }
    }

    private NameSearch() {}

    /** By ID or by the name that players see. A civilization goes by the name of its creature. */
    public static List<Hit> objects(Analysis analysis, String typed, int most) {
        Workspace workspace = analysis.workspace();
        List<Found> found = new ArrayList<>();
        for (RawObject object : analysis.catalog().objects()) {
            InGameName name = object.id().isEmpty() ? null : nameOf(object, analysis.catalog());
            int rank = object.id().isEmpty() ? FuzzyMatch.NO_MATCH : rank(typed, object.id(), name);
            if (rank != FuzzyMatch.NO_MATCH) {
                Sort sort = Sort.of(object);
                String inGame = name == null ? "" : sort == Sort.ENTITY ? name.plural() : name.singular();
                found.add(new Found(
                        object,
                        inGame,
                        rank,
                        sort,
                        workspace.modOf(object.head()).game()));
            }
        }
        Comparator<Found> best = Comparator.comparingInt(Found::band)
                .thenComparingInt(Found::rank)
                .thenComparing(Found::ofTheGame)
                .thenComparing(Found::sort);
        return found.stream()
                .sorted(typed.isEmpty() ? Comparator.comparing(Found::ofTheGame).thenComparing(best) : best)
                .limit(most)
                .map(each -> new Hit(
                        each.object.id(),
                        each.inGame,
                        each.object.head().name(),
                        workspace.modOf(each.object.head()).id(),
                        Location.of(workspace, Place.of(each.object.head()))))
                .toList();
    }

    private static @Nullable InGameName nameOf(RawObject object, Catalog catalog) {
        Token creature = object.kind().equals("ENTITY") ? NamedTokens.last(object.tokens(), "CREATURE") : null;
        RawObject named = creature == null ? object : catalog.find("CREATURE", creature.field(1));
        return named == null ? null : InGameName.of(named);
    }

    /** Names are long enough to hold most letters somewhere, so scattered letters count only in the ID. */
    private static int rank(String typed, String id, @Nullable InGameName name) {
        int best = FuzzyMatch.rank(typed, id);
        for (String form : name == null ? List.<String>of() : name.forms()) {
            int rank = FuzzyMatch.rank(typed, form);
            best = rank <= WHOLE_PART ? Math.min(best, rank) : best;
        }
        return best;
    }

    public static List<Hit> files(Analysis analysis, String typed, int most) {
        List<Hit> files = analysis.workspace().mods().stream()
                .sorted(Comparator.comparing(Mod::game))
                .flatMap(mod -> mod.files().stream()
                        .map(file ->
                                new Hit(file.name(), "", "", mod.id(), new Location(file.path(), Span.at(0), 1, 1))))
                .toList();
        return FuzzyMatch.filter(typed, files, Hit::name).stream().limit(most).toList();
    }
}
