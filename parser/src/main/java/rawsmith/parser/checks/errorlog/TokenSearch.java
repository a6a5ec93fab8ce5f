package rawsmith.parser.checks.errorlog;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Expansions;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/** Looks in objects for the tokens that one message complains of. */
final class TokenSearch {
    /** Two levels are enough: a plan names templates, and templates name nothing. */
    private static final int DEEPEST_EXPANSION = 2;

    private final Analysis analysis;
    private final LogPattern wording;
    private final List<String> fields;

    TokenSearch(Analysis analysis, LogEntry entry) {
        this.analysis = analysis;
        this.wording = entry.wording();
        this.fields = entry.fields();
    }

    /** In the objects' own text. */
    List<Place> written(List<RawObject> objects) {
        List<Place> places = new ArrayList<>();
        for (RawObject object : objects) {
            for (AssembledToken token : analysis.assembly(object).written()) {
                int field = match(token);
                if (field >= 0) {
                    places.add(place(token.source(), field));
                }
            }
        }
        return places;
    }

    /** In what copies, variations, plans and templates bring into the objects; found at the token that brings it. */
    List<Place> inAssembledTokens(List<RawObject> objects) {
        List<Place> places = new ArrayList<>();
        for (RawObject object : objects) {
            for (AssembledToken token : analysis.assembly(object).tokens()) {
                if (holds(token, 0)) {
                    Token call = token.call();
                    places.add(Place.of(call != null ? call : token.source()));
                }
            }
        }
        return places;
    }

    private boolean holds(AssembledToken token, int depth) {
        return match(token) >= 0
                || (depth < DEEPEST_EXPANSION
                        && Expansions.of(token, analysis.catalog()).stream()
                                .anyMatch(inner -> holds(inner, depth + 1)));
    }

    /** The first of the fields complained of, 0 if the message names none, or -1 if this is not the token. */
    int match(Fields token) {
        if (!wording.tokens().isEmpty() && !wording.tokens().contains(token.name())) {
            return -1;
        }
        if (fields.isEmpty()) {
            return wording.tokens().isEmpty() ? -1 : 0;
        }
        boolean byName = wording.position() == LogPattern.Position.NAME;
        int last = byName ? 0 : token.fieldCount() - fields.size();
        for (int first = byName ? 0 : 1; first <= last; first++) {
            if (holdsFieldsAt(token, first)) {
                return first;
            }
        }
        return -1;
    }

    // The log's lines were stripped, so a stray space in the raws is not held against a match.
    private boolean holdsFieldsAt(Fields token, int first) {
        for (int i = 0; i < fields.size(); i++) {
            if (!token.field(first + i).strip().equals(fields.get(i).strip())) {
                return false;
            }
        }
        return true;
    }

    Place place(Token token, int first) {
        int last = Math.min(first + fields.size(), token.fieldCount()) - 1;
        return fields.isEmpty() ? Place.of(token) : new Place.Fields(token, first, last);
    }
}
