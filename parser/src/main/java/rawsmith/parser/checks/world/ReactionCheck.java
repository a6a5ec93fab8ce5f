package rawsmith.parser.checks.world;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.Token;

/** Finds reactions that no menu offers, and uses of a local material, or of a reagent that shares its name with another. */
final class ReactionCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("REACTION") && object.role() == TokenSpec.Role.DEFINES;
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        ScopedTokens reading = object.written();
        if (!TokenLookup.areAllKnown(reading)) {
            return;
        }
        List<Token> tokens = object.object().tokens();
        if (!NamedTokens.has(tokens, "BUILDING") && !NamedTokens.has(tokens, "ADVENTURE_MODE_ENABLED")) {
            // Such a reaction still gives its products to civilizations in world generation, and mods rely on that.
            report.accept(Finding.info(
                            Place.of(object.object().head(), 1),
                            Codes.MISSING_TOKEN,
                            Quote.of(object.object().id())
                                    + " has no BUILDING, so no workshop offers it. Add one, or ADVENTURE_MODE_ENABLED.")
                    .causedBy("REACTION", "BUILDING")
                    .askingFor("BUILDING", "ADVENTURE_MODE_ENABLED"));
        }
        checkNames(object, report);
        checkMaterials(object, report);
    }

    private static void checkMaterials(ObjectMeaning object, Consumer<Finding> report) {
        for (IdMention mention : object.mentions()) {
            if (mention.type().reach() == ValueType.Reach.LOCAL
                    && mention.type().kind().equals("MATERIAL")) {
                report.accept(Finding.warning(
                        Place.of(mention.token().source(), mention.argument().field()),
                        Codes.UNKNOWN_REFERENCE,
                        "A reaction has no local materials. Name the owner too, with CREATURE_MAT or PLANT_MAT."));
            }
        }
    }

    // Reagents may share a name as long as nothing asks for one by it.
    private static void checkNames(ObjectMeaning object, Consumer<Finding> report) {
        Set<String> used = new HashSet<>();
        for (IdMention mention : object.mentions()) {
            if (!mention.type().defines() && mention.type().kind().equals("REAGENT")) {
                used.add(mention.id());
            }
        }
        Map<String, Token> firsts = new HashMap<>();
        for (Token token : object.object().tokens()) {
            Token first = token.name().equals("REAGENT") ? firsts.putIfAbsent(token.field(1), token) : null;
            if (first != null && used.contains(token.field(1))) {
                report.accept(Finding.warning(
                                Place.of(token, 1),
                                Codes.DUPLICATE_LOCAL,
                                "Two reagents are called " + Quote.of(token.field(1))
                                        + ", so the token that asks for one by that name may get the wrong one. Rename one.")
                        .seeAlso(first));
            }
        }
    }
}
