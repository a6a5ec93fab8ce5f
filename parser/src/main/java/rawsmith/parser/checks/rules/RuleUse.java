package rawsmith.parser.checks.rules;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Rule;
import rawsmith.parser.language.schema.TokenPattern;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.PartSelector;

/** A token that a rule is about, in one section that it reaches. It finds the other tokens that the rule names. */
final class RuleUse {
    /** What a pattern matched: a token, or with a {@code field} above 0 one of its arguments. */
    record Hit(TokenPattern pattern, AssembledToken token, int field) {
        String inWords() {
            return pattern.describe(field > 0 ? token.carried(field) : token);
        }
    }

    final Rule rule;
    final AssembledToken token;
    final TokenSet section;
    final TokenSets sets;
    private final int index;
    private final int opener;
    final NamedTargets targets;

    /** {@code opener} is the index of the token that opens the section. */
    RuleUse(Rule rule, int index, int opener, TokenSet section, NamedTargets targets) {
        this.rule = rule;
        this.index = index;
        this.opener = opener;
        this.section = section;
        this.targets = targets;
        sets = targets.from;
        token = sets.tokens.token(index);
    }

    TokenSpec spec() {
        return Objects.requireNonNull(sets.tokens.spec(index));
    }

    Match match() {
        return sets.tokens.match(index);
    }

    /** Whether it is the token that starts the object. */
    boolean isHead() {
        return index == 0;
    }

    /** The type of item that its reagent, building material or product names. */
    String itemType() {
        return sets.tokens.token(opener).field(itemField());
    }

    private int itemField() {
        return TokenPattern.itemField(sets.tokens.token(opener));
    }

    /** Whether a later token of its name takes its place. */
    boolean isOverridden() {
        return !spec().repeats()
                && spec().keyLength() == 0
                && index != opener
                && !token.equals(section.last(token.name()));
    }

    /** The object's ID, or the token by the words that matter to the rule. */
    String inWords() {
        return isHead()
                ? Quote.of(token.field(1))
                : Objects.requireNonNull(rule.subjectMatching(token)).describe(token);
    }

    /** The object, material or section that it names; null if that is nothing which is loaded. */
    NamedTargets.@Nullable Target target() {
        return targets.of(index);
    }

    /** What matches any of the alternatives; null if nothing does. */
    @Nullable
    Hit find(List<TokenPattern> alternatives) {
        for (int i = 0; i < alternatives.size(); i++) {
            Hit hit = find(alternatives.get(i));
            if (hit != null) return hit;
        }
        return null;
    }

    /** Whether it is certain that nothing matches any of the alternatives. */
    boolean surelyLacks(List<TokenPattern> alternatives) {
        for (int i = 0; i < alternatives.size(); i++) {
            TokenPattern pattern = alternatives.get(i);
            if (find(pattern) != null || !isKnown(pattern.where())) return false;
        }
        return true;
    }

    private @Nullable Hit find(TokenPattern pattern) {
        if (pattern.where() == TokenPattern.Where.OPTION) return option(pattern);
        if (pattern.where() == TokenPattern.Where.ITEM) {
            return pattern.names().contains(itemType())
                    ? new Hit(pattern, sets.tokens.token(opener), itemField())
                    : null;
        }
        if (pattern.where() == TokenPattern.Where.BODY) return hasPart(pattern) ? new Hit(pattern, token, 0) : null;
        AssembledToken found = null;
        if (pattern.where() == TokenPattern.Where.YIELDING) {
            String material = token.text().substring(token.text().indexOf(':') + 1);
            for (AssembledToken candidate : sets.ofAllMaterials().tokens) {
                if (pattern.matches(candidate) && candidate.text().endsWith(material)) found = candidate;
            }
        } else if (pattern.where() == TokenPattern.Where.OUTER) {
            for (int outer = sets.tokens.owner(opener); found == null && outer >= 0; outer = sets.tokens.owner(outer)) {
                found = sets.openedBy(outer).find(pattern);
            }
        } else {
            TokenSet among = setAt(pattern.where());
            found = among == null ? null : among.find(pattern);
        }
        return found == null ? null : new Hit(pattern, found, 0);
    }

    private @Nullable Hit option(TokenPattern pattern) {
        for (Argument argument : match().arguments()) {
            if (pattern.names().contains(argument.value()) && pattern.matches(token.carried(argument.field()))) {
                return new Hit(pattern, token, argument.field());
            }
        }
        return null;
    }

    private boolean hasPart(TokenPattern pattern) {
        for (String type : pattern.names()) {
            if (section.caste != null && section.caste.hasPart(new PartSelector(PartSelector.Criterion.TYPE, type))) {
                return true;
            }
        }
        return false;
    }

    private boolean isKnown(TokenPattern.Where where) {
        if (where == TokenPattern.Where.OPTION) return true;
        if (where == TokenPattern.Where.ITEM) {
            return sets.whole && sets.tokens.match(opener).fits();
        }
        if (where != TokenPattern.Where.OUTER) {
            TokenSet among = setAt(where);
            return among != null && among.whole;
        }
        int outer = sets.tokens.owner(opener);
        return outer >= 0 && sets.openedBy(outer).whole;
    }

    private @Nullable TokenSet setAt(TokenPattern.Where where) {
        return switch (where) {
            case MATERIALS, YIELDING -> sets.ofAllMaterials();
            case TARGET -> {
                NamedTargets.Target target = target();
                yield target == null ? null : target.tokens();
            }
            default -> section;
        };
    }
}
