package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.syntax.Token;

/**
 * Drops the findings that merely follow from a lost token: one that is misspelt, or swallowed for want of a bracket. If
 * it was meant to start an object, open a scope or define an ID, the lines that rely on it are not mistakes of their own.
 */
public final class FollowOnProblemFilter {
    /** An object with more lost tokens is a flood in any case, and each one makes the rest slower to read. */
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

    private final RawObject object;
    private final GameVersion version;
    private final Set<Token> unknown = new HashSet<>();
    private int slips;

    /** The members of objects whose opening token was lost. */
    private final Set<Token> strays = new HashSet<>();

    /** The members of scopes whose opening token was lost. */
    private final Set<Token> orphans = new HashSet<>();

    private final Set<String> lostIds = new HashSet<>();
    private final Set<String> lostNames = new HashSet<>();
    private boolean lostImport;

    private FollowOnProblemFilter(ObjectMeaning meaning, List<Finding> findings) {
        object = meaning.object();
        version = meaning.written().version();
        for (Finding finding : findings) {
            if (finding.code().equals(Codes.UNKNOWN_TOKEN)
                    && finding.place() instanceof Place.Fields fields
                    && fields.first() == 0) {
                unknown.add(fields.token());
            }
        }
        for (Block block : object.blocks()) {
            read(block);
        }
    }

    /** The findings about an object, less those that follow from a lost token. */
    public static List<Finding> without(List<Finding> findings, ObjectMeaning object) {
        if (findings.isEmpty()) {
            return findings;
        }
        FollowOnProblemFilter filter = new FollowOnProblemFilter(object, findings);
        List<Finding> kept = new ArrayList<>();
        for (Finding finding : findings) {
            if (!filter.explains(finding)) {
                kept.add(finding);
            }
        }
        return kept;
    }

    private void read(Block block) {
        List<Scope> lostObject = List.of();
        List<Scope> lostScopes = new ArrayList<>();
        for (Token token : block.tokens()) {
            if (hasToken(lostObject, token)) {
                strays.add(token);
                continue;
            }
            if (hasToken(lostScopes, token)) {
                orphans.add(token);
            }
            int swallowed = InnerBrackets.last(token);
            if ((swallowed < 0 && !unknown.contains(token)) || slips++ >= MOST_SLIPS) {
                continue;
            }
            Fields lost = swallowed < 0 ? Fields.of(token) : fieldsAfter(token, swallowed);
            TokenSpec meant = swallowed < 0
                    ? UnknownTokenCheck.meant(lost, object, version)
                    : UnknownTokenCheck.named(lost.name(), object);
            if (meant != null && meant.role() != TokenSpec.Role.MEMBER) {
                lostObject = (meant.opens() != null ? meant.opens() : meant.scope()).reachable();
            } else if (meant != null) {
                noteMember(lost, meant, lostScopes);
            }
        }
    }

    private static Fields fieldsAfter(Token token, int bracket) {
        String text = token.toString();
        return Fields.of(List.of(text.substring(bracket + 1, text.length() - (token.isClosed() ? 1 : 0))
                .split(":", -1)));
    }

    private static boolean hasToken(List<Scope> scopes, Token token) {
        for (int i = 0; i < scopes.size(); i++) {
            TokenSpec spec = scopes.get(i).token(token.name());
            if (spec != null && spec.role() == TokenSpec.Role.MEMBER) {
                return true;
            }
            for (TokenSpec pattern : scopes.get(i).patterns()) {
                if (pattern.matchesName(Fields.of(token))) {
                    return true;
                }
            }
        }
        return false;
    }

    private void noteMember(Fields token, TokenSpec meant, List<Scope> lostScopes) {
        lostNames.add(meant.name());
        lostImport |= IMPORTS.contains(meant.name());
        if (meant.opens() != null) {
            lostScopes.add(meant.opens());
        }
        for (Argument argument : Match.of(meant, token).arguments()) {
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
            return (lostImport && OF_ABSENCE.contains(finding.code().id()))
                    || !Collections.disjoint(finding.askedFor(), lostNames);
        }
        // References to other objects are checked elsewhere; these are to the object's own IDs.
        return lostImport
                || (finding.place() instanceof Place.Fields fields
                        && lostIds.contains(fields.token().field(fields.first())));
    }
}
