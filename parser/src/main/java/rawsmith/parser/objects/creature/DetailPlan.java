package rawsmith.parser.objects.creature;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.ValueSet;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** The tissue layers that a body detail plan lays down, and its BP_RELSIZE tokens. */
record DetailPlan(List<Layer> layers, List<AssembledToken> sizes) {
    /** The tissue is an ID, or one of ARG1 to ARG5. */
    record Layer(PartSelector parts, String tissue, String thickness, AssembledToken source) {
        /** The tissue once a call's arguments, which follow the plan's ID, are filled in. */
        String tissueIn(Fields call) {
            return filled(tissue, call);
        }
    }

    static String filled(String field, Fields call) {
        int argument = Placeholders.planArgument(field);
        return argument > 0 && argument + 1 < call.fieldCount() ? call.field(argument + 1) : field;
    }

    static DetailPlan of(ObjectMeaning plan) {
        return plan.derive(DetailPlan.class, DetailPlan::read);
    }

    private static DetailPlan read(ObjectMeaning plan) {
        List<Layer> layers = new ArrayList<>();
        List<AssembledToken> sizes = new ArrayList<>();
        for (AssembledToken token : plan.assembly().tokens()) {
            PartSelector parts = token.name().startsWith("BP_LAYERS") ? PartSelector.at(token, 1) : null;
            if (parts != null) {
                readLayers(token, parts, layers);
            } else if (token.name().equals("BP_RELSIZE")) {
                sizes.add(token);
            }
        }
        return new DetailPlan(layers, sizes);
    }

    // Each tissue is followed by its thickness, and perhaps by a position or by a relation to other parts.
    private static void readLayers(AssembledToken token, PartSelector parts, List<Layer> layers) {
        ValueSet positions = Schema.get().set("part_position");
        ValueSet relations = Schema.get().set("part_relation");
        int field = 3;
        while (field < token.fieldCount()) {
            String word = token.field(field);
            if (relations.contains(word)) {
                field += 3;
            } else if (positions.contains(word) || word.equals("NORMAL") || GameNumbers.isInteger(word)) {
                field++;
            } else {
                layers.add(new Layer(parts, word, token.field(field + 1), token));
                field += 2;
            }
        }
    }
}
