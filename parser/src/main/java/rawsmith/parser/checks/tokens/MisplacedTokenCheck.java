package rawsmith.parser.checks.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.GameUsage;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;

/** Finds tokens that come before anything has opened their scope, such as ATTACK_SKILL with no ATTACK. */
public final class MisplacedTokenCheck implements ObjectCheck {
    private static final int MOST_OPENERS_NAMED = 4;

    @Override
    public boolean appliesTo(RawObject object) {
        return true;
    }

    @Override
    public boolean readsCopiedTokens() {
        return true;
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        Assembly assembly = object.assembly();
        ScopedTokens reading = object.assembled();
        for (int index : reading.misplaced()) {
            AssembledToken token = reading.token(index);
            TokenSpec spec = reading.spec(index);
            if (spec == null || !assembly.isComplete()) {
                continue;
            }
            // Vanilla's variations remove attacks and leave their lines behind, so only what is written here counts.
            Severity severity = assembly.isWritten(token)
                            && isMisplacedAsWritten(object, token)
                            && !object.gameUsage().letsStandAlone(GameUsage.placeOf(object.object()), token.name())
                    ? severity(token)
                    : Severity.INFO;
            report.accept(assembly.blame(
                    token,
                    0,
                    place -> Finding.of(place, severity, Codes.MISPLACED_TOKEN, advice(object.object(), spec))));
        }
    }

    // The game is known to log and drop these two. What it does with the others is a guess.
    private static Severity severity(AssembledToken token) {
        return token.name().equals("CDI") || token.name().equals("LG_CONDITION_BP") ? Severity.ERROR : Severity.WARNING;
    }

    private static boolean isMisplacedAsWritten(ObjectMeaning object, AssembledToken token) {
        return !object.assembly().isEdited()
                || object.written().misplaced().contains(object.written().indexOf(token.source()));
    }

    private static String advice(RawObject object, TokenSpec member) {
        for (Scope scope : Objects.requireNonNullElse(
                        object.scope(), object.fileType().scope())
                .reachable()) {
            List<TokenSpec> openers = new ArrayList<>();
            for (TokenSpec spec : scope.tokens()) {
                Scope opened = spec.opens();
                if (opened != null
                        && openers.size() < MOST_OPENERS_NAMED
                        && member.equals(opened.token(member.name()))) {
                    openers.add(spec);
                }
            }
            if (!openers.isEmpty()) {
                return member.name() + " belongs to "
                        + Objects.requireNonNull(openers.get(0).opens()).label()
                        + ", and none has been started. Put it after "
                        + SignatureText.either(
                                openers.stream().map(TokenSpec::name).toList()) + ".";
            }
        }
        return member.name() + " belongs to " + member.scope().label() + ", and none has been started.";
    }
}
