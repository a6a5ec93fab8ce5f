package rawsmith.parser.checks.holes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.graphics.CreatureAppearance;
import rawsmith.parser.objects.graphics.SpriteUse;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.layer.Condition;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.ItemCondition;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.TraitRequirement;

/** The ordinary individuals of one caste and age, in one state: alive, whole, and under no syndrome. */
final class CasteAtAge {
    private final Caste caste;
    private final Individual individual;
    private final String state;
    private final @Nullable SpriteVariant variant;
    private final @Nullable LayerSet set;
    private final CreatureAppearance appearance;
    private final IdentityHashMap<LayerGroup, List<Layer>> candidates = new IdentityHashMap<>();
    private final Map<Trait, Boolean> lacking = new HashMap<>();
    private final Map<Trait, List<String>> colors = new HashMap<>();

    CasteAtAge(
            Caste caste,
            Individual individual,
            String state,
            @Nullable SpriteVariant variant,
            @Nullable LayerSet set,
            CreatureAppearance appearance) {
        this.caste = caste;
        this.individual = individual;
        this.state = state;
        this.variant = variant;
        this.set = set;
        this.appearance = appearance;
    }

    Caste caste() {
        return caste;
    }

    Individual individual() {
        return individual;
    }

    String age() {
        return individual.get(Trait.AGE);
    }

    boolean isAdult() {
        return age().equals(Trait.ADULT);
    }

    boolean isOnTheMap() {
        return state.equals(SpriteUse.DEFAULT);
    }

    /** Null if the game has no sprite for them. */
    @Nullable
    SpriteVariant variant() {
        return variant;
    }

    /** Null if they are not drawn from layers, or the layers are not all known. */
    @Nullable
    LayerSet set() {
        return set;
    }

    /** Such as "FEMALE child". */
    String label() {
        return (caste.id() + " " + age().toLowerCase(Locale.ROOT)).strip();
    }

    Hole.Sample sample(String caption, Individual shown) {
        return new Hole.Sample(caption, variant, shown);
    }

    /** The layers of a group whose conditions hold for some of them, whatever they wear and whatever their colours. */
    List<Layer> candidatesIn(LayerGroup group) {
        return candidates.computeIfAbsent(group, this::findCandidates);
    }

    private List<Layer> findCandidates(LayerGroup group) {
        List<Layer> layers = new ArrayList<>();
        if (group.refusal() == null && mayAllHold(group.conditions())) {
            for (Layer layer : group.layers()) {
                if (layer.sprite() != null && mayAllHold(layer.conditions())) {
                    layers.add(layer);
                }
            }
        }
        return layers;
    }

    /** Whether one of the candidates can be drawn for someone who wears nothing, in the colours that the caste has. */
    boolean showsUndressed(Layer candidate) {
        for (Condition condition : candidate.conditions()) {
            if (condition instanceof ItemCondition item && !item.forbidden()) {
                return false;
            }
            if (condition instanceof TraitRequirement asked && asked.trait().kind() == Trait.Kind.TISSUE_COLOR) {
                List<String> own =
                        colors.computeIfAbsent(asked.trait(), tissue -> appearance.colors(caste.id(), tissue));
                if (!own.isEmpty() && Collections.disjoint(own, asked.values())) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean mayAllHold(List<Condition> conditions) {
        for (int i = 0; i < conditions.size(); i++) {
            if (conditions.get(i) instanceof TraitRequirement asked && !mayHold(asked)) {
                return false;
            }
        }
        return true;
    }

    private boolean mayHold(TraitRequirement asked) {
        Trait trait = asked.trait();
        return switch (trait.kind()) {
            case CASTE -> caste.id().isEmpty() || asked.accepts(caste.id());
            case AGE, GHOST, SYNDROME, PART_SCARRED -> asked.accepts(individual.get(trait));
            case TISSUE_PRESENT -> !lacking.computeIfAbsent(trait, tissue -> appearance.lacks(caste.id(), tissue));
            case PART_MISSING ->
                asked.accepts(Trait.NO)
                        && !lacking.computeIfAbsent(trait, part -> appearance.lacksPart(caste.id(), part));
            default -> true;
        };
    }
}
