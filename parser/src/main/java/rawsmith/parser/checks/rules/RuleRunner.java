package rawsmith.parser.checks.rules;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.schema.Rule;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.objects.world.WorldTokens;

/** Goes through an object once, and hands each token that has a rule to the check for that kind of rule. */
final class RuleRunner implements ObjectCheck {
    private static final String CASTE = "caste";

    @Override
    public boolean appliesTo(RawObject object) {
        return object.scope() != null && object.role() != TokenSpec.Role.MEMBER;
    }

    @Override
    public boolean readsCopiedTokens() {
        return true;
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        tryRules(object, null, context, report);
        if (object.object().kind().equals("CREATURE")
                && object.object().blocks().size() > 1) {
            // The game's entities are not checked by themselves, but a patch can make their people unfit.
            for (ObjectMeaning entity : context.all("ENTITY")) {
                if (context.modOf(entity.object().head()).game() && isFoundedBy(entity, object)) {
                    tryRules(entity, object, context, report);
                }
            }
        }
    }

    private static boolean isFoundedBy(ObjectMeaning entity, ObjectMeaning creature) {
        return WorldTokens.of(entity).named("CREATURE").stream()
                .anyMatch(token -> token.field(1).equals(creature.object().id()));
    }

    private static void tryRules(
            ObjectMeaning object,
            @Nullable ObjectMeaning patchedTarget,
            CheckContext context,
            Consumer<Finding> report) {
        ScopedTokens tokens = object.assembled();
        NamedTargets targets = null;
        // For each rule that a section can break only once, the opener of the last section that did.
        IdentityHashMap<Rule, Integer> broken = null;
        for (int i = 0; i < tokens.size(); i++) {
            TokenSpec spec = tokens.spec(i);
            if (spec == null) continue;
            List<Rule> rules = spec.rules();
            for (int r = 0; r < rules.size(); r++) {
                Rule rule = rules.get(r);
                if (rule.subjectMatching(tokens.token(i)) == null) continue;
                if (targets == null) targets = new NamedTargets(new TokenSets(object, context), patchedTarget);
                int opener = isOfCreatures(rule) ? 0 : rule.isOpenedBy(spec) ? i : tokens.owner(i);
                if (!isWorthTrying(targets.from, rule, i)
                        || (broken != null && broken.getOrDefault(rule, -1) == opener)) {
                    continue;
                }
                if (reportBreach(rule, i, opener, targets, report) && rule.isAboutItsSection()) {
                    if (broken == null) broken = new IdentityHashMap<>();
                    broken.put(rule, opener);
                }
            }
        }
    }

    // A caste's tokens are scattered over the creature, and not all under the token that opens it.
    private static boolean isOfCreatures(Rule rule) {
        return rule.scope().name().equals("creature") || rule.scope().name().equals(CASTE);
    }

    // What a copied token lacks, it lacked in the creature that it came from, unless this one removes it.
    private static boolean isWorthTrying(TokenSets sets, Rule rule, int index) {
        boolean own = !sets.object.assembly().isCopied(sets.tokens.token(index))
                || rule.demand() instanceof Rule.Excludes
                || !rule.when().isEmpty()
                || (rule.demand() instanceof Rule.Needs needs && sets.remover(needs.others()) != null);
        return own
                && !isPlainlyKept(sets, rule, index)
                && !sets.tokens.misplaced().contains(index);
    }

    // Gathering a caste's or a material's tokens is the slow part, and most numbers can be passed without it.
    private static boolean isPlainlyKept(TokenSets sets, Rule rule, int index) {
        return rule.demand() instanceof Rule.Range range && UnsafeValueCheck.isPlainlyWithin(sets.tokens, index, range);
    }

    /** Whether there was one to report. */
    private static boolean reportBreach(
            Rule rule, int index, int opener, NamedTargets targets, Consumer<Finding> report) {
        if (rule.scope().name().equals(CASTE)) return reportInCastes(rule, index, targets, report);
        if (opener < 0 || !opens(targets.from, opener, rule.scope())) return false;
        RuleUse subject = new RuleUse(rule, index, opener, targets.from.openedBy(opener), targets);
        Breach breach = judge(subject);
        return breach != null && BreachReport.send(subject, breach, "", report);
    }

    private static boolean opens(TokenSets sets, int opener, Scope scope) {
        TokenSpec spec = sets.tokens.spec(opener);
        Scope opened = opener == 0 ? sets.object.object().scope() : spec == null ? null : spec.opens();
        return opened != null && opened.includes(scope);
    }

    /** One report serves all the castes in which the rule is broken. */
    private static boolean reportInCastes(Rule rule, int index, NamedTargets targets, Consumer<Finding> report) {
        AssembledToken token = targets.from.tokens.token(index);
        RuleUse first = null;
        Breach firstBreach = null;
        List<String> broken = new ArrayList<>();
        int reached = 0;
        for (TokenSet caste : targets.from.castes()) {
            if (caste.caste == null || !caste.contains(token)) continue;
            reached++;
            RuleUse subject = new RuleUse(rule, index, 0, caste, targets);
            Breach breach = judge(subject);
            if (breach == null) continue;
            broken.add(caste.caste.id());
            if (first == null) {
                first = subject;
                firstBreach = breach;
            }
        }
        return first != null
                && firstBreach != null
                && BreachReport.send(
                        first, firstBreach, broken.size() == reached ? "" : BreachReport.inCastes(broken), report);
    }

    private static @Nullable Breach judge(RuleUse subject) {
        Rule rule = subject.rule;
        for (int i = 0; i < rule.when().size(); i++) {
            if (subject.find(rule.when().get(i)) == null) return null;
        }
        Breach breach = breach(subject, rule.demand());
        // A token with faulty arguments has a problem of its own, and may not mean what it seems to.
        return breach != null
                        && subject.surelyLacks(rule.unless())
                        && subject.match().fits()
                ? breach
                : null;
    }

    private static @Nullable Breach breach(RuleUse subject, Rule.Demand demand) {
        if (demand instanceof Rule.Needs needs) return UnmetNeedCheck.judge(subject, needs);
        if (demand instanceof Rule.Excludes excludes) return ConflictingTokensCheck.judge(subject, excludes);
        if (demand instanceof Rule.Range range) return UnsafeValueCheck.judge(subject, range);
        if (demand instanceof Rule.Order order) return UnsafeValueCheck.judge(subject, order);
        if (demand instanceof Rule.Avoid avoid) return UnusableTokenCheck.judge(subject, avoid);
        return RepeatedTokenCheck.judge(subject);
    }
}
