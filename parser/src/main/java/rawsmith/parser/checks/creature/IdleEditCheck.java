package rawsmith.parser.checks.creature;

import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.CarriedToken;
import rawsmith.parser.objects.meaning.GameUsage;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Finds edits that cannot work: a conversion of nothing, a misspelt token to edit, a variation within another. */
final class IdleEditCheck implements ObjectCheck {
    /** Gone from the game, but its own variations still remove them, and mods copy those. */
    private static final Set<String> RETIRED = Set.of("SPEED", "SWIM_SPEED");

    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals("CREATURE") || object.kind().equals("CREATURE_VARIATION");
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        Token withoutTarget = null;
        for (Token token : object.object().tokens()) {
            switch (token.name()) {
                case "CV_CONVERT_TAG", "CV_CONVERT_CTAG" -> {
                    reportHang(withoutTarget, report);
                    withoutTarget = token;
                }
                case "CVCT_TARGET" ->
                    withoutTarget = token.fieldCount() <= 2 && token.field(1).isEmpty() ? token : null;
                case "CV_NEW_TAG", "CV_ADD_TAG" -> checkAddition(token, 1, report);
                case "CV_NEW_CTAG", "CV_ADD_CTAG" -> checkAddition(token, 3, report);
                case "CV_REMOVE_TAG", "CVCT_MASTER" -> checkName(token, 1, object.gameUsage(), context, report);
                case "CV_REMOVE_CTAG" -> checkName(token, 3, object.gameUsage(), context, report);
                default -> {}
            }
        }
        reportHang(withoutTarget, report);
    }

    private static void reportHang(@Nullable Token withoutTarget, Consumer<Finding> report) {
        if (withoutTarget != null) {
            report.accept(Finding.error(
                    Place.of(withoutTarget),
                    Codes.IDLE_EDIT,
                    "This conversion has no text to look for, which makes the game hang while loading. Give it a"
                            + " CVCT_TARGET."));
        }
    }

    private static void checkName(
            Token token, int nameField, GameUsage game, CheckContext context, Consumer<Finding> report) {
        String name = token.field(nameField);
        if (name.isEmpty() || Placeholders.VARIATION.areIn(name) || RETIRED.contains(name)) {
            return;
        }
        for (Scope scope : CarriedToken.scopes()) {
            if (scope.token(name) != null) {
                return;
            }
        }
        if (game.hasToken(GameUsage.creaturePlace(), name)) {
            return;
        }
        GameVersion version = context.version();
        report.accept(Finding.warning(
                        Place.of(token, nameField),
                        Codes.IDLE_EDIT,
                        Quote.of(name) + " is not a token of a creature, so this edit will find nothing.")
                .guessing(() -> Spelling.nearest(
                        name,
                        CarriedToken.scopes().stream()
                                .flatMap(scope -> scope.names(version).stream())
                                .toList())));
    }

    private static void checkAddition(Token token, int nameField, Consumer<Finding> report) {
        if (token.field(nameField).equals("APPLY_CREATURE_VARIATION")) {
            report.accept(Finding.warning(
                    Place.of(token, nameField),
                    Codes.IDLE_EDIT,
                    "A variation cannot apply another. Apply both in the creature, or copy the other's edits here."));
        }
    }
}
