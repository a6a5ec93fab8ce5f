package rawsmith.parser.objects.creature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** The one walk through a creature's tokens: it builds the castes as the game does, and logs what each step came to. */
final class CreatureReader {
    /** What a note that stays in memory counts for, so that the limit on steps also bounds the memory. */
    private static final int KEEPING_COST = 10;

    final CasteSelections castes;
    final BuildLog log;
    boolean partsKnown;
    boolean plansKnown = true;
    boolean exists = true;

    private final List<BuildLog.Step> steps = new ArrayList<>();
    private final List<BuildLog.EmptySelection> emptySelections = new ArrayList<>();
    private final List<AssembledToken> unusedModifiers = new ArrayList<>();
    private final ObjectLookup lookup;
    private long work;

    CreatureReader(Creature creature) {
        lookup = creature.lookup();
        castes = new CasteSelections(new Caste(creature));
        partsKnown = creature.meaning().assembly().isComplete();
        List<AssembledToken> tokens = creature.meaning().assembly().tokens();
        AssembledToken pastLimit = null;
        for (int i = 1; i < tokens.size(); i++) {
            read(tokens.get(i), i);
            if (isPastLimit() && partsKnown) {
                pastLimit = tokens.get(i);
                partsKnown = false;
            }
        }
        log = new BuildLog(steps, emptySelections, unusedModifiers, pastLimit);
    }

    private boolean isPastLimit() {
        return work > Creature.MOST_STEPS;
    }

    private void read(AssembledToken token, int index) {
        switch (token.name()) {
            case "CASTE", "USE_CASTE", "SELECT_CASTE", "SELECT_ADDITIONAL_CASTE" ->
                partsKnown &= castes.follow(token, index);
            case "DOES_NOT_EXIST" -> exists = false;
            case "BODY" -> addParts(token);
            case "BODY_DETAIL_PLAN" -> applyPlan(token);
            case "CASTE_NAME", "POP_RATIO" -> describe(token);
            case "BP_ADD_TYPE", "BP_REMOVE_TYPE", "BP_APPEARANCE_MODIFIER" -> modifyParts(token);
            case "TL_COLOR_MODIFIER",
                    "TISSUE_LAYER_APPEARANCE_MODIFIER",
                    "SHEARABLE_TISSUE_LAYER",
                    "SET_LAYER_TISSUE" -> modifyLayers(token);
            case "TL_RELATIVE_THICKNESS", "TISSUE_STYLE_UNIT" ->
                selected().forEach(caste -> noteChange(caste, token, null));
            default -> {
                PartSelection selection = PartSelection.of(token);
                if (selection != null) {
                    select(token, selection);
                }
            }
        }
    }

    private List<Caste> selected() {
        List<Caste> selected = isPastLimit() ? List.of() : castes.selected();
        work += selected.size();
        return selected;
    }

    private void describe(AssembledToken token) {
        for (Caste caste : selected()) {
            if (token.name().equals("CASTE_NAME")) {
                caste.name = token;
            } else {
                caste.popRatio = token;
            }
        }
    }

    private void addParts(AssembledToken token) {
        List<Object> bodies = new ArrayList<>();
        List<List<PartDefinition>> listed = new ArrayList<>();
        for (int i = 1; partsKnown && i < token.fieldCount() && !token.field(i).isEmpty(); i++) {
            ObjectMeaning body = lookup.find("BODY", token.field(i));
            if (body == null) {
                partsKnown = false;
            } else {
                bodies.add(body);
                listed.add(PartDefinition.allOf(body));
            }
        }
        boolean full = false;
        for (Caste caste : partsKnown ? selected() : List.<Caste>of()) {
            BodyState before = caste.body;
            advance(caste, bodies, () -> before.withParts(listed));
            caste.lastBody = token;
            logStep(token, caste.body);
            full |= caste.body.parts().isFull();
        }
        partsKnown &= !full;
    }

    private void applyPlan(AssembledToken token) {
        ObjectMeaning definition = lookup.find("BODY_DETAIL_PLAN", token.field(1));
        if (definition == null) {
            plansKnown = false;
            return;
        }
        DetailPlan plan = DetailPlan.of(definition);
        if (plan.layers().isEmpty() && plan.sizes().isEmpty()) {
            return;
        }
        for (Caste caste : selected()) {
            noteChange(caste, token, plan);
            if (partsKnown && !plan.layers().isEmpty()) {
                BodyState before = caste.body;
                advance(caste, List.of(definition, token.fieldsFrom(2)), () -> before.withPlan(plan, token));
                logStep(token, caste.body);
            }
        }
    }

    /** Most creatures are built by the same few steps, so each step's result is made once for all of them. */
    private void advance(Caste caste, List<Object> step, Supplier<BodyState> make) {
        if (!isPastLimit()) {
            caste.body = lookup.shared(List.of(caste.body, step), BodyState.class, make);
            work += caste.body.weight();
        }
    }

    private void logStep(AssembledToken token, BodyState result) {
        BuildLog.Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        if (last == null || !last.token().equals(token) || !last.result().equals(result)) {
            steps.add(new BuildLog.Step(token, result));
        }
    }

    private void noteChange(Caste caste, AssembledToken token, @Nullable DetailPlan plan) {
        work += KEEPING_COST;
        caste.lastChange = new BodyChange(token, caste.body, plan, caste.selectedLayers, caste.lastChange);
    }

    private void selectLayers(Caste caste, @Nullable SelectedLayers earlier, BitSet parts, String tissue) {
        work += KEEPING_COST;
        caste.selectedLayers = SelectedLayers.adding(earlier, parts, tissue);
    }

    private void select(AssembledToken token, PartSelection selection) {
        boolean found = false;
        String tissue = Objects.requireNonNullElse(selection.tissue(), "");
        List<Caste> selected = selected();
        for (Caste caste : selected) {
            BitSet picked = selection.in(caste.body);
            found |= !picked.isEmpty();
            switch (token.name()) {
                case "SET_BP_GROUP" -> caste.selectedParts = picked;
                case "PLUS_BP_GROUP" ->
                    caste.selectedParts =
                            caste.selectedParts == null ? picked : BodyState.union(caste.selectedParts, picked);
                case "SET_TL_GROUP", "SELECT_TISSUE_LAYER" -> selectLayers(caste, null, picked, tissue);
                case "PLUS_TL_GROUP", "PLUS_TISSUE_LAYER" -> selectLayers(caste, caste.selectedLayers, picked, tissue);
                case "RELSIZE" -> noteChange(caste, token, null);
                case "TISSUE_LAYER", "TISSUE_LAYER_OVER", "TISSUE_LAYER_UNDER" -> addLayer(caste, token, picked);
                default -> {}
            }
        }
        if (!found && partsKnown) {
            emptySelections.add(new BuildLog.EmptySelection(token, selection, selection.nearestAmong(selected)));
        }
    }

    private void addLayer(Caste caste, AssembledToken token, BitSet parts) {
        noteChange(caste, token, null);
        lay(caste, parts, token.field(3));
        // Vanilla follows a new layer with TL tokens, so it presumably counts as selected.
        if (!parts.isEmpty()) {
            selectLayers(caste, caste.selectedLayers, parts, token.field(3));
        }
    }

    private void lay(Caste caste, BitSet parts, String tissue) {
        BodyState before = caste.body;
        advance(caste, List.of("layer", parts, tissue), () -> before.withLayer(parts, tissue));
    }

    // With no selection at all a modifier is misplaced, which is reported as such and not as unused.
    private void modifyParts(AssembledToken token) {
        boolean unused = partsKnown;
        for (Caste caste : selected()) {
            BitSet parts = caste.selectedParts;
            unused &= parts != null && parts.isEmpty();
            if (parts != null && token.name().equals("BP_ADD_TYPE")) {
                BodyState before = caste.body;
                advance(caste, List.of("type", parts, token.field(1)), () -> before.withType(parts, token.field(1)));
            }
        }
        if (unused) {
            unusedModifiers.add(token);
        }
    }

    private void modifyLayers(AssembledToken token) {
        boolean unused = partsKnown;
        for (Caste caste : selected()) {
            SelectedLayers layers = caste.selectedLayers;
            unused &= layers != null && layers.isEmpty();
            if (layers != null && token.name().equals("SET_LAYER_TISSUE")) {
                noteChange(caste, token, null);
                work += layers.length();
                lay(caste, layers.allParts(), token.field(1));
            } else if (token.name().equals("TL_COLOR_MODIFIER")) {
                noteChange(caste, token, null);
            }
        }
        if (unused) {
            unusedModifiers.add(token);
        }
    }
}
