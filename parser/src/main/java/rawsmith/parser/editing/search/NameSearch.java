package rawsmith.parser.editing.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.FuzzyMatch;
import rawsmith.parser.editing.Location;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Span;

/** Finds objects and files by name, in the mods first and then in the game. */
public final class NameSearch {
    /** An object, whose {@code kind} is such as CREATURE; or a file, whose {@code kind} is empty. */
    public record Hit(String name, String kind, String modId, Location location) {}

    private NameSearch() {}

    public static List<Hit> objects(Analysis analysis, String typed, int most) {
        Workspace workspace = analysis.workspace();
        List<RawObject> objects = new ArrayList<>(analysis.catalog().objects());
        objects.removeIf(object -> object.id().isEmpty());
        // Words are many and rarely wanted, and graphics come after what they picture.
        objects.sort(Comparator.comparing(
                        (RawObject object) -> workspace.modOf(object.head()).game())
                .thenComparing(object -> object.kind().equals("WORD") || object.role() != TokenSpec.Role.DEFINES));
        return FuzzyMatch.filter(typed, objects, RawObject::id).stream()
                .limit(most)
                .map(object -> new Hit(
                        object.id(),
                        object.head().name(),
                        workspace.modOf(object.head()).id(),
                        Location.of(workspace, Place.of(object.head()))))
                .toList();
    }

    public static List<Hit> files(Analysis analysis, String typed, int most) {
        List<Hit> files = analysis.workspace().mods().stream()
                .sorted(Comparator.comparing(Mod::game))
                .flatMap(mod -> mod.files().stream()
                        .map(file -> new Hit(file.name(), "", mod.id(), new Location(file.path(), Span.at(0), 1, 1))))
                .toList();
        return FuzzyMatch.filter(typed, files, Hit::name).stream().limit(most).toList();
    }
}
