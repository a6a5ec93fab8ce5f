package rawsmith.parser.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rawsmith.parser.analysis.Analysis;
import rawsmith.parser.meaning.Meanings;
import rawsmith.parser.meaning.Mention;
import rawsmith.parser.meaning.ObjectMeaning;
import rawsmith.parser.problem.Place;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.workspace.Workspace;

/** Finds every place that names a symbol, in the mods and in the game. */
public final class Usages {
    /**
     * One place.
     *
     * @param lineText its whole line, to show in a list
     * @param defines whether it defines or declares the symbol
     */
    public record Usage(Location location, String lineText, boolean defines) {}

    private Usages() {}

    /** The user's files first, then the game's; in each, by file and position. */
    public static List<Usage> of(Analysis analysis, Symbol symbol) {
        Meanings meanings = analysis.meanings();
        Map<Place, Boolean> places = new HashMap<>();
        for (ObjectMeaning object : meanings.all()) {
            for (Mention mention : IdOccurrences.in(object, symbol.id(), meanings)) {
                if (Symbols.resolve(mention, object, meanings).equals(symbol)) {
                    places.merge(
                            Symbols.placeOf(mention.token(), mention.argument().field()),
                            mention.type().defines(),
                            Boolean::logicalOr);
                }
            }
        }
        Workspace workspace = analysis.workspace();
        List<Usage> usages = new ArrayList<>();
        places.forEach((place, defines) -> {
            SyntaxTree tree =
                    Objects.requireNonNull(workspace.file(place.file())).tree();
            Location location = Location.of(tree, place.span(tree));
            usages.add(new Usage(location, tree.lines().span(location.line()).of(tree.text()), defines));
        });
        usages.sort(Comparator.comparing((Usage usage) -> Objects.requireNonNull(workspace.modOf(usage.location.file()))
                        .game())
                .thenComparing(usage -> usage.location.file())
                .thenComparingInt(usage -> usage.location.span().start()));
        return usages;
    }
}
