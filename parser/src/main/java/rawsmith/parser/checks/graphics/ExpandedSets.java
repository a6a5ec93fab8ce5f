package rawsmith.parser.checks.graphics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** A creature's layer sets with their templates expanded, shared by the checks of one run. */
public record ExpandedSets(List<LayerSet> sets) {
    public static List<LayerSet> of(ObjectMeaning object, CheckContext context) {
        Map<String, List<Token>> templates = new HashMap<>();
        for (LayerSet set : WrittenGraphics.of(object).sets()) {
            for (Token use : set.uses()) {
                ObjectMeaning template = context.findShared(SharedDefinitions.TEMPLATE, use.field(1), use);
                if (template != null) {
                    templates.put(use.field(1), template.object().tokens());
                }
            }
        }
        if (templates.isEmpty()) {
            return WrittenGraphics.of(object).sets();
        }
        return context.shared(List.of(ExpandedSets.class, object), ExpandedSets.class, () -> expand(object, templates))
                .sets();
    }

    private static ExpandedSets expand(ObjectMeaning object, Map<String, List<Token>> templates) {
        return new ExpandedSets(LayerSet.split(object.object().tokens()).stream()
                .map(tokens -> LayerSet.read(tokens, id -> templates.getOrDefault(id, List.of())))
                .toList());
    }

    /**
     * Where the creature's author can mend a field: the field itself or the argument that fills it, or failing that the
     * use of the template.
     */
    static Place place(@Nullable Token use, ExpandedToken line, int field) {
        ExpandedToken.Source source = line.source(field);
        return use == null || source.token().name().startsWith(ExpandedToken.PLACEHOLDER)
                ? Place.of(source.token(), source.field())
                : Place.of(use, 1);
    }

    /**
     * A finding about a run of fields. If no argument fills any of them, the slip is the same for every use of the
     * template, and is marked in it unless it is the game's.
     */
    static Finding blame(
            @Nullable Token use, ExpandedToken line, int first, int last, Function<Place, Finding> finding) {
        Finding atUse = finding.apply(place(use, line, first));
        for (int field = first; field <= last; field++) {
            if (!line.source(field).token().equals(line.token())) {
                return atUse;
            }
        }
        return finding.apply(Place.of(line.token(), line.source(first).field())).orWhereUnreported(atUse);
    }
}
