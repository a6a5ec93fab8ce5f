package rawsmith.parser.objects.conflict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.ObjectHistory;
import rawsmith.parser.objects.catalog.ObjectHistory.Loss;
import rawsmith.parser.objects.catalog.ObjectHistory.Repeat;
import rawsmith.parser.objects.catalog.ObjectHistory.Step;
import rawsmith.parser.objects.conflict.Conflict.Fate;
import rawsmith.parser.syntax.Token;

/** Finds the conflicts that come of the order of definitions, SELECTs, CUTs and copies. */
final class LoadConflicts {
    static final String COPY = "COPY_TAGS_FROM";

    private final Workspace workspace;
    private final Catalog catalog;

    LoadConflicts(Workspace workspace, Catalog catalog) {
        this.workspace = workspace;
        this.catalog = catalog;
    }

    @Nullable
    Conflict duplicate(ObjectHistory history) {
        Set<Step> definitions = new LinkedHashSet<>();
        for (Repeat repeat : history.repeats()) {
            definitions.add(repeat.first());
            definitions.add(repeat.second());
        }
        boolean firstIsUsed = definitions.stream()
                .anyMatch(step -> !step.block().fileType().folder().equals("objects"));
        // Taking over one of the game's tile pages is how a reskin works.
        List<Step> rivals = definitions.stream()
                .filter(step -> !firstIsUsed || !step.mod().isVanilla())
                .toList();
        if (rivals.stream().map(Step::place).distinct().count() < 2
                || rivals.stream().allMatch(step -> step.mod().isVanilla())) {
            return null;
        }
        Set<String> common = textsOf(rivals.get(0));
        rivals.forEach(step -> common.retainAll(textsOf(step)));
        Claims claims = new Claims(workspace, catalog);
        Step first = definitions.iterator().next();
        for (Step step : rivals) {
            Fate fate = !firstIsUsed ? Fate.DISPUTED : step.equals(first) ? Fate.WINS : Fate.LOSES;
            claims.add(
                    step,
                    token -> token.equals(step.block().head()) || !common.contains(token.toString())
                            ? fate
                            : Fate.UNCONTESTED);
        }
        String effect = firstIsUsed
                ? "The game uses the first that it loads."
                : "A second definition breaks world generation, so one of them must go or be renamed.";
        return claims.toConflict(
                Conflict.Type.DUPLICATE,
                history.key(),
                "It is defined by " + Claims.listed(claims.modIds()) + ". " + effect);
    }

    private static Set<String> textsOf(Step step) {
        return step.members().stream().map(Token::toString).collect(Collectors.toCollection(HashSet::new));
    }

    @Nullable
    Conflict erased(ObjectHistory history) {
        List<Loss> losses = history.unsettledLosses();
        if (losses.isEmpty()) {
            return null;
        }
        Claims claims = new Claims(workspace, catalog);
        for (Loss loss : losses) {
            addLost(loss.lost(), history, claims);
        }
        for (Loss loss : losses) {
            Step anew = history.definitionAfter(loss.cut());
            boolean replacedInTurn = losses.stream()
                    .anyMatch(other -> other.lost().place() == loss.cut().place());
            claims.add(loss.cut(), token -> replacedInTurn ? Fate.UNCONTESTED : Fate.WINS);
            if (anew != null && anew.place() == loss.cut().place()) {
                claims.add(anew, token -> Fate.UNCONTESTED);
            }
        }
        String cutters =
                Claims.listed(losses.stream().map(loss -> loss.cut().mod().id()).toList());
        String losers = Claims.listed(
                losses.stream().map(loss -> loss.lost().mod().id()).toList());
        return claims.toConflict(
                Conflict.Type.ERASED,
                history.key(),
                history.exists()
                        ? "It is cut by " + cutters + ", which throws away the changes of " + losers + "."
                        : "It is cut for good by " + cutters + ", so the changes of " + losers + " do nothing.");
    }

    /** A lost patch can be made again if the object is still there. A lost definition has to cut its rival first. */
    private void addLost(Step step, ObjectHistory history, Claims claims) {
        Set<Token> missing = new HashSet<>(history.missingTokens(step));
        claims.add(
                step,
                token -> missing.contains(token) || token.equals(step.block().head()) ? Fate.LOSES : Fate.UNCONTESTED);
        if (step.is(TokenSpec.Role.DEFINES) && history.exists()) {
            history.steps().stream()
                    .filter(each -> each.is(TokenSpec.Role.CUTS))
                    .limit(1)
                    .forEach(cut -> claims.addToPatch(
                            step.place(), List.of(Fields.of(cut.block().head()).text())));
        }
        if (history.exists()) {
            claims.addToPatch(step.place(), claims.textOf(step.block()));
        }
    }

    /** The copiers are the definitions that copy this object. */
    @Nullable
    Conflict tooEarly(ObjectHistory history, List<Step> copiers) {
        Claims claims = new Claims(workspace, catalog);
        List<String> early = new ArrayList<>();
        Step target = null;
        for (Step step : history.withoutTarget()) {
            Step later = history.definitionAfter(step);
            // A CUT before the mod's own definition only makes room for that.
            boolean ownTarget = history.steps().stream()
                    .anyMatch(each -> each.place() == step.place() && each.is(TokenSpec.Role.DEFINES));
            boolean lost = step.is(TokenSpec.Role.CUTS)
                    ? history.exists()
                    : !history.missingTokens(step).isEmpty();
            if (later != null && !ownTarget && lost) {
                addLost(step, history, claims);
                early.add(step.mod().id() + (step.is(TokenSpec.Role.CUTS) ? " cuts it" : " patches it"));
                target = later;
            }
        }
        Step definition = history.definition();
        for (Step copier : copiers) {
            if (definition != null && copier.place() < definition.place()) {
                claims.add(
                        copier,
                        token -> token.name().equals(COPY)
                                        && token.field(1).equals(history.key().id())
                                ? Fate.LOSES
                                : Fate.UNCONTESTED);
                early.add(
                        copier.mod().id() + " copies it into " + copier.block().id());
                target = definition;
            }
        }
        if (target == null) {
            return null;
        }
        claims.add(target, token -> Fate.UNCONTESTED);
        return claims.toConflict(
                Conflict.Type.TOO_EARLY,
                history.key(),
                Claims.listed(early) + " before " + target.mod().id() + " has defined it, which has no effect.");
    }
}
