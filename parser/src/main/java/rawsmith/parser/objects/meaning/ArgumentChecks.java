package rawsmith.parser.objects.meaning;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.language.schema.Versions;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Severity;

/** Goes through the arguments of one token, and hands each fault to the check that names it. */
final class ArgumentChecks {
    /** Receives a finding about a field, or about the whole token for -1. */
    interface Sink {
        void report(int field, Function<Place, Finding> finding);
    }

    private final TokenUse use;
    private final Sink sink;

    ArgumentChecks(TokenUse use, Sink sink) {
        this.use = use;
        this.sink = sink;
    }

    static boolean isSound(Argument argument, GameVersion version) {
        return isSound(argument.type(), argument.value(), version);
    }

    static boolean isSound(@Nullable ValueType type, String value, GameVersion version) {
        if (type instanceof ValueType.WholeNumber range) {
            long number = GameNumbers.read(value);
            return number >= range.min() && number <= range.max();
        }
        return type == ValueType.Plain.TILE
                ? BadTileCheck.isSound(value)
                : type != null
                        && WrongVersionCheck.versionsOf(type, value, version).contains(version);
    }

    /** Reports the problems, and returns how many leading arguments can still be trusted to be in their slots. */
    int check(Match match) {
        Fields token = use.token();
        TokenSpec spec = use.spec();
        Placeholders placeholders = use.placeholders();
        GameVersion version = use.version();
        NewForms ofTheGame = use.ofTheGame();
        List<Argument> arguments = match.arguments();
        Argument misfit = firstMisfit(match);
        boolean countIsNew = ofTheGame.allowsCount(token, match);
        ExtraFields extra = countIsNew ? null : ExtraFields.find(token, spec, match, misfit, placeholders, version);
        if (extra != null) {
            sink.report(extra.first(), place -> extra.finding(place, token));
            return countBefore(extra.first(), match);
        }
        LeftOutField leftOut = misfit == null && (match.missing() == null || countIsNew)
                ? null
                : LeftOutField.find(
                        token,
                        spec,
                        match,
                        misfit == null ? token.fieldCount() : misfit.field(),
                        placeholders,
                        version);
        LeftOutField gap = leftOut != null || misfit != null || countIsNew
                ? leftOut
                : MissingArgumentCheck.idBeforeLastNumbers(match);
        if (gap != null) {
            // It is as grave as the field that does not fit would have been.
            sink.report(
                    gap.field(),
                    place -> MissingArgumentCheck.leftOut(
                            place,
                            use,
                            gap,
                            misfit == null
                                    ? Severity.WARNING
                                    : explain(place, misfit).severity()));
            return countBefore(gap.field(), match);
        }
        boolean inRange = true;
        for (int i = 0; i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            if (!isSound(argument, version)) {
                boolean allowed = ofTheGame.allows(token, match, argument);
                inRange = false;
                if (!allowed) {
                    sink.report(argument.field(), place -> explain(place, argument));
                }
                // After a keyword that is new or unknown, nobody can say how many fields are due.
                boolean runsOut =
                        match.missing() != null && (allowed || argument.value().isEmpty());
                boolean hidesTheRest = argument.type() == null && (runsOut || match.surplusFrom() >= 0);
                if (mayBeShifted(argument) || hidesTheRest) {
                    return i;
                }
            }
        }
        Parameter.Slot missing = match.missing();
        OutOfRangeCheck.Descent descent = inRange ? OutOfRangeCheck.firstDescent(spec, match) : null;
        if (countIsNew) {
            return arguments.size();
        } else if (missing != null) {
            sink.report(
                    -1,
                    place -> MissingArgumentCheck.finding(
                            place, use, missing, MissingArgumentCheck.lookalikeBefore(missing, match)));
        } else if (match.surplusFrom() >= 0) {
            sink.report(match.surplusFrom(), place -> SurplusArgumentCheck.finding(place, use, match.surplusFrom()));
        } else if (descent != null) {
            sink.report(descent.later().field(), place -> OutOfRangeCheck.outOfOrder(place, descent));
        }
        return arguments.size();
    }

    private static int countBefore(int field, Match match) {
        return (int) match.arguments().stream()
                .filter(argument -> argument.field() < field)
                .count();
    }

    private @Nullable Argument firstMisfit(Match match) {
        for (Argument argument : match.arguments()) {
            if (argument.type() == null && !use.ofTheGame().allows(use.token(), match, argument)) {
                return argument;
            }
        }
        return null;
    }

    // A word for a number, or a number for a word, usually means that a field was left out: the rest would be noise.
    static boolean mayBeShifted(Argument argument) {
        return argument.type() == null
                && !argument.value().isEmpty()
                && (takesNumber(argument.slot())
                        ? !startsLikeNumber(argument.value())
                        : takesTile(argument.slot()) || GameNumbers.isInteger(argument.value()));
    }

    private static boolean startsLikeNumber(String value) {
        return GameNumbers.read(value) != 0 || value.strip().startsWith("0");
    }

    static boolean takesNumber(Parameter.Slot slot) {
        return slot.types().stream().anyMatch(ValueType.WholeNumber.class::isInstance);
    }

    private static boolean takesTile(Parameter.Slot slot) {
        return slot.types().contains(ValueType.Plain.TILE);
    }

    private Finding explain(Place place, Argument argument) {
        if (argument.value().isEmpty()) {
            return MissingArgumentCheck.finding(place, use, argument.slot(), null);
        } else if (argument.type() instanceof ValueType.WholeNumber) {
            return OutOfRangeCheck.finding(place, use, argument);
        } else if (argument.type() != null && argument.type() != ValueType.Plain.TILE) {
            Versions versions = WrongVersionCheck.versionsOf(argument.type(), argument.value(), use.version());
            return WrongVersionCheck.finding(place, argument.value(), versions, use.version());
        } else if (takesTile(argument.slot())) {
            return BadTileCheck.finding(place, use.token(), argument.field());
        } else if (takesNumber(argument.slot())) {
            return MisreadNumberCheck.finding(place, use, argument);
        }
        return UnknownValueCheck.finding(place, use, argument);
    }
}
