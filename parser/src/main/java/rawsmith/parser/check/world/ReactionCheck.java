package rawsmith.parser.check.world;

import java.util.List;
import java.util.function.Consumer;
import rawsmith.parser.assembly.AssembledToken;
import rawsmith.parser.catalog.RawObject;
import rawsmith.parser.check.CheckContext;
import rawsmith.parser.check.ObjectCheck;
import rawsmith.parser.meaning.ObjectMeaning;
import rawsmith.parser.meaning.Reading;
import rawsmith.parser.problem.Codes;
import rawsmith.parser.problem.Finding;
import rawsmith.parser.problem.Place;
import rawsmith.parser.problem.Quote;
import rawsmith.parser.schema.TokenSpec;
import rawsmith.parser.syntax.Token;

/** Finds reactions that no menu offers, and products that go into, or decorate, a reagent that is used up. */
final class ReactionCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("REACTION") && object.role() == TokenSpec.Role.DEFINES;
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        Reading reading = object.written();
        if (!Tokens.areAllKnown(reading)) {
            return;
        }
        List<Token> tokens = object.object().tokens();
        if (!Tokens.has(tokens, "BUILDING") && !Tokens.has(tokens, "ADVENTURE_MODE_ENABLED")) {
            // Such a reaction still gives its products to civilizations in world generation, and mods rely on that.
            report.accept(Finding.info(
                    Place.of(object.object().head(), 1),
                    Codes.MISSING_TOKEN,
                    Quote.of(object.object().id())
                            + " has no BUILDING, so no workshop offers it. Add one, or ADVENTURE_MODE_ENABLED."));
        }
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

    private static boolean isPreserved(Reading reading, Token reagent) {
        return Tokens.has(Tokens.under(reading, reading.indexOf(reagent)), "PRESERVE_REAGENT");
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
