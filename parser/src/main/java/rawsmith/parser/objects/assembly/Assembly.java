package rawsmith.parser.objects.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/** An object as the game assembles it, with copies, variations and patches applied. Immutable. */
public final class Assembly {
    /**
     * What editing a creature's tokens came to.
     *
     * @param copy the COPY_TAGS_FROM that brought in another creature's tokens, if any did
     * @param uses what was looked up on the way, which must be unchanged for this to stay valid
     */
    record Edited(
            List<AssembledToken> tokens,
            boolean complete,
            @Nullable Token copy,
            List<Use> uses,
            List<Finding> findings) {}

    /** One look-up and its answer: the object, and for a copied creature its assembly if that was ready. */
    record Use(String kind, String id, @Nullable RawObject object, @Nullable Assembly assembly) {}

    private final RawObject object;
    private final @Nullable Edited edited;
    private volatile @Nullable List<AssembledToken> written;

    Assembly(RawObject object, @Nullable List<AssembledToken> written, @Nullable Edited edited) {
        this.object = object;
        this.written = written;
        this.edited = edited;
    }

    static List<AssembledToken> wrap(RawObject object) {
        List<Token> tokens = object.tokens();
        List<AssembledToken> wrapped = new ArrayList<>(tokens.size());
        AssembledToken.Origin origin = new AssembledToken.Origin(null, object);
        for (int i = 0; i < tokens.size(); i++) {
            wrapped.add(new AssembledToken(tokens.get(i), 0, null, origin));
        }
        return FixedList.copyOf(wrapped);
    }

    public RawObject object() {
        return object;
    }

    /** The object's own tokens and its patches', as written. */
    public List<AssembledToken> written() {
        List<AssembledToken> known = written;
        if (known == null) {
            synchronized (this) {
                known = written;
                if (known == null) {
                    known = wrap(object);
                    written = known;
                }
            }
        }
        return known;
    }

    /** The tokens that the game goes on to interpret, the opening one first. Plans and templates are not expanded. */
    public List<AssembledToken> tokens() {
        return edited == null ? written() : edited.tokens;
    }

    /** Whether {@link #tokens()} can differ from {@link #written()}. */
    public boolean isEdited() {
        return edited != null;
    }

    /** False if something that it is built from is not loaded. Nothing should then be reported as absent from it. */
    public boolean isComplete() {
        return object.role() != TokenSpec.Role.SELECTS && (edited == null || edited.complete);
    }

    /** Whether the token came from another creature through COPY_TAGS_FROM. */
    public boolean isCopied(AssembledToken token) {
        return token.home() != null && !object.equals(token.home());
    }

    /** Whether the token stands in this object's own text just as it is. */
    public boolean isWritten(AssembledToken token) {
        return token.call() == null && !isCopied(token);
    }

    /** The assembly of the creature that it copies, or null. */
    public @Nullable Assembly copied() {
        Assembly last = null;
        for (Use use : uses()) {
            last = use.assembly != null ? use.assembly : last;
        }
        return last;
    }

    /** The ADD_MATERIAL and ADD_TISSUE tokens that one of its BODY_DETAIL_PLANs stands for; empty for any other token. */
    public List<AssembledToken> localsOfPlan(AssembledToken call) {
        if (call.name().equals(Expansions.PLAN)) {
            for (int i = 0; i < uses().size(); i++) {
                Use use = uses().get(i);
                if (use.object != null && use.kind.equals(Expansions.PLAN) && use.id.equals(call.field(1))) {
                    return Expansions.fill(use.object, call, "ADD_");
                }
            }
        }
        return List.of();
    }

    /**
     * A finding about one of the tokens, placed where this object's author can act on it: on the token if it is written
     * here, else on the argument or token that brought it in.
     *
     * @param field the field at fault, or -1 for the whole token
     */
    public Finding blame(AssembledToken token, int field, Function<Place, Finding> finding) {
        if (isWritten(token)) {
            return finding.apply(
                    field < 0 ? Place.of(token.source()) : Place.of(token.source(), token.sourceField(field)));
        }
        Token call = token.call();
        Token bringer = isCopied(token) || call == null
                ? (edited == null || edited.copy == null ? object.head() : edited.copy)
                : call;
        String value = field < 0 ? "" : token.field(field);
        if (bringer.equals(call)
                && !value.isEmpty()
                && !value.equals(token.source().field(token.sourceField(field)))) {
            int argument = token.callField(field);
            if (argument > 0) {
                return finding.apply(Place.of(bringer, argument));
            }
        }
        Place place = Place.of(bringer);
        String marked = field < 0 ? token.source().toString() : value;
        return finding.apply(place).movedTo(place, "This brings in " + Quote.shortened(token.text()) + ". ", marked);
    }

    /**
     * As {@link #blame}, for a fault in a variation's token that no argument has a part in. It is the same for every
     * caller, so it is marked where it stands, unless that is in the game's files.
     */
    public Finding blameItsSource(AssembledToken token, int field, Function<Place, Finding> finding) {
        Place place = field < 0 ? Place.of(token.source()) : Place.of(token.source(), token.sourceField(field));
        return finding.apply(place).orWhereUnreported(blame(token, field, finding));
    }

    /** Problems in the editing tokens themselves. */
    public List<Finding> findings() {
        return edited == null ? List.of() : edited.findings;
    }

    List<Use> uses() {
        return edited == null ? List.of() : edited.uses;
    }
}
