package rawsmith.parser.checks.world;

import java.util.List;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.Token;

/** Finds tokens that another token, or the lack of one, keeps from working. */
final class IneffectiveTokenCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("INORGANIC")
                || object.kind().equals("ENTITY")
                || (object.kind().equals("REACTION") && object.role() == TokenSpec.Role.DEFINES);
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        switch (object.object().kind()) {
            case "INORGANIC" -> checkLateTemplate(object, report);
            case "ENTITY" -> checkExecutioners(object.written(), report);
            default -> checkUsedUpReagents(object, report);
        }
    }

    // USE_MATERIAL_TEMPLATE resets every property.
    private static void checkLateTemplate(ObjectMeaning object, Consumer<Finding> report) {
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

    private static void checkExecutioners(ScopedTokens reading, Consumer<Finding> report) {
        for (int i = 0; i < reading.size(); i++) {
            Token token = reading.token(i).source();
            if (token.name().equals("RESPONSIBILITY")
                    && token.field(1).equals("EXECUTIONS")
                    && reading.owner(i) > 0
                    && !NamedTokens.has(TokenLookup.under(reading, reading.owner(i)), "EXECUTION_SKILL")
                    && TokenLookup.areAllKnown(reading)) {
                report.accept(Finding.warning(
                        Place.of(token),
                        WorldChecks.INEFFECTIVE_TOKEN,
                        "An executioner needs an EXECUTION_SKILL to choose a weapon by. Add one to this position."));
            }
        }
    }

    private static void checkUsedUpReagents(ObjectMeaning object, Consumer<Finding> report) {
        ScopedTokens reading = object.written();
        if (!TokenLookup.areAllKnown(reading)) {
            return;
        }
        List<Token> tokens = object.object().tokens();
        for (Token token : tokens) {
            int field = token.name().equals("PRODUCT_TO_CONTAINER")
                    ? 1
                    : token.name().equals("IMPROVEMENT") ? 2 : 0;
            AssembledToken target = field == 0 ? null : object.locals().definition("REAGENT", token.field(field));
            if (target != null
                    && target.name().equals("REAGENT")
                    && !isPreserved(reading, target.source())
                    && !namesProduct(tokens, token.field(field))) {
                report.accept(Finding.warning(
                                Place.of(token, field),
                                WorldChecks.INEFFECTIVE_TOKEN,
                                "The reagent " + Quote.of(token.field(field))
                                        + " is used up by the reaction. Add PRESERVE_REAGENT under it.")
                        .seeAlso(target.source()));
            }
        }
    }

    private static boolean isPreserved(ScopedTokens reading, Token reagent) {
        return NamedTokens.has(TokenLookup.under(reading, reading.indexOf(reagent)), "PRESERVE_REAGENT");
    }

    private static boolean namesProduct(List<Token> tokens, String name) {
        for (Token token : tokens) {
            if (token.name().equals("PRODUCT_TOKEN") && token.field(1).equals(name)) {
                return true;
            }
        }
        return false;
    }
}
