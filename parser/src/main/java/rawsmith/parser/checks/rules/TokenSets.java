package rawsmith.parser.checks.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenPattern;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.ObjectSections;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;

/** The sections of one assembled object, each made when a rule first looks into it. */
final class TokenSets {
    /** Every caste holds nearly every token, so past this many in all the rules for castes are not tried. */
    private static final long MOST_CASTE_TOKENS = 2_000_000;

    static final int NOWHERE = -2;

    final ObjectMeaning object;
    final ScopedTokens tokens;
    final CheckContext context;

    /** False if a token may be lost, or if something that the object is built from is not loaded. */
    final boolean whole;

    private final Map<Integer, TokenSet> byOpener = new HashMap<>();

    /** For each token, the first that stands under it, and the next that stands under the same one; 0 for none. */
    private int @Nullable [] firstMember;

    private int @Nullable [] nextMember;
    private @Nullable Map<AssembledToken, Integer> indexes;
    private @Nullable ObjectSections sections;
    private boolean templatesFound = true;
    private @Nullable TokenSet everything;
    private @Nullable TokenSet ofAllMaterials;
    private @Nullable List<TokenSet> castes;
    private @Nullable List<AssembledToken> removers;

    TokenSets(ObjectMeaning object, CheckContext context) {
        this.object = object;
        this.context = context;
        tokens = object.assembled();
        // A token that is misspelt, or swallowed for want of a bracket, may be the very one that seems to be missing.
        boolean sound = object.assembly().isComplete();
        for (int i = 0; sound && i < tokens.size(); i++) {
            sound = tokens.spec(i) != null && tokens.token(i).source().isClosed();
        }
        whole = sound;
    }

    /** The CV_REMOVE_TAG in the object's own text that takes away one of those tokens; null if none does. */
    @Nullable
    AssembledToken remover(List<TokenPattern> patterns) {
        if (removers == null) {
            removers = new ArrayList<>();
            for (AssembledToken token : object.assembly().written()) {
                if (token.name().equals("CV_REMOVE_TAG")) removers.add(token);
            }
        }
        for (AssembledToken remover : removers) {
            for (TokenPattern pattern : patterns) {
                if (pattern.names().contains(remover.field(1))) return remover;
            }
        }
        return null;
    }

    /** Every token of the object, at whatever depth. */
    TokenSet everything() {
        if (everything == null) everything = new TokenSet(object.assembly().tokens(), whole, null);
        return everything;
    }

    /** The section that the token at an index opens. That of a creature has the tokens of all its castes. */
    TokenSet openedBy(int index) {
        TokenSet known = byOpener.get(index);
        if (known == null) {
            known = read(index);
            byOpener.put(index, known);
        }
        return known;
    }

    private TokenSet read(int index) {
        TokenSpec spec = tokens.spec(index);
        List<AssembledToken> found = new ArrayList<>(List.of(tokens.token(index)));
        if (index == 0 && object.object().kind().equals("INORGANIC")) {
            found.addAll(sections().common());
            // What a late template wipes out is reported as that.
            AssembledToken template = everything().last("USE_MATERIAL_TEMPLATE");
            return new TokenSet(found, areMaterialsWhole() && (template == null || indexOf(template) == 1), null);
        }
        if (index == 0 && Creature.isOne(object.object())) {
            for (int i = 1; i < tokens.size(); i++) {
                if (isIn(i, "creature") || isIn(i, "caste")) found.add(tokens.token(i));
            }
            return new TokenSet(found, whole, null);
        }
        if (index > 0 && spec != null && canBeReopened(spec.opens())) {
            List<AssembledToken> gathered = sections().openedBy(index);
            found.addAll(gathered != null ? gathered : membersOf(index));
            return new TokenSet(found, gathered != null && areMaterialsWhole(), null);
        }
        found.addAll(membersOf(index));
        return new TokenSet(found, whole && tokens.misplaced().isEmpty(), null);
    }

    private static boolean canBeReopened(@Nullable Scope scope) {
        return scope != null
                && (scope.name().equals("material")
                        || scope.name().equals("tissue")
                        || scope.name().equals("growth"));
    }

    private boolean isIn(int index, String scope) {
        TokenSpec spec = tokens.spec(index);
        return spec != null && spec.scope().name().equals(scope);
    }

    private List<AssembledToken> membersOf(int opener) {
        if (firstMember == null || nextMember == null) {
            firstMember = new int[tokens.size()];
            nextMember = new int[tokens.size()];
            for (int i = tokens.size() - 1; i > 0; i--) {
                if (tokens.owner(i) < 0) continue;
                nextMember[i] = firstMember[tokens.owner(i)];
                firstMember[tokens.owner(i)] = i;
            }
        }
        List<AssembledToken> members = new ArrayList<>();
        for (int i = opener < 0 ? 0 : firstMember[opener]; i > 0; i = nextMember[i]) members.add(tokens.token(i));
        return members;
    }

    /** One for each caste of a creature, with what is said of the whole creature too. */
    List<TokenSet> castes() {
        if (castes == null) {
            castes = new ArrayList<>();
            List<AssembledToken> shared = new ArrayList<>(List.of(tokens.token(0)));
            for (int i = 1; i < tokens.size(); i++) {
                if (isIn(i, "creature")) shared.add(tokens.token(i));
            }
            Creature creature = context.creature(object);
            if ((long) creature.castes().size() * tokens.size() > MOST_CASTE_TOKENS) return castes;
            for (Caste caste : creature.castes()) {
                List<AssembledToken> all = new ArrayList<>(shared);
                all.addAll(caste.tokens());
                castes.add(new TokenSet(all, whole && creature.hasKnownBody() && caste.hasBody(), caste));
            }
        }
        return castes;
    }

    /** One material of a creature or a plant, with its syndromes' tokens; null if it has none by that ID. */
    @Nullable
    TokenSet material(String id) {
        List<AssembledToken> found = sections().ofKind(ObjectSections.MATERIAL).get(id);
        return found == null ? null : withSyndromes(found);
    }

    /** {@link #NOWHERE} for a token that is not among the object's, such as a template's. */
    int indexOf(@Nullable AssembledToken token) {
        if (indexes == null) {
            indexes = new HashMap<>();
            for (int i = 0; i < tokens.size(); i++) indexes.put(tokens.token(i), i);
        }
        return indexes.getOrDefault(token, NOWHERE);
    }

    /** An inorganic with its template's tokens and its syndromes'. */
    TokenSet asInorganic() {
        return withSyndromes(openedBy(0).tokens);
    }

    private TokenSet withSyndromes(List<AssembledToken> material) {
        List<AssembledToken> all = new ArrayList<>(material);
        for (AssembledToken token : material) {
            if (token.name().equals("SYNDROME")) all.addAll(membersOf(indexOf(token)));
        }
        return new TokenSet(all, areMaterialsWhole(), null);
    }

    TokenSet ofAllMaterials() {
        if (ofAllMaterials == null) {
            List<AssembledToken> all = new ArrayList<>();
            sections().ofKind(ObjectSections.MATERIAL).values().forEach(all::addAll);
            ofAllMaterials = new TokenSet(all, areMaterialsWhole(), null);
        }
        return ofAllMaterials;
    }

    private boolean areMaterialsWhole() {
        return sections().isComplete() && templatesFound && whole;
    }

    private ObjectSections sections() {
        if (sections == null) sections = new ObjectSections(object, this::template);
        return sections;
    }

    private @Nullable RawObject template(String kind, String id) {
        ObjectMeaning found = context.find(kind, id);
        templatesFound &= found != null;
        return found == null ? null : found.object();
    }
}
