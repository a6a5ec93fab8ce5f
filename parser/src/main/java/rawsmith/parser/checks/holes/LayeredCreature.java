package rawsmith.parser.checks.holes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.graphics.ExpandedSets;
import rawsmith.parser.checks.graphics.UnloadedGame;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.graphics.CreatureAppearance;
import rawsmith.parser.objects.graphics.SpriteUse;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.VariantChooser;
import rawsmith.parser.objects.graphics.VariantReader;
import rawsmith.parser.objects.graphics.Wardrobe;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** A creature that has layer sets, with the sprite that the game would choose for each of its castes at each age. */
final class LayeredCreature {
    /** On the map, and in a portrait. */
    private static final List<String> STATES = List.of(SpriteUse.DEFAULT, "PORTRAIT");

    private record Variants(List<SpriteVariant> all) {
        static Variants of(ObjectMeaning art) {
            return new Variants(VariantReader.variantsIn(art.object().blocks().get(0)));
        }
    }

    private final String id;
    private final CheckContext context;
    private final List<ObjectMeaning> art;
    private final @Nullable Creature creature;
    private final CreatureAppearance appearance;
    private @Nullable List<CasteAtAge> figures;

    private LayeredCreature(String id, List<ObjectMeaning> art, CheckContext context) {
        this.id = id;
        this.art = art;
        this.context = context;
        ObjectMeaning meaning = context.find("CREATURE", id);
        this.creature = meaning == null ? null : context.creature(meaning);
        this.appearance = new CreatureAppearance(creature);
    }

    /** One for all the checks of an object. They have one context, so it records what each of them depends on. */
    static LayeredCreature of(String id, List<ObjectMeaning> art, CheckContext context) {
        return context.shared(
                List.of(LayeredCreature.class, context, id),
                LayeredCreature.class,
                () -> new LayeredCreature(id, art, context));
    }

    String id() {
        return id;
    }

    CheckContext context() {
        return context;
    }

    CreatureAppearance appearance() {
        return appearance;
    }

    /** The first line of its last block of graphics. */
    Token lastArt() {
        return art.get(art.size() - 1).object().head();
    }

    List<ObjectMeaning> civilizations() {
        List<ObjectMeaning> found = new ArrayList<>();
        for (ObjectMeaning entity : context.all("ENTITY")) {
            if (Wardrobe.creaturesOf(entity).contains(id)) {
                found.add(entity);
            }
        }
        return found;
    }

    /** Each caste that is born, at each age that it has, in each state. Adults on the map come first. */
    List<CasteAtAge> figures() {
        if (figures == null) {
            figures = findFigures();
        }
        return figures;
    }

    private List<CasteAtAge> findFigures() {
        List<SpriteVariant> variants = new ArrayList<>();
        Map<Token, LayerSet> sets = new HashMap<>();
        for (ObjectMeaning block : art) {
            variants.addAll(block.derive(Variants.class, Variants::of).all());
        }
        VariantChooser chooser = new VariantChooser(context::modOf, variants);
        List<CasteAtAge> found = new ArrayList<>();
        for (String state : STATES) {
            for (String age : List.of(Trait.ADULT, Trait.CHILD, Trait.BABY)) {
                for (Caste caste : castesAt(age)) {
                    Individual individual =
                            Individual.PLAIN.with(Trait.CASTE, caste.id()).with(Trait.AGE, age);
                    SpriteVariant variant = chooser.choose(state, individual);
                    LayerSet set = variant instanceof SpriteVariant.Layered ? setOf(variant.token(), sets) : null;
                    found.add(new CasteAtAge(caste, individual, state, variant, set, appearance));
                }
            }
        }
        return found;
    }

    private List<Caste> castesAt(String age) {
        List<Caste> castes = new ArrayList<>();
        if (creature != null && creature.exists()) {
            for (Caste caste : creature.castes()) {
                if (caste.isPopulated() && (age.equals(Trait.ADULT) || caste.has(age))) {
                    castes.add(caste);
                }
            }
        }
        return castes;
    }

    /** Null if the set takes layers from a template that is not loaded, since those could draw anything. */
    private @Nullable LayerSet setOf(Token opener, Map<Token, LayerSet> known) {
        for (int i = art.size() - 1; i >= 0 && !known.containsKey(opener); i--) {
            if (art.get(i).object().head().file().equals(opener.file())) {
                for (LayerSet set : ExpandedSets.of(art.get(i), context)) {
                    known.put(set.opener(), set);
                }
            }
        }
        LayerSet set = known.get(opener);
        return set == null || !set.skippedUses().isEmpty() || UnloadedGame.lendsTemplate(set, context) ? null : set;
    }
}
