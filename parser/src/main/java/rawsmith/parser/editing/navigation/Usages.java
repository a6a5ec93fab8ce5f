package rawsmith.parser.editing.navigation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.Location;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Finds every place that names a symbol, in the mods and in the game. */
public final class Usages {
    /**
     * One place.
     *
     * @param token the token that it is in, if any; tokens survive edits elsewhere
     * @param lineText its whole line, to show in a list
     * @param defines whether it defines or declares the symbol
     */
    public record Usage(Location location, @Nullable Token token, String lineText, boolean defines) {}

    private Usages() {}

    /** The user's files first, then the game's; in each, by file and position. */
    public static List<Usage> of(Analysis analysis, Symbol symbol) {
        return among(analysis.meanings().all(), analysis, symbol);
    }

    /** Those in one file. It reads the objects of that file only, so it is quick enough to follow the caret. */
    public static List<Usage> inFile(Analysis analysis, Symbol symbol, Path file) {
        List<ObjectMeaning> objects = analysis.catalog().outline(file).blocks().stream()
                .map(block -> analysis.meaning(analysis.catalog().objectOf(block)))
                .distinct()
                .toList();
        return among(objects, analysis, symbol).stream()
                .filter(usage -> usage.location.file().equals(file))
                .toList();
    }

    private static List<Usage> among(Iterable<ObjectMeaning> objects, Analysis analysis, Symbol symbol) {
        Meanings meanings = analysis.meanings();
        Map<Place, Boolean> places = new HashMap<>();
        for (ObjectMeaning object : objects) {
            for (IdMention mention : IdOccurrences.in(object, symbol.id(), meanings)) {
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
            usages.add(new Usage(
                    location, place.token(), tree.lines().span(location.line()).of(tree.text()), defines));
        });
        usages.sort(Comparator.comparing((Usage usage) -> Objects.requireNonNull(workspace.modOf(usage.location.file()))
                        .game())
                .thenComparing(usage -> usage.location.file())
                .thenComparingInt(usage -> usage.location.span().start()));
        return usages;
    }

    /** What a symbol has become in a later analysis, told by any of its earlier usages that still names it. */
    public static Symbol follow(Analysis later, Symbol symbol, List<Usage> earlier) {
        for (Usage usage : earlier) {
            RawFile file = later.workspace().file(usage.location.file());
            if (file == null) {
                continue;
            }
            Symbol found = Symbols.at(later, file.path(), offsetIn(file.tree(), usage, symbol.id()))
                    .orElse(null);
            if (found != null && found.label().equals(symbol.label())) {
                return found;
            }
        }
        return symbol;
    }

    /** A token that was parsed again is a new object, but may be at the same position. */
    private static int offsetIn(SyntaxTree tree, Usage usage, String id) {
        Token token = usage.token;
        return token != null && tree.indexOf(token) >= 0
                ? tree.fieldSpan(token, token.arguments().indexOf(id) + 1).start()
                : Math.min(usage.location.span().start(), tree.text().length());
    }
}
