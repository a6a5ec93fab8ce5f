package rawsmith.parser.checks.holes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.syntax.Token;

/**
 * A caste or an age for which the layers draw no body. Nothing marks a layer as the body, so this goes by the habit of
 * calling it BODY or TORSO, and otherwise speaks only when nothing but a shadow is drawn.
 */
final class UndrawnBodyCheck extends HoleCheck {
    static final ProblemCode CODE = new ProblemCode("undrawn-body", "A caste or an age is drawn with no body.");

    @Override
    String sourceKind() {
        return "CREATURE";
    }

    /** A set that knows only some castes leaves all the others without a body. */
    @Override
    String causeOf(Hole hole) {
        return hole.creature() + " " + hole.anchor();
    }

    @Override
    List<Hole> holesOf(LayeredCreature creature) {
        List<CasteAtAge> figures = creature.figures();
        List<CasteAtAge> bodiless = bodilessAmong(figures);
        if (bodiless.isEmpty()) {
            return List.of();
        }
        Map<String, List<CasteAtAge>> bySubject = new LinkedHashMap<>();
        for (CasteAtAge figure : bodiless) {
            bySubject
                    .computeIfAbsent(subjectOf(figure, figures, bodiless), key -> new ArrayList<>())
                    .add(figure);
        }
        List<Hole> holes = new ArrayList<>();
        bySubject.forEach((subject, same) -> holes.add(hole(creature, subject, same.get(0), figures, bodiless)));
        return holes;
    }

    /** A portrait is optional, so only one that has layers can lack a body. */
    static List<CasteAtAge> bodilessAmong(List<CasteAtAge> figures) {
        Map<Token, Map<CasteAtAge, BitSet>> drawnBySet = new HashMap<>();
        Map<Token, BitSet> bodiesBySet = new HashMap<>();
        boolean layeredOnTheMap = false;
        for (CasteAtAge figure : figures) {
            LayerSet set = figure.set();
            if (set != null) {
                layeredOnTheMap |= figure.isOnTheMap();
                drawnBySet
                        .computeIfAbsent(set.opener(), key -> new LinkedHashMap<>())
                        .put(figure, drawnGroups(figure, set));
            }
        }
        List<CasteAtAge> bodiless = new ArrayList<>();
        for (CasteAtAge figure : figures) {
            LayerSet set = figure.set();
            if (set == null
                    ? figure.variant() == null && figure.isOnTheMap() && layeredOnTheMap
                    : lacksBody(
                            figure,
                            bodiesBySet.computeIfAbsent(set.opener(), key -> bodyGroups(set)),
                            drawnBySet.getOrDefault(set.opener(), Map.of()))) {
                bodiless.add(figure);
            }
        }
        return bodiless;
    }

    private static BitSet drawnGroups(CasteAtAge figure, LayerSet set) {
        BitSet drawn = new BitSet();
        for (int i = 0; i < set.groups().size(); i++) {
            for (Layer layer : figure.candidatesIn(set.groups().get(i))) {
                if (figure.showsUndressed(layer) && !isCalled(layer, "SHADOW")) {
                    drawn.set(i);
                    break;
                }
            }
        }
        return drawn;
    }

    private static boolean lacksBody(CasteAtAge figure, BitSet bodies, Map<CasteAtAge, BitSet> drawn) {
        BitSet own = drawn.getOrDefault(figure, new BitSet());
        if (own.isEmpty()) {
            return true;
        }

        if (own.intersects(bodies)) {
            return false;
        }
        // A group that only they have may be their body under another name.
        BitSet onlyTheirs = (BitSet) own.clone();
        for (BitSet others : drawn.values()) {
            if (others.intersects(bodies)) {
                onlyTheirs.andNot(others);
            }
        }
        return onlyTheirs.isEmpty();
    }

    private static BitSet bodyGroups(LayerSet set) {
        BitSet bodies = new BitSet();
        for (int i = 0; i < set.groups().size(); i++) {
            LayerGroup group = set.groups().get(i);
            for (Layer layer : group.layers()) {
                if (layer.wornItem() == null && (isCalled(layer, "BODY") || isCalled(layer, "TORSO"))) {
                    bodies.set(i);
                    break;
                }
            }
        }
        return bodies;
    }

    private static boolean isCalled(Layer layer, String word) {
        return layer.name().toUpperCase(Locale.ROOT).contains(word);
    }

    /** The widest class of individuals that has no body: a whole age, a whole caste, or else that caste at that age. */
    private static String subjectOf(CasteAtAge figure, List<CasteAtAge> figures, List<CasteAtAge> bodiless) {
        boolean wholeAge = true;
        boolean wholeState = true;
        for (CasteAtAge other : figures) {
            if (other.isOnTheMap() == figure.isOnTheMap() && other.variant() != null && !bodiless.contains(other)) {
                wholeState = false;
                wholeAge &= !other.age().equals(figure.age());
            }
        }
        if (wholeState) {
            return figure.isOnTheMap() ? "any caste" : "anyone";
        }
        if (wholeAge) {
            return figure.isAdult() ? "an adult" : "a " + youthOf(figure, bodiless);
        }
        return "the caste " + figure.caste().id();
    }

    /** A baby that shares the child's sprite shares its hole. */
    private static String youthOf(CasteAtAge figure, List<CasteAtAge> bodiless) {
        for (CasteAtAge other : bodiless) {
            if (!other.isAdult() && Objects.equals(other.variant(), figure.variant())) {
                return other.age().toLowerCase(Locale.ROOT);
            }
        }
        return figure.age().toLowerCase(Locale.ROOT);
    }

    private static Hole hole(
            LayeredCreature creature,
            String subject,
            CasteAtAge figure,
            List<CasteAtAge> figures,
            List<CasteAtAge> bodiless) {
        LayerSet set = figure.set();
        Token anchor = set == null ? creature.lastArt() : set.opener();
        String message = set == null
                ? Quote.of(creature.id()) + " has no sprite for " + subject + ". Add a LAYER_SET:DEFAULT that applies."
                : "No layer of " + Quote.of(creature.id()) + "'s " + String.join(":", anchor.fields())
                        + " draws a body for " + subject
                        + (figure.isAdult() || !subject.startsWith("the caste")
                                ? ""
                                : " as a " + figure.age().toLowerCase(Locale.ROOT))
                        + ". Add one, or widen the conditions of another.";
        AssembledToken source = subject.startsWith("the caste")
                ? figure.caste().declaration()
                : figure.isAdult() ? null : figure.caste().last(figure.age());
        CasteAtAge whole = wholeLike(figure, figures, bodiless);
        return new Hole(
                CODE,
                creature.id(),
                "No body for " + subject,
                message,
                Place.of(source == null ? anchor : source.source()),
                anchor,
                figure.sample(figure.label(), figure.individual()),
                whole == null ? null : whole.sample(whole.label(), whole.individual()),
                null);
    }

    private static @Nullable CasteAtAge wholeLike(
            CasteAtAge figure, List<CasteAtAge> figures, List<CasteAtAge> bodiless) {
        for (CasteAtAge other : figures) {
            if (other.isOnTheMap() == figure.isOnTheMap() && other.variant() != null && !bodiless.contains(other)) {
                return other;
            }
        }
        return null;
    }
}
