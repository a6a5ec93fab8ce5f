package rawsmith.parser.checks.holes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.graphics.layer.Condition;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.TraitRequirement;
import rawsmith.parser.syntax.Token;

/**
 * A colour or styling that a tissue can have, where the layers go by those and have none for it. That is when no layer of
 * the set names it, or when a group that names most of the others does not. A group with a layer to fall back on has no hole.
 */
final class UndrawnTissueCheck extends HoleCheck {
    static final ProblemCode CODE =
            new ProblemCode("undrawn-tissue", "No layer draws a colour or a styling that a tissue can have.");

    /** The layers of one group that ask about one trait, and the values that they name. */
    private record Asking(List<Layer> candidates, List<Layer> layers, Set<String> named) {
        boolean names(TissueLook look) {
            return !Collections.disjoint(named, look.names());
        }
    }

    private record Miss(CasteAtAge figure, LayerSet set, Trait trait, TissueLook look, Asking group) {}

    @Override
    String sourceKind() {
        return "CREATURE";
    }

    @Override
    List<Hole> holesOf(LayeredCreature creature) {
        List<CasteAtAge> figures = creature.figures();
        List<Miss> misses = new ArrayList<>();
        for (CasteAtAge figure : figures) {
            LayerSet set = figure.set();
            if (set != null) {
                askingIn(set, figure)
                        .forEach((trait, groups) -> addMisses(creature, figure, set, trait, groups, misses));
            }
        }
        if (misses.isEmpty()) {
            return List.of();
        }
        // Whoever has no body at all is reported for that.
        List<CasteAtAge> bodiless = UndrawnBodyCheck.bodilessAmong(figures);
        // One line of the creature gives a range of colours to several tissues, and is one cause.
        Map<Token, List<Miss>> byLine = new LinkedHashMap<>();
        for (Miss miss : misses) {
            if (!bodiless.contains(miss.figure())) {
                byLine.computeIfAbsent(miss.look().line(), line -> new ArrayList<>())
                        .add(miss);
            }
        }
        return byLine.values().stream().map(same -> hole(creature, same)).toList();
    }

    private static Map<Trait, List<Asking>> askingIn(LayerSet set, CasteAtAge figure) {
        Map<Trait, List<Asking>> byTrait = new LinkedHashMap<>();
        for (LayerGroup group : set.groups()) {
            List<Layer> candidates = figure.candidatesIn(group);
            Map<Trait, Asking> here = new HashMap<>();
            for (Layer layer : candidates) {
                for (Condition condition : layer.conditions()) {
                    if (condition instanceof TraitRequirement asked && isLook(asked.trait())) {
                        Asking asking = here.get(asked.trait());
                        if (asking == null) {
                            asking = new Asking(candidates, new ArrayList<>(), new HashSet<>());
                            here.put(asked.trait(), asking);
                            byTrait.computeIfAbsent(asked.trait(), key -> new ArrayList<>())
                                    .add(asking);
                        }
                        asking.layers().add(layer);
                        asking.named().addAll(asked.values());
                    }
                }
            }
        }
        return byTrait;
    }

    private static boolean isLook(Trait trait) {
        return trait.kind() == Trait.Kind.TISSUE_COLOR || trait.kind() == Trait.Kind.TISSUE_SHAPING;
    }

    private static void addMisses(
            LayeredCreature creature,
            CasteAtAge figure,
            LayerSet set,
            Trait trait,
            List<Asking> groups,
            List<Miss> misses) {
        List<TissueLook> looks = TissueLook.of(creature, figure, trait);
        for (TissueLook look : looks) {
            boolean namedSomewhere = false;
            for (Asking group : groups) {
                namedSomewhere |= group.names(look);
            }
            for (Asking group : groups) {
                if (!group.names(look) && (!namedSomewhere || namesMost(group, looks)) && !fallsBack(group, trait)) {
                    misses.add(new Miss(figure, set, trait, look, group));
                    break;
                }
            }
        }
    }

    private static boolean namesMost(Asking group, List<TissueLook> looks) {
        int named = 0;
        for (TissueLook look : looks) {
            named += group.names(look) ? 1 : 0;
        }
        return 4 * named >= 3 * looks.size();
    }

    /** Whether a layer that does not ask takes the place of one that does. */
    private static boolean fallsBack(Asking group, Trait trait) {
        for (Layer other : group.candidates()) {
            if (askedOf(other, trait) == null) {
                for (Layer layer : group.layers()) {
                    if (asksOfAnotherTissue(other, trait)
                            || other.conditions().stream().allMatch(wider -> layer.conditions().stream()
                                    .anyMatch(own -> own.implies(wider)))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Eyebrows go by the hair's colour in one layer and by their own in the next. */
    private static boolean asksOfAnotherTissue(Layer layer, Trait trait) {
        return layer.conditions().stream()
                .anyMatch(condition -> condition instanceof TraitRequirement asked
                        && asked.trait().kind() == trait.kind());
    }

    private static @Nullable TraitRequirement askedOf(Layer layer, Trait trait) {
        for (Condition condition : layer.conditions()) {
            if (condition instanceof TraitRequirement asked && asked.trait().equals(trait)) {
                return asked;
            }
        }
        return null;
    }

    private static Hole hole(LayeredCreature creature, List<Miss> misses) {
        Miss first = misses.get(0);
        Trait trait = first.trait();
        Layer model = first.group().layers().get(0);
        TraitRequirement asked = Objects.requireNonNull(askedOf(model, trait));
        List<String> values = misses.stream()
                .map(miss -> Quote.of(miss.look().value()))
                .distinct()
                .toList();
        List<String> tissues = misses.stream()
                .map(miss -> miss.trait().owner())
                .map(owner -> Quote.of(owner.substring(owner.indexOf(' ') + 1)))
                .distinct()
                .toList();
        String subject =
                Hole.listed(tissues) + " " + trait.label() + (values.size() > 1 ? "s " : " ") + Hole.listed(values);
        String message = Quote.of(creature.id()) + " lacks layers for the " + subject + ". Name "
                + (values.size() > 1 ? "each" : "it") + " in a "
                + (trait.kind() == Trait.Kind.TISSUE_COLOR ? "TISSUE_MAY_HAVE_COLOR" : "TISSUE_MAY_HAVE_SHAPING")
                + ", starting with the group of " + Quote.of(model.name()) + " in the "
                + String.join(":", first.set().opener().arguments()) + " set.";
        CasteAtAge figure = first.figure();
        Individual suited = suiting(model, figure.individual());
        String value = first.look().value();
        String drawn = asked.values().get(0);
        return new Hole(
                CODE,
                creature.id(),
                subject,
                message,
                first.look().source(),
                first.set().uses().isEmpty() ? asked.token() : first.set().opener(),
                figure.sample(value, suited.with(trait, value)),
                figure.sample(drawn, suited.with(trait, drawn)),
                null);
    }

    /** The individual with the lengths, colours and the like that a layer asks for, so that the difference shows. */
    private static Individual suiting(Layer layer, Individual individual) {
        Individual suited = individual;
        for (Condition condition : layer.conditions()) {
            if (condition instanceof TraitRequirement asked
                    && asked.test(suited) != null
                    && !asked.trait().equals(Trait.CASTE)) {
                int number = asked.min() == Integer.MIN_VALUE ? asked.max() : asked.min();
                suited = suited.with(
                        asked.trait(),
                        asked.isRange()
                                ? String.valueOf(number)
                                : asked.values().get(0));
            }
        }
        return suited;
    }
}
