package rawsmith.parser.meaning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rawsmith.parser.catalog.Block;
import rawsmith.parser.problem.Codes;
import rawsmith.parser.problem.Finding;
import rawsmith.parser.problem.Place;
import rawsmith.parser.schema.Argument;
import rawsmith.parser.schema.Fields;
import rawsmith.parser.schema.Match;
import rawsmith.parser.schema.Scope;
import rawsmith.parser.schema.TokenSpec;
import rawsmith.parser.schema.ValueType;
import rawsmith.parser.syntax.Token;

/**
 * Drops the findings that merely follow from an unknown token. If a misspelt name was meant to start an object, open a
 * scope or define an ID, the lines that rely on it are not mistakes of their own.
 */
public final class Aftermath {
    /** Working out what a name was meant to be is slow, and an object with more slips is a flood in any case. */
    private static final int MOST_SLIPS = 20;

    /** Tokens that bring in much of a creature, so that without one nothing can be said to be absent. */
    private static final Set<String> IMPORTS =
            Set.of("COPY_TAGS_FROM", "APPLY_CREATURE_VARIATION", "BODY_DETAIL_PLAN", "BODY");

    private static final Set<String> OF_ABSENCE = Set.of(
            "unviable-creature",
            "no-such-part",
            "missing-tissue",
            "unused-modifier",
            "unconnected-part",
            "missing-token",
            "misplaced-token");

    private final Set<Token> strays = new HashSet<>();
    private final Set<Token> orphans = new HashSet<>();
    private final Set<String> lostIds = new HashSet<>();
    private boolean lostImport;

    private Aftermath(ObjectMeaning object, Set<Token> unknown) {
        int slips = 0;
        for (Block block : object.object().blocks()) {
            List<Scope> lostObject = List.of();
            Set<Scope> lostScopes = new HashSet<>();
            for (Token token : block.tokens()) {
                boolean stray = hasToken(lostObject, token);
                if (stray) {
                    strays.add(token);
                } else if (hasToken(lostScopes, token)) {
                    orphans.add(token);
                }
                TokenSpec meant = !stray && unknown.contains(token) && slips++ < MOST_SLIPS
                        ? UnknownToken.meant(
                                token, object.object(), object.written().version())
                        : null;
                if (meant != null && meant.role() != TokenSpec.Role.MEMBER) {
                    lostObject = (meant.opens() != null ? meant.opens() : meant.scope()).reachable();
                } else if (meant != null) {
                    noteMember(token, meant, lostScopes);
                }
            }
        }
    }

    /** The findings about an object, less those that follow from one of its unknown tokens. */
    public static List<Finding> without(List<Finding> findings, ObjectMeaning object) {
        Set<Token> unknown = new HashSet<>();
        for (Finding finding : findings) {
            if (finding.code().equals(Codes.UNKNOWN_TOKEN)
                    && finding.place() instanceof Place.Fields fields
                    && fields.first() == 0) {
                unknown.add(fields.token());
            }
        }
        if (unknown.isEmpty() || findings.size() == 1) {
            return findings;
        }
        Aftermath aftermath = new Aftermath(object, unknown);
        List<Finding> kept = new ArrayList<>();
        for (Finding finding : findings) {
            if (!aftermath.explains(finding)) {
                kept.add(finding);
            }
        }
        return kept;
    }

    private static boolean hasToken(Iterable<Scope> scopes, Token token) {
        for (Scope scope : scopes) {
            TokenSpec spec = scope.token(token.name());
            if (spec != null && spec.role() == TokenSpec.Role.MEMBER) {
                return true;
            }
        }
        return false;
    }

    private void noteMember(Token token, TokenSpec meant, Set<Scope> lostScopes) {
        lostImport |= IMPORTS.contains(meant.name());
        if (meant.opens() != null) {
            lostScopes.add(meant.opens());
        }
        for (Argument argument : Match.of(meant, Fields.of(token)).arguments()) {
            if (argument.type() instanceof ValueType.Id id && id.defines()) {
                lostIds.add(argument.value());
            }
        }
    }

    private boolean explains(Finding finding) {
        Token token = finding.place().token();
        if (strays.contains(token) || (finding.code().equals(Codes.MISPLACED_TOKEN) && orphans.contains(token))) {
            return true;
        }
        if (!finding.code().equals(Codes.UNKNOWN_REFERENCE)) {
            return lostImport && OF_ABSENCE.contains(finding.code().id());
        }
        // References to other objects are checked elsewhere; these are to the object's own IDs.
        return lostImport
                || (finding.place() instanceof Place.Fields fields
                        && lostIds.contains(fields.token().field(fields.first())));
    }
}
