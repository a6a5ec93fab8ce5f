package rawsmith.parser.objects.graphics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.DisplayColors;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.BodyState;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.PartSelector;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.layer.VisibleAnatomy;

/** Answers a preview's questions from the model of a creature: its castes, their parts and tissues, and the colours. */
public final class CreatureAppearance implements VisibleAnatomy {
    private static final int LIGHT_GREY = 7;

    /** Null if its raws are not loaded. */
    private final @Nullable Creature creature;

    public CreatureAppearance(@Nullable Creature creature) {
        this.creature = creature;
    }

    /** The foreground of its glyph, from 0 to 15, which ADD_COLOR sprites take. */
    int displayColor() {
        int color = LIGHT_GREY;
        if (creature != null) {
            for (AssembledToken token : creature.meaning().assembly().tokens()) {
                if (token.name().equals("COLOR")) {
                    color = DisplayColors.index(
                            GameNumbers.readInt(token.field(1)), GameNumbers.readInt(token.field(3)));
                }
            }
        }
        return color;
    }

    @Override
    public List<String> castes() {
        return creature == null
                ? List.of()
                : creature.castes().stream()
                        .filter(caste -> caste.declaration() != null)
                        .map(Caste::id)
                        .toList();
    }

    @Override
    public boolean lacks(String caste, Trait tissue) {
        if (creature == null) {
            return false;
        }
        String name = tissueOf(tissue);
        if (creature.hasKnownBody() && creature.areLayersKnown()) {
            BodyState body = casteOf(creature, caste).body();
            return body.having(body.select(partsOf(creature, tissue)), name).isEmpty();
        }
        // A plan that is not loaded may lay any tissue, so only one that other castes are given is known to be absent.
        return !casteOf(creature, caste).laysTissue(name)
                && creature.castes().stream().anyMatch(other -> other.laysTissue(name));
    }

    @Override
    public boolean lacksPart(String caste, Trait part) {
        return creature != null
                && creature.hasKnownBody()
                && !part.owner().isEmpty()
                && !casteOf(creature, caste).hasPart(selector(creature, part.owner()));
    }

    /** The first modifier of a tissue gives its natural colours; later ones are for old age. */
    @Override
    public List<String> colors(String caste, Trait tissue) {
        List<AssembledToken> modifiers = colorModifiers(caste, tissue);
        List<String> colors = new ArrayList<>();
        for (int field = 1; !modifiers.isEmpty() && field < modifiers.get(0).fieldCount(); field += 2) {
            colors.add(modifiers.get(0).field(field));
        }
        return colors;
    }

    /** The TL_COLOR_MODIFIERs of the tissue that a trait is about. */
    public List<AssembledToken> colorModifiers(String caste, Trait tissue) {
        return creature == null
                ? List.of()
                : casteOf(creature, caste).colorsOf(partsOf(creature, tissue), tissueOf(tissue));
    }

    /** The TISSUE_STYLE_UNITs of the tissue that a trait is about. */
    public List<AssembledToken> styleUnits(String caste, Trait tissue) {
        return creature == null
                ? List.of()
                : casteOf(creature, caste).styleUnitsOf(partsOf(creature, tissue), tissueOf(tissue));
    }

    /** A caste that the creature does not declare is drawn with the body of its first. */
    private static Caste casteOf(Creature creature, String id) {
        Caste caste = creature.caste(id);
        return caste.declaration() == null ? creature.castes().get(0) : caste;
    }

    /** A tissue's trait is owned by "PART TISSUE", or by the tissue alone. */
    private static String tissueOf(Trait tissue) {
        return tissue.owner().substring(tissue.owner().indexOf(' ') + 1);
    }

    private static PartSelector partsOf(Creature creature, Trait tissue) {
        int space = tissue.owner().indexOf(' ');
        return space < 0 ? PartSelector.ALL : selector(creature, tissue.owner().substring(0, space));
    }

    /** A trait names its part by one word, which is a category, or failing that a type or an ID. */
    private static PartSelector selector(Creature creature, String word) {
        for (PartSelector.Criterion criterion : PartSelector.Criterion.values()) {
            PartSelector selector = new PartSelector(criterion, word);
            if (creature.hasPart(selector)) {
                return selector;
            }
        }
        return new PartSelector(PartSelector.Criterion.CATEGORY, word);
    }
}
