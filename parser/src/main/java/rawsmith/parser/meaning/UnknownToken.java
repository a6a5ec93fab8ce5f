package rawsmith.parser.meaning;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.assembly.AssembledToken;
import rawsmith.parser.catalog.RawObject;
import rawsmith.parser.problem.Codes;
import rawsmith.parser.problem.Finding;
import rawsmith.parser.problem.Place;
import rawsmith.parser.problem.Quote;
import rawsmith.parser.problem.Spelling;
import rawsmith.parser.schema.Schema;
import rawsmith.parser.schema.Scope;
import rawsmith.parser.schema.TokenSpec;
import rawsmith.parser.workspace.GameVersion;

/** Explains a token name that no open scope has. */
final class UnknownToken {
    private UnknownToken() {}

    static Finding finding(Place place, AssembledToken token, RawObject object, GameVersion version) {
        String name = token.name();
        Scope fileScope = object.fileType().scope();
        boolean inCreature = token.sourceField(0) > 0 || token.call() != null;
        Scope scope = inCreature ? CarriedToken.scopes().get(0) : Objects.requireNonNullElse(object.scope(), fileScope);
        Scope elsewhere = scopeWith(name);
        String message = elsewhere == null
                ? Quote.of(name) + " is not a token of " + scope.label() + "."
                : name + " is a token of " + elsewhere.label() + ", not of " + scope.label() + ".";
        return Finding.error(place, Codes.UNKNOWN_TOKEN, message)
                .guessing(() -> Spelling.nearest(name, names(scope, fileScope, version)));
    }

    private static @Nullable Scope scopeWith(String name) {
        for (Scope scope : Schema.get().scopes()) {
            TokenSpec spec = scope.token(name);
            if (spec != null) {
                return spec.scope();
            }
        }
        return null;
    }

    private static Set<String> names(Scope objectScope, Scope fileScope, GameVersion version) {
        Set<String> names = new HashSet<>(objectScope.names(version));
        names.addAll(fileScope.names(version));
        for (Scope scope : objectScope.reachable()) {
            names.addAll(scope.names(version));
        }
        names.add("OBJECT");
        return names;
    }
}
