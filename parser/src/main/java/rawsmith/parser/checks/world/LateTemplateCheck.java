package rawsmith.parser.checks.world;

import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Finds an inorganic's properties that are lost because USE_MATERIAL_TEMPLATE, which resets them all, comes later. */
final class LateTemplateCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("INORGANIC");
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        Scope material = Schema.get().scope("material");
        // Each patch is checked by itself, since a patch may use a template to reset the material.
        for (Block block : object.object().blocks()) {
            Token property = null;
            for (Token token : block.tokens()) {
                if (property != null && token.name().equals("USE_MATERIAL_TEMPLATE")) {
                    report.accept(Finding.warning(
                            Place.of(token),
                            WorldChecks.INEFFECTIVE_TOKEN,
                            "The template replaces every property above it, such as " + property.name()
                                    + ". Move it to the top."));
                    break;
                } else if (property == null && material.token(token.name()) != null) {
                    property = token;
                }
            }
        }
    }
}
