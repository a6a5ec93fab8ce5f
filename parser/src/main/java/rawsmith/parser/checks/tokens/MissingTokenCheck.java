package rawsmith.parser.checks.tokens;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;

/** Finds objects that lack a token which the schema marks as required. */
public final class MissingTokenCheck implements ObjectCheck {
    @Override
    public boolean appliesTo(RawObject object) {
        Scope scope = object.scope();
        return scope != null && !scope.requiredTokens().isEmpty();
    }

    @Override
    public boolean readsCopiedTokens() {
        return true;
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        Set<TokenSpec> missing = new LinkedHashSet<>(
                Objects.requireNonNull(object.object().scope()).requiredTokens());
        ScopedTokens reading = object.assembled();
        for (int i = 0; i < reading.size(); i++) {
            // An unknown token may be the missing one, misspelt, and has its own problem.
            if (reading.spec(i) == null || !object.assembly().isComplete()) {
                return;
            }
            missing.remove(reading.spec(i));
        }
        for (TokenSpec spec : missing) {
            if (spec.versions().contains(context.version())) {
                report.accept(Finding.warning(
                                Place.of(object.object().head()),
                                Codes.MISSING_TOKEN,
                                Quote.of(object.object().id()) + " has no " + spec.name() + ". Add "
                                        + SignatureText.of(spec) + ".")
                        .causedBy(object.object().kind(), spec.name())
                        .askingFor(spec.name()));
            }
        }
    }
}
