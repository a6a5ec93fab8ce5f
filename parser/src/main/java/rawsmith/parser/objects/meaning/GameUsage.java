package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/**
 * What the loaded game's own files write that the schema lacks. The game is often newer than the schema, and what it
 * writes in a place is right there. Nothing is read until a question is asked, and a mod that agrees with the schema
 * asks none. Safe on any thread.
 */
public final class GameUsage {
    private final GameTokens tokens;
    private final GameVersion version;
    private final Map<Scope, List<Scope>> teachers = new ConcurrentHashMap<>();
    private final Map<Scope, SortedMap<String, Fields>> newTokens = new ConcurrentHashMap<>();
    private final Map<List<Object>, NewForms> newForms = new ConcurrentHashMap<>();
    private final Map<List<Object>, Set<String>> words = new ConcurrentHashMap<>();

    private GameUsage(List<SyntaxTree> trees, GameVersion version) {
        this.tokens = new GameTokens(trees);
        this.version = version;
    }

    /** The usage of a workspace's game; the earlier one, with all that it has learnt, if the game is unchanged. */
    static GameUsage of(Workspace workspace, @Nullable GameUsage earlier) {
        List<SyntaxTree> trees = workspace.grouping().gameFiles();
        return earlier != null && earlier.version == workspace.version() && earlier.tokens.areOf(trees)
                ? earlier
                : new GameUsage(trees, workspace.version());
    }

    /** The scope that stands for an object's place: its own, or its file's for loose tokens. */
    public static Scope placeOf(RawObject object) {
        Scope scope = object.scope();
        return scope != null ? scope : object.fileType().scope();
    }

    /** The place of a creature's tokens, and so of those that a variation carries. */
    public static Scope creaturePlace() {
        return CarriedToken.scopes().get(0);
    }

    /** The place of a token of an object: a creature's, if a variation carries it or a call brought it in. */
    public static Scope placeOf(AssembledToken token, RawObject object) {
        return token.sourceField(0) > 0 || token.call() != null ? creaturePlace() : placeOf(object);
    }

    /** The tokens of the game's first object with that kind and ID; null if it has none. */
    public @Nullable List<Token> definition(String kind, String id) {
        return tokens.definitions(kind).get(id);
    }

    /** The tokens that the game has in a place and the schema does not, by name, each with one use as an example. */
    public SortedMap<String, Fields> newTokens(Scope place) {
        return newTokens.computeIfAbsent(place, this::findNewTokens);
    }

    private SortedMap<String, Fields> findNewTokens(Scope place) {
        SortedMap<String, Fields> found = new TreeMap<>();
        for (Scope teacher : teachersOf(place)) {
            tokens.in(teacher).forEach((name, uses) -> {
                if (!schemaHas(place, name) && !schemaHas(teacher, name)) {
                    found.putIfAbsent(name, uses.get(0));
                }
            });
        }
        // Nothing ends a block of graphics, so a new token that needs none stands in whichever came before it.
        FileType file = GameTokens.fileTypeOf(place);
        if (file != null && !file.isModInfo() && hasLooseTokens(file)) {
            for (Scope other : GameTokens.placesIn(file)) {
                tokens.in(other).forEach((name, uses) -> {
                    if (!schemaHas(file.scope(), name)) {
                        found.putIfAbsent(name, uses.get(0));
                    }
                });
            }
        }
        return Collections.unmodifiableSortedMap(found);
    }

    private static boolean hasLooseTokens(FileType file) {
        return file.scope().tokens().stream().anyMatch(spec -> spec.role() == TokenSpec.Role.MEMBER);
    }

    private static boolean schemaHas(Scope place, String name) {
        for (Scope scope : place.reachable()) {
            if (scope.token(name) != null) {
                return true;
            }
            for (TokenSpec pattern : scope.patterns()) {
                if (pattern.matchesName(Fields.of(List.of(name)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the game has a token of that name in a place, whatever the schema says of it. */
    public boolean hasToken(Scope place, String name) {
        return !uses(place, name).isEmpty();
    }

    /** The arguments that the game gives a token in a place, and that the schema would refuse. */
    public NewForms newForms(Scope place, TokenSpec spec, String name) {
        return newForms.computeIfAbsent(
                List.of(place, spec, name), key -> new NewForms(spec, uses(place, name), version));
    }

    /** Whether the game puts a word where an ID belongs, and defines nothing by it, so that it must be a keyword. */
    public boolean usesAsKeyword(Scope place, Fields token, int field) {
        Set<String> written = words.computeIfAbsent(List.of(place, token.name(), field), key -> {
            Set<String> found = new HashSet<>();
            uses(place, token.name()).forEach(use -> found.add(use.field(field)));
            return found;
        });
        String word = token.field(field);
        return written.contains(word)
                && !tokens.defines(word)
                && uses(place, token.name()).stream()
                        .anyMatch(use -> use.field(field).equals(word) && isAnId(place, use, field));
    }

    // The same field may be something else after another keyword: NONE is a filler far more often than a creature.
    private boolean isAnId(Scope place, Fields use, int field) {
        for (Scope scope : place.reachable()) {
            TokenSpec spec = scope.token(use.name(), version);
            Argument argument = spec == null
                    ? null
                    : Match.of(spec, use, Placeholders.NONE, version).at(field);
            if (argument != null && argument.type() instanceof ValueType.Id) {
                return true;
            }
        }
        return false;
    }

    /** Whether the game has this very token in a place, as far as one of its fields. */
    public boolean writes(Scope place, Fields token, int lastField) {
        for (Fields use : uses(place, token.name())) {
            boolean same = true;
            for (int field = 1; same && field <= lastField; field++) {
                same = use.field(field).equals(token.field(field));
            }
            if (same) {
                return true;
            }
        }
        return false;
    }

    /** Whether the game has the token in a place with none of the tokens before it that the schema asks for. */
    public boolean letsStandAlone(Scope place, String name) {
        return words.computeIfAbsent(List.of(place), key -> tokens.misplacedIn(place, version))
                .contains(name);
    }

    private List<Fields> uses(Scope place, String name) {
        List<Fields> uses = new ArrayList<>();
        for (Scope teacher : teachersOf(place)) {
            uses.addAll(tokens.in(teacher).getOrDefault(name, List.of()));
        }
        return uses;
    }

    /** The place itself, its file's own tokens, and any place whose tokens it takes whole, as a plant does a template's. */
    private List<Scope> teachersOf(Scope place) {
        return teachers.computeIfAbsent(place, unused -> {
            Map<String, Set<TokenSpec>> reachable = new HashMap<>();
            for (Scope scope : place.reachable()) {
                scope.tokens().forEach(spec -> reachable
                        .computeIfAbsent(spec.name(), name -> new HashSet<>())
                        .add(spec));
            }
            FileType own = GameTokens.fileTypeOf(place);
            List<Scope> found = new ArrayList<>(List.of(place));
            for (FileType type : Schema.get().fileTypes()) {
                for (Scope other : GameTokens.placesIn(type)) {
                    boolean teaches = other.equals(type.scope())
                            ? type.equals(own)
                            : !isFileScope(place, own)
                                    && other.tokens().stream().allMatch(spec -> reachable
                                            .getOrDefault(spec.name(), Set.of())
                                            .contains(spec));
                    if (teaches && !found.contains(other)) {
                        found.add(other);
                    }
                }
            }
            return found;
        });
    }

    private static boolean isFileScope(Scope place, @Nullable FileType file) {
        return file != null && file.scope().equals(place);
    }
}
