package rawsmith.parser.objects.scaffold.art;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.PartSelector;
import rawsmith.parser.objects.graphics.CreatureAppearance;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.layer.Condition;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.TraitRequirement;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Lists the conditions of some layers that ask for a caste, a part, a tissue or a colour that a creature does not have. */
final class BodyMisfits {
    private static final int MOST_COLORS = 3;

    private final Creature creature;
    private final CreatureAppearance appearance;
    private final List<String> castes;
    private final Map<Object, List<String>> known = new HashMap<>();

    private BodyMisfits(Creature creature) {
        this.creature = creature;
        this.appearance = new CreatureAppearance(creature);
        this.castes = creature.castes().stream().map(Caste::id).toList();
    }

    /** A sentence for each, with how many layers have it. */
    static List<String> of(List<LayerGroup> groups, Graphics graphics, String id) {
        ObjectMeaning meaning = graphics.meanings().find("CREATURE", id);
        if (meaning == null) {
            return List.of(id + " is not loaded, so the conditions cannot be compared with its body.");
        }
        BodyMisfits misfits = new BodyMisfits(Creature.of(meaning, graphics.meanings()));
        Map<String, Integer> layersByMisfit = new LinkedHashMap<>();
        for (LayerGroup group : groups) {
            for (Layer layer : group.layers()) {
                Stream.concat(group.conditions().stream(), layer.conditions().stream())
                        .flatMap(condition -> misfits.of(condition).stream())
                        .distinct()
                        .forEach(misfit -> layersByMisfit.merge(misfit, 1, Integer::sum));
            }
        }
        List<String> sentences = new ArrayList<>();
        layersByMisfit.forEach((misfit, layers) -> sentences.add(
                ArtChange.count(layers, "layer") + (layers == 1 ? " asks" : " ask") + " for " + misfit + "."));
        if (!misfits.creature.hasKnownBody()) {
            sentences.add(
                    "The body of " + id + " is not known, so its parts were not compared. Is the game's folder set?");
        }
        return sentences;
    }

    private List<String> of(Condition condition) {
        Token token = condition.token();
        Object key = condition instanceof TraitRequirement asked
                ? List.of(asked.trait(), asked.values())
                : List.of(token.field(1), token.field(2));
        return known.computeIfAbsent(key, unused -> {
            PartSelector part = token.field(1).startsWith("BY_") ? PartSelector.at(Fields.of(token), 1) : null;
            if (part != null && creature.hasKnownBody() && !creature.hasPart(part)) {
                return List.of("the body part " + token.field(1) + ":" + token.field(2) + lacked());
            }
            return condition instanceof TraitRequirement asked ? ofTrait(asked) : List.of();
        });
    }

    private List<String> ofTrait(TraitRequirement asked) {
        Trait trait = asked.trait();
        return switch (trait.kind()) {
            case CASTE ->
                asked.values().stream()
                        .filter(caste -> !castes.contains(caste))
                        .map(caste -> "the caste " + caste + lacked())
                        .toList();
            case TISSUE_PRESENT ->
                castes.stream().allMatch(caste -> appearance.lacks(caste, trait))
                        ? List.of("the tissue " + trait.owner() + lacked())
                        : List.of();
            case PART_MISSING, PART_SCARRED, PART_MODIFIER ->
                castes.stream().allMatch(caste -> appearance.lacksPart(caste, trait))
                        ? List.of("the body part " + trait.owner() + lacked())
                        : List.of();
            case TISSUE_COLOR -> ofColor(asked);
            default -> List.of();
        };
    }

    private List<String> ofColor(TraitRequirement asked) {
        Trait trait = asked.trait();
        if (!creature.hasKnownBody() || castes.stream().allMatch(caste -> appearance.lacks(caste, trait))) {
            return List.of();
        }
        Set<String> own = new LinkedHashSet<>();
        for (String caste : castes) {
            appearance.colorModifiers(caste, trait).forEach(modifier -> {
                for (int field = 1; field < modifier.fieldCount(); field += 2) {
                    own.add(modifier.field(field));
                }
            });
        }
        if (!Collections.disjoint(own, asked.values())) {
            return List.of();
        }
        String some = String.join(", ", own.stream().limit(MOST_COLORS).toList());
        return List.of("a colour that its " + trait.owner() + " never has"
                + (own.isEmpty() ? "" : " (it has " + some + (own.size() > MOST_COLORS ? " and others)" : ")")));
    }

    private String lacked() {
        return ", which " + creature.meaning().object().id() + " lacks";
    }
}
