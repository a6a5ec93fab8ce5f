package rawsmith.parser.checks.creature;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.ValueSet;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** The tissue layers that a body detail plan lays down. */
record Plan(List<Layer> layers) {
    /** The tissue is an ID, or one of ARG1 to ARG5. */
    record Layer(PartSelector parts, String tissue) {
        /** The tissue once a call's arguments, which follow the plan's ID, are filled in. */
        String tissueIn(Fields call) {
            int argument = Placeholders.planArgument(tissue);
            return argument > 0 && argument + 1 < call.fieldCount() ? call.field(argument + 1) : tissue;
        }
    }

    static Plan of(ObjectMeaning plan) {
        List<Layer> layers = new ArrayList<>();
        for (Fields token : plan.assembly().tokens()) {
            PartSelector parts = token.name().startsWith("BP_LAYERS") ? PartSelector.at(token, 1) : null;
            if (parts != null) {
                readLayers(token, parts, layers);
            }
        }
        return new Plan(layers);
    }

    // Each tissue is followed by its thickness, and perhaps by a position or by a relation to other parts.
    private static void readLayers(Fields token, PartSelector parts, List<Layer> layers) {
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
                layers.add(new Layer(parts, word));
                field += 2;
            }
        }
    }
}
