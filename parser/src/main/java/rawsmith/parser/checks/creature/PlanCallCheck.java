package rawsmith.parser.checks.creature;

import java.util.List;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/**
 * Finds calls of a body detail plan whose argument should name a template, and names none. It is a warning because a
 * script, or a required mod that is not loaded, may define the template, and an object's check can see neither.
 */
final class PlanCallCheck implements ObjectCheck {
    private static final int TEMPLATE_FIELD = 2;

    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("CREATURE") && object.scope() != null;
    }

    @Override
    public void check(ObjectMeaning creature, CheckContext context, Consumer<Finding> report) {
        for (AssembledToken call : creature.assembly().written()) {
            for (AssembledToken added :
                    call.fieldCount() > 2 ? creature.assembly().localsOfPlan(call) : List.<AssembledToken>of()) {
                String kind = added.name().equals("ADD_TISSUE") ? "TISSUE_TEMPLATE" : "MATERIAL_TEMPLATE";
                String id = added.field(TEMPLATE_FIELD);
                if (!id.equals(added.source().field(TEMPLATE_FIELD))
                        && context.find(kind, id) == null
                        && !context.isBundled(kind, id)) {
                    List<String> known = context.all(kind).stream()
                            .map(template -> template.object().id())
                            .toList();
                    report.accept(creature.assembly().blame(added, TEMPLATE_FIELD, place -> Finding.warning(
                                    place,
                                    Codes.UNKNOWN_REFERENCE,
                                    "There is no " + SignatureText.words(kind) + " " + Quote.of(id) + ".")
                            .guessing(() -> Spelling.nearest(id, known))));
                }
            }
        }
    }
}
