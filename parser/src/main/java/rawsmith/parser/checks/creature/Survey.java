package rawsmith.parser.checks.creature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.Castes;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Builds a creature's castes token by token, as the game does, and notes what each step came to. */
final class Survey {
    static final int MOST_WORK = 20_000_000;

    /** A BODY or BODY_DETAIL_PLAN token, and what it made of one of the castes that it reached. */
    record Step(AssembledToken token, Anatomy result) {}

    /** A token that picked nothing in any selected caste, with the caste that came nearest. */
    record Miss(AssembledToken token, Selection selection, Anatomy nearest) {}

    final List<Step> steps = new ArrayList<>();
    final List<Miss> misses = new ArrayList<>();

    /** Modifiers that found the selection of parts or layers empty. */
    final List<AssembledToken> idleModifiers = new ArrayList<>();

    /** False if a body or caste that it names is missing, so that nothing can be said to be absent. */
    boolean partsKnown;

    /** False if that, or a plan, is missing. */
    boolean layersKnown;

    boolean exists = true;

    /** The token at which the work passed its limit, if it did. */
    @Nullable
    AssembledToken abandonedAt;

    private final Castes<Caste> castes = new Castes<>(new Caste(null));
    private final CheckContext context;
    private long work;

    Survey(ObjectMeaning creature, CheckContext context) {
        this.context = context;
        partsKnown = creature.assembly().isComplete();
        layersKnown = true;
        List<AssembledToken> tokens = creature.assembly().tokens();
        for (int i = 1; i < tokens.size() && partsKnown; i++) {
            read(tokens.get(i));
            if (work > MOST_WORK) {
                abandonedAt = tokens.get(i);
                partsKnown = false;
            }
        }
        layersKnown &= partsKnown;
    }

    Collection<Caste> castes() {
        return castes.all();
    }

    private void read(AssembledToken token) {
        switch (token.name()) {
            case "CASTE", "USE_CASTE", "SELECT_CASTE", "SELECT_ADDITIONAL_CASTE" -> partsKnown = castes.follow(token);
            case "DOES_NOT_EXIST" -> exists = false;
            case "BODY" -> addParts(token);
            case "BODY_DETAIL_PLAN" -> applyPlan(token);
            case "CASTE_NAME", "POP_RATIO" -> describe(token);
            case "BP_ADD_TYPE", "BP_REMOVE_TYPE", "BP_APPEARANCE_MODIFIER" -> modify(token, false);
            case "TL_COLOR_MODIFIER",
                    "TISSUE_LAYER_APPEARANCE_MODIFIER",
                    "SHEARABLE_TISSUE_LAYER",
                    "SET_LAYER_TISSUE" -> modify(token, true);
            default -> {
                Selection selection = Selection.of(token);
                if (selection != null) {
                    select(token, selection);
                }
            }
        }
    }

    private Collection<Caste> selected() {
        work += castes.selected().size();
        return castes.selected();
    }

    private void describe(AssembledToken token) {
        for (Caste caste : selected()) {
            if (token.name().equals("CASTE_NAME")) {
                caste.named = true;
            } else {
                caste.populated = !GameNumbers.isInteger(token.field(1)) || GameNumbers.read(token.field(1)) > 0;
            }
        }
    }

    private void addParts(AssembledToken token) {
        List<Object> bodies = new ArrayList<>();
        List<List<PartTemplate>> listed = new ArrayList<>();
        for (int i = 1; i < token.fieldCount() && !token.field(i).isEmpty(); i++) {
            ObjectMeaning body = context.find("BODY", token.field(i));
            if (body == null) {
                partsKnown = false;
                return;
            }
            bodies.add(body);
            listed.add(body.derive(PartTemplate.All.class, PartTemplate::allOf).parts());
        }
        for (Caste caste : selected()) {
            Anatomy before = caste.anatomy;
            advance(caste, bodies, () -> before.withParts(listed));
            caste.lastBody = token;
            note(token, caste.anatomy);
            partsKnown &= !caste.anatomy.body().isFull();
        }
    }

    private void applyPlan(AssembledToken token) {
        ObjectMeaning definition = context.find("BODY_DETAIL_PLAN", token.field(1));
        if (definition == null) {
            layersKnown = false;
            return;
        }
        Plan plan = definition.derive(Plan.class, Plan::of);
        if (!plan.layers().isEmpty()) {
            for (Caste caste : selected()) {
                Anatomy before = caste.anatomy;
                advance(caste, List.of(definition, token.fieldsFrom(2)), () -> before.withPlan(plan, token));
                note(token, caste.anatomy);
            }
        }
    }

    /** Most creatures are built by the same few steps, so each step's result is made once for all of them. */
    private void advance(Caste caste, List<Object> step, Supplier<Anatomy> make) {
        if (work <= MOST_WORK) {
            caste.anatomy = context.shared(List.of(caste.anatomy, step), Anatomy.class, make);
            work += caste.anatomy.weight();
        }
    }

    private void note(AssembledToken token, Anatomy result) {
        Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        if (last == null || !last.token.equals(token) || !last.result.equals(result)) {
            steps.add(new Step(token, result));
        }
    }

    private void select(AssembledToken token, Selection selection) {
        boolean found = false;
        for (Caste caste : selected()) {
            BitSet picked = selection.in(caste.anatomy);
            found |= !picked.isEmpty();
            switch (token.name()) {
                case "SET_BP_GROUP" -> caste.selectedParts = picked;
                case "PLUS_BP_GROUP" -> caste.selectedParts = plus(caste.selectedParts, picked);
                case "SET_TL_GROUP", "SELECT_TISSUE_LAYER" -> caste.selectedLayers = picked;
                case "PLUS_TL_GROUP", "PLUS_TISSUE_LAYER" -> caste.selectedLayers = plus(caste.selectedLayers, picked);
                case "TISSUE_LAYER", "TISSUE_LAYER_OVER", "TISSUE_LAYER_UNDER" -> {
                    lay(caste, picked, token.field(3));
                    // Vanilla follows a new layer with TL tokens, so it presumably counts as selected.
                    caste.selectedLayers = picked.isEmpty() ? caste.selectedLayers : plus(caste.selectedLayers, picked);
                }
                default -> {}
            }
        }
        if (!found) {
            misses.add(new Miss(token, selection, nearest(selection, castes.selected())));
        }
    }

    private static BitSet plus(@Nullable BitSet selected, BitSet more) {
        return selected == null ? more : Anatomy.union(selected, more);
    }

    /** The anatomy, among these castes, that comes nearest to having what is picked. */
    static Anatomy nearest(Selection selection, Collection<Caste> among) {
        Anatomy best = Anatomy.EMPTY;
        for (Caste caste : among) {
            if (selection.fit(caste.anatomy).compareTo(selection.fit(best)) >= 0) {
                best = caste.anatomy;
            }
        }
        return best;
    }

    private void lay(Caste caste, BitSet parts, String tissue) {
        Anatomy before = caste.anatomy;
        advance(caste, List.of("layer", parts, tissue), () -> before.withLayer(parts, tissue));
    }

    private void modify(AssembledToken token, boolean ofLayers) {
        boolean idle = true;
        for (Caste caste : selected()) {
            BitSet parts = ofLayers ? caste.selectedLayers : caste.selectedParts;
            // With no selection at all the token is misplaced, which is reported as such.
            idle &= parts != null && parts.isEmpty();
            Anatomy before = caste.anatomy;
            String value = token.field(1);
            if (parts != null && token.name().equals("BP_ADD_TYPE")) {
                advance(caste, List.of("type", parts, value), () -> before.withType(parts, value));
            } else if (parts != null && token.name().equals("SET_LAYER_TISSUE")) {
                lay(caste, parts, value);
            }
        }
        if (idle) {
            idleModifiers.add(token);
        }
    }
}
