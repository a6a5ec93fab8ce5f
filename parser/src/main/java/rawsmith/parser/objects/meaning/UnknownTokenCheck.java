package rawsmith.parser.objects.meaning;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.mods.problem.SpellingIndex;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;

/** Explains a token name that no open scope has. */
final class UnknownTokenCheck {
    /** The names that may stand in an object, by its scope, its file's scope and the game's version. */
    private static final Map<List<Object>, SpellingIndex> NAMES = new ConcurrentHashMap<>();

    /** By scope and word, the tokens that take that word as their only argument. */
    private static final Map<Scope, Map<String, Set<String>>> TAKERS = new ConcurrentHashMap<>();

    private UnknownTokenCheck() {}

    static Finding finding(Place place, AssembledToken token, RawObject object, GameVersion version, GameUsage game) {
        String name = token.name();
        Scope fileScope = object.fileType().scope();
        boolean inCreature = token.sourceField(0) > 0 || token.call() != null;
        Scope scope = inCreature ? CarriedToken.scopes().get(0) : Objects.requireNonNullElse(object.scope(), fileScope);
        FileType home = inCreature ? null : fileThatItOpens(token);
        if (home != null) {
            return Finding.error(
                    place,
                    Codes.UNKNOWN_TOKEN,
                    name + " is not a token of " + scope.label() + ". It starts an object of another type: move that"
                            + " to a file of its own, whose name starts with " + home.prefix() + ".");
        }
        Scope elsewhere = scopeWith(name);
        String message = elsewhere == null
                ? Quote.of(name) + " is not a token of " + scope.label() + "."
                : name + " is a token of " + elsewhere.label() + ", not of " + scope.label() + ".";
        return Finding.error(
                        place,
                        Codes.UNKNOWN_TOKEN,
                        message
                                + hint(name, scope, fileScope)
                                + (token.fieldCount() == 1 && elsewhere == null ? asAnArgument(name, scope) : ""))
                .guessing(() -> nearerOf(
                        name,
                        guess(name, scope, fileScope, version),
                        game.newTokens(scope).keySet()));
    }

    private static @Nullable String nearerOf(String name, @Nullable String known, Set<String> newInTheGame) {
        String learnt = Spelling.nearest(name, newInTheGame);
        return learnt == null || known == null
                ? (known == null ? learnt : known)
                : Objects.requireNonNullElse(Spelling.nearest(name, List.of(known, learnt)), known);
    }

    /** A hint for a word that just one token of the object takes as its whole argument, such as NEATLY_COMBED. */
    private static String asAnArgument(String word, Scope scope) {
        Set<String> takers =
                TAKERS.computeIfAbsent(scope, UnknownTokenCheck::takersByWord).getOrDefault(word, Set.of());
        return takers.size() == 1
                ? " It is an argument, as in [" + takers.iterator().next() + ":" + word + "]."
                : "";
    }

    private static Map<String, Set<String>> takersByWord(Scope scope) {
        Map<String, Set<String>> takers = new HashMap<>();
        for (Scope inner : scope.reachable()) {
            for (TokenSpec spec : inner.tokens()) {
                if (spec.parameters().size() == 1 && spec.parameters().get(0) instanceof Parameter.Slot slot) {
                    for (String word : slot.words()) {
                        takers.computeIfAbsent(word, unused -> new HashSet<>()).add(spec.name());
                    }
                }
            }
        }
        return takers;
    }

    /** The token that an unknown one was probably meant to be, or is in the type of file where it belongs. */
    static @Nullable TokenSpec meant(Fields token, RawObject object, GameVersion version) {
        FileType home = fileThatItOpens(token);
        if (home != null) {
            return home.scope().token(token.name());
        }
        Scope fileScope = object.fileType().scope();
        TokenSpec patched = patchedOpener(token.name(), fileScope);
        if (patched != null || scopeWith(token.name()) != null) {
            return patched;
        }
        String name = guess(token.name(), Objects.requireNonNullElse(object.scope(), fileScope), fileScope, version);
        return name == null ? null : named(name, object);
    }

    /** The token of that name anywhere in the object, or else among those that start one. */
    static @Nullable TokenSpec named(String name, RawObject object) {
        Scope fileScope = object.fileType().scope();
        for (Scope inner : Objects.requireNonNullElse(object.scope(), fileScope).reachable()) {
            if (inner.token(name) != null) {
                return inner.token(name);
            }
        }
        return fileScope.token(name);
    }

    /** For a patch that does not exist, such as SELECT_BODY or CUT_ITEM_TOY, the token that defines its target. */
    private static @Nullable TokenSpec patchedOpener(String name, Scope fileScope) {
        return name.startsWith("SELECT_") || name.startsWith("CUT_")
                ? fileScope.token(name.substring(name.indexOf('_') + 1))
                : null;
    }

    static @Nullable String guess(String name, Scope scope, Scope fileScope, GameVersion version) {
        if (patchedOpener(name, fileScope) != null) {
            for (String patch : fileScope.names(version)) {
                if (name.startsWith(patch + "_")) {
                    return patch;
                }
            }
        }
        return NAMES.computeIfAbsent(
                        List.of(scope, fileScope, version),
                        key -> new SpellingIndex(() -> names(scope, fileScope, version)))
                .nearest(name);
    }

    private static @Nullable FileType fileThatItOpens(Fields token) {
        for (FileType type : Schema.get().fileTypes()) {
            TokenSpec spec = type.scope().token(token.name());
            if (spec != null
                    && spec.role() != TokenSpec.Role.MEMBER
                    && token.fieldCount() > 1
                    && Match.of(spec, token).fits()) {
                return type;
            }
        }
        return null;
    }

    private static String hint(String name, Scope scope, Scope fileScope) {
        if (!name.equals(name.strip()) || name.indexOf('\u00a0') >= 0) {
            return " A space inside the brackets counts as part of the name.";
        } else if (patchedOpener(name, fileScope) != null && !hasPatches(fileScope)) {
            return " Objects of this type cannot be patched or cut; define one with a new ID.";
        } else if (scope.placeholders() == Placeholders.VARIATION
                && !name.startsWith("APPLY_")
                && Schema.get().scope("creature").token(name) != null) {
            return " To add it to the creature, put CV_NEW_TAG: before it.";
        }
        return "";
    }

    private static boolean hasPatches(Scope scope) {
        return scope.tokens().stream().anyMatch(spec -> spec.role() != TokenSpec.Role.DEFINES);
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
