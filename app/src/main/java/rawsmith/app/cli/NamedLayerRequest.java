package rawsmith.app.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.graphics.Picture;
import rawsmith.parser.objects.graphics.PreparedSprite;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteUse;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.VariantChooser;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.solver.LayerSolution;
import rawsmith.parser.syntax.Token;

/** {@code render creature --layer}: finds the layer that is meant, and an individual whom the game draws with it. */
final class NamedLayerRequest {
    private final SpriteIndex sprites;
    private final SpriteOwner creature;
    private final String name;

    NamedLayerRequest(SpriteIndex sprites, SpriteOwner creature, String name) {
        this.sprites = sprites;
        this.creature = creature;
        this.name = name;
    }

    /**
     * @param state null for any
     * @param castes those that the individual may be of
     * @param described what the other options settle
     */
    Picture picture(@Nullable String state, List<String> castes, Individual described) throws CommandException {
        for (Map.Entry<SpriteVariant, List<Individual>> entry :
                users(state, castes, described).entrySet()) {
            PreparedSprite prepared = sprites.graphics().prepare(entry.getKey());
            for (Layer layer : prepared.layers()) {
                if (layer.name().equals(name)) {
                    return solve(prepared, layer, entry.getValue(), described);
                }
            }
        }
        throw notFound();
    }

    /** The variants that the options leave open, the usual one first, each with the individuals that it is used for. */
    private Map<SpriteVariant, List<Individual>> users(
            @Nullable String state, List<String> castes, Individual described) {
        Set<String> states = new LinkedHashSet<>(List.of(state == null ? SpriteUse.DEFAULT : state));
        if (state == null) {
            for (SpriteVariant variant : sprites.variantsOf(creature)) {
                SpriteUse use = variant.use();
                states.add(
                        use.role().isEmpty() || use.individual().traits().containsKey(Trait.AGE)
                                ? use.state()
                                : use.role());
            }
        }
        List<Individual> individuals = List.of(described);
        individuals = varied(individuals, Trait.CASTE, castes);
        individuals = varied(individuals, Trait.AGE, List.of(Trait.ADULT, Trait.CHILD, Trait.BABY));
        individuals = varied(individuals, Trait.GHOST, List.of(Trait.NO, Trait.YES));
        Map<SpriteVariant, List<Individual>> users = new LinkedHashMap<>();
        VariantChooser chooser = sprites.chooser(creature);
        for (String each : states) {
            for (Individual individual : individuals) {
                if (chooser.choose(each, individual) instanceof SpriteVariant.Layered set) {
                    users.computeIfAbsent(set, unused -> new ArrayList<>()).add(individual);
                }
            }
        }
        return users;
    }

    private static List<Individual> varied(List<Individual> individuals, Trait trait, List<String> values) {
        return values.stream()
                .flatMap(value -> individuals.stream()
                        .map(one -> value.isEmpty() || one.traits().containsKey(trait) ? one : one.with(trait, value)))
                .distinct()
                .toList();
    }

    private Picture solve(PreparedSprite prepared, Layer layer, List<Individual> users, Individual described)
            throws CommandException {
        Map<Trait, List<String>> limits = new HashMap<>();
        described.traits().forEach((trait, value) -> limits.put(trait, List.of(value)));
        for (Trait trait : List.of(Trait.CASTE, Trait.AGE, Trait.GHOST)) {
            // Where the creature's raws are not loaded, a user has no caste, and any may be tried.
            if (users.stream().allMatch(user -> user.traits().containsKey(trait))) {
                limits.put(
                        trait,
                        users.stream().map(user -> user.get(trait)).distinct().toList());
            }
        }
        LayerSolution solution = prepared.solve(layer, users.get(0), limits);
        if (solution instanceof LayerSolution.Blocked blocked) {
            Token cause = blocked.cause();
            throw new CommandException((blocked.certain() ? "nobody can show" : "nobody was found to show")
                    + " the layer " + name + ": " + blocked.reason() + " (" + placeOf(cause) + ")");
        }
        return prepared.picture(prepared.complete(((LayerSolution.Shown) solution).described()));
    }

    private String placeOf(Token token) {
        return token.file().getFileName() + ":"
                + sprites.graphics().workspace().treeOf(token).line(token);
    }

    private CommandException notFound() {
        Set<String> names = new LinkedHashSet<>();
        for (SpriteVariant variant : sprites.variantsOf(creature)) {
            sprites.graphics().prepare(variant).layers().forEach(layer -> names.add(layer.name()));
            if (names.contains(name)) {
                return new CommandException("the layer " + name + " is in the layer set "
                        + variant.use().label() + " (" + placeOf(variant.token())
                        + "), which is not used for such an individual, or is replaced by a later one");
            }
        }
        if (names.isEmpty()) {
            return new CommandException(creature.id() + " is not drawn in layers, so it has no layer " + name);
        }
        String guess = Spelling.nearest(name, names);
        return new CommandException(
                creature.id() + " has no layer " + name + (guess == null ? "" : "; did you mean " + guess + "?"));
    }
}
