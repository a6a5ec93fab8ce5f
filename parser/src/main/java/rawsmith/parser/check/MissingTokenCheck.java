package rawsmith.parser.check;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.catalog.RawObject;
import rawsmith.parser.meaning.ObjectMeaning;
import rawsmith.parser.meaning.Reading;
import rawsmith.parser.problem.Codes;
import rawsmith.parser.problem.Finding;
import rawsmith.parser.problem.Place;
import rawsmith.parser.problem.Quote;
import rawsmith.parser.schema.Scope;
import rawsmith.parser.schema.TokenSpec;
import rawsmith.parser.schema.Usage;

/** Finds objects that lack a token which the schema marks as required. */
final class MissingTokenCheck implements ObjectCheck {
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
        Reading reading = object.assembled();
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
                        Quote.of(object.object().id()) + " has no " + spec.name() + ". Add " + Usage.of(spec) + "."));
            }
        }
    }
}
