package rawsmith.parser.checks.creature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Finds calls that give a variation too few arguments. The game leaves such an !ARG in the tokens as it is. */
final class VariationCallCheck implements ObjectCheck {
    /** The condition is the CTAG that decides whether the edit is made, or null if it always is. */
    private record Need(int argument, Token edit, @Nullable Token condition) {
        boolean appliesTo(Token call) {
            if (condition == null) {
                return true;
            }
            long tested = GameNumbers.read(condition.field(1));
            return tested >= 1
                    && tested < call.fieldCount() - 1
                    && call.field((int) tested + 1).equals(condition.field(2));
        }
    }

    private record Needs(List<Need> all) {}

    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("CREATURE");
    }

    @Override
    public void check(ObjectMeaning creature, CheckContext context, Consumer<Finding> report) {
        for (Token token : creature.object().tokens()) {
            ObjectMeaning variation = token.name().equals("APPLY_CREATURE_VARIATION")
                    ? context.find("CREATURE_VARIATION", token.field(1))
                    : null;
            if (variation != null) {
                checkCall(token, variation.derive(Needs.class, VariationCallCheck::needsOf), report);
            }
        }
    }

    private static void checkCall(Token call, Needs needs, Consumer<Finding> report) {
        int given = call.fieldCount() - 2;
        Need greatest = null;
        for (Need need : needs.all) {
            if (need.argument > (greatest == null ? given : greatest.argument) && need.appliesTo(call)) {
                greatest = need;
            }
        }
        if (greatest != null) {
            report.accept(Finding.warning(
                            Place.of(call),
                            Codes.MISSING_ARGUMENT,
                            Quote.of(call.field(1)) + " uses " + greatest.argument
                                    + (greatest.argument == 1 ? " argument" : " arguments") + " but is given " + given
                                    + ", so " + Placeholders.VARIATION_PREFIX + greatest.argument
                                    + " is never filled in. Add the rest.")
                    .seeAlso(greatest.edit));
        }
    }

    private static Needs needsOf(ObjectMeaning variation) {
        List<Need> needs = new ArrayList<>();
        Token conversion = null;
        for (Token token : variation.object().tokens()) {
            Token condition = token.name().endsWith("_CTAG") ? token : null;
            if (token.name().startsWith("CV_CONVERT_")) {
                conversion = condition;
            }
            int highest = highestPlaceholder(token);
            if (highest > 0) {
                needs.add(new Need(highest, token, token.name().startsWith("CVCT_") ? conversion : condition));
            }
        }
        return new Needs(needs);
    }

    // Only the first digit is certain: with fewer than ten arguments, !ARG10 is the first followed by a 0.
    private static int highestPlaceholder(Token token) {
        int highest = 0;
        for (int i = 1; i < token.fieldCount(); i++) {
            String field = token.field(i);
            for (int at = field.indexOf(Placeholders.VARIATION_PREFIX);
                    at >= 0;
                    at = field.indexOf(Placeholders.VARIATION_PREFIX, at + 1)) {
                int digit = at + Placeholders.VARIATION_PREFIX.length();
                if (digit < field.length() && field.charAt(digit) >= '0' && field.charAt(digit) <= '9') {
                    highest = Math.max(highest, field.charAt(digit) - '0');
                }
            }
        }
        return highest;
    }
}
