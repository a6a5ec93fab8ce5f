package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.FixedList;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.catalog.Block;

/** Holds each token of one object against the schema, and collects the IDs that it mentions. */
final class Interpreter {
    /** One CV_NEW_TAG may carry another; following them without end would overflow the stack. */
    private static final int DEEPEST_CARRIED_FIELD = 16;

    final List<Finding> findings = new ArrayList<>();
    final List<IdMention> mentions = new ArrayList<>();

    private final Assembly assembly;
    private final GameVersion version;
    private final GameUsage game;
    private final IdArguments ids;
    private final Map<String, String> lastNamed = new HashMap<>(4);

    Interpreter(Assembly assembly, ScopedTokens written, ScopedTokens assembled, GameUsage game) {
        this.game = game;
        this.assembly = assembly;
        this.version = written.version();
        this.ids = new IdArguments(version);
        // A patch of an unknown kind of item has no scope, so its tokens cannot be checked.
        int count = assembly.object().role() == TokenSpec.Role.SELECTS
                        && assembly.object().scope() == null
                ? 1
                : written.size();
        for (int i = 0; i < count; i++) {
            read(written.token(i), written.spec(i), written.placeholders());
        }
        List<Block> blocks = assembly.object().blocks();
        for (int i = 1; i < blocks.size(); i++) {
            read(AssembledToken.of(blocks.get(i).head()), blocks.get(i).opener(), Placeholders.NONE);
        }
        // A variation's other tokens are checked once, where they are written.
        for (int i = 0; assembly.isEdited() && i < assembled.size(); i++) {
            AssembledToken token = assembled.token(i);
            if (token.isRewritten() && !assembly.isCopied(token)) {
                read(token, assembled.spec(i), Placeholders.VARIATION);
            }
        }
    }

    private void read(AssembledToken token, @Nullable TokenSpec spec, Placeholders placeholders) {
        if (spec == null) {
            if (!placeholders.areIn(token.name()) && !isNewInTheGame(token)) {
                report(token, 0, place -> UnknownTokenCheck.finding(place, token, assembly.object(), version, game));
            }
            return;
        }
        if (!spec.versions().contains(version) && !game.hasToken(placeOf(token), token.name())) {
            report(token, 0, place -> WrongVersionCheck.finding(place, token.name(), spec.versions(), version));
        }
        ValueType nameType = spec.nameType();
        if (nameType instanceof ValueType.Id id) {
            // A new token of the game's can look just like the sprite of a position.
            if (!Match.of(spec, token).fits() && isNewInTheGame(token)) {
                return;
            }
            mentions.add(new IdMention(
                    token,
                    new Argument(
                            0, token.name(), new Parameter.Slot("name", FixedList.copyOf(List.of(id))), id, "", true),
                    id,
                    ""));
        }
        if (token.fieldCount() > 1 || !spec.isFlag()) {
            readArguments(token, spec, placeholders);
        }
    }

    private Scope placeOf(AssembledToken token) {
        return GameUsage.placeOf(token, assembly.object());
    }

    private boolean isNewInTheGame(AssembledToken token) {
        return game.newTokens(placeOf(token)).containsKey(token.name());
    }

    private void readArguments(AssembledToken token, TokenSpec spec, Placeholders placeholders) {
        List<Argument> arguments = ids.of(spec, token, placeholders);
        int sound = arguments.size();
        if (!ids.wasSound() || isOutOfOrder(token, spec, placeholders)) {
            Match match = Match.of(spec, token, placeholders, version);
            TokenUse use =
                    new TokenUse(token, spec, placeholders, version, game.newForms(placeOf(token), spec, token.name()));
            arguments = match.arguments();
            sound = new ArgumentChecks(use, (field, finding) -> report(token, spec, field, finding)).check(match);
        }
        for (int i = 0; i < sound; i++) {
            Argument argument = arguments.get(i);
            if (argument.type() instanceof ValueType.Id id) {
                mention(token, spec, argument, id);
            } else if (argument.type() == ValueType.Plain.TOKEN
                    && !argument.value().isEmpty()
                    && token.sourceField(0) < DEEPEST_CARRIED_FIELD) {
                CarriedToken carried = CarriedToken.of(token, argument, version);
                read(carried.token(), carried.spec(), Placeholders.VARIATION);
                // It takes all the remaining fields.
                return;
            } else if (argument.slot().types().size() > 1) {
                forgetOwners(argument.slot());
            }
        }
    }

    private boolean isOutOfOrder(AssembledToken token, TokenSpec spec, Placeholders placeholders) {
        return !spec.ascending().isEmpty()
                && OutOfRangeCheck.firstDescent(spec, Match.of(spec, token, placeholders, version)) != null;
    }

    private void mention(AssembledToken token, TokenSpec spec, Argument argument, ValueType.Id id) {
        if (id.reach() == ValueType.Reach.GLOBAL) {
            lastNamed.put(id.kind(), argument.value());
        }
        if (!isCheckedAtItsSource(token, argument.field()) || id.reach() == ValueType.Reach.OWNED) {
            mentions.add(new IdMention(
                    token,
                    argument,
                    id,
                    id.reach() == ValueType.Reach.OWNED ? lastNamed.getOrDefault(id.owner(), "") : "",
                    id.reach() == ValueType.Reach.GLOBAL && isTheSameForAllCallers(token, spec, argument.field())));
        }
    }

    // ALL or NONE stood where a creature could have, so a caste after it belongs to no earlier creature.
    private void forgetOwners(Parameter.Slot slot) {
        for (ValueType type : slot.types()) {
            if (type instanceof ValueType.Id id && id.reach() == ValueType.Reach.GLOBAL) {
                lastNamed.remove(id.kind());
            }
        }
    }

    private void report(AssembledToken token, int field, Function<Place, Finding> finding) {
        if (!isCheckedAtItsSource(token, field)) {
            findings.add(assembly.blame(token, field, finding));
        }
    }

    private void report(AssembledToken token, TokenSpec spec, int field, Function<Place, Finding> finding) {
        if (!isCheckedAtItsSource(token, field) && isTheSameForAllCallers(token, spec, field)) {
            findings.add(assembly.blameItsSource(token, field, finding));
        } else {
            report(token, field, finding);
        }
    }

    /** Whether a variation's arguments only fill other fields, and do not change how the rest is read. */
    private boolean isTheSameForAllCallers(AssembledToken token, TokenSpec spec, int field) {
        if (!token.isRewritten()
                || token.sourceField(token.fieldCount()) != token.source().fieldCount()) {
            return false;
        }
        Match match = Match.of(spec, token, Placeholders.VARIATION, version);
        boolean same = true;
        for (int i = 0; same && i < token.fieldCount(); i++) {
            Argument argument = match.at(i);
            same = token.isAsWritten(i)
                    || (i != field
                            && i != 0
                            && Placeholders.VARIATION.areIn(token.source().field(token.sourceField(i)))
                            && (argument == null || (argument.type() != null && !(argument.type() instanceof Choice))));
        }
        return same;
    }

    // A variation's token is checked where it is written, as far as its first placeholder.
    private static boolean isCheckedAtItsSource(AssembledToken token, int field) {
        boolean same = token.isRewritten() && field >= 0;
        for (int i = 0; same && i <= field; i++) {
            same = token.isAsWritten(i);
        }
        return same;
    }
}
