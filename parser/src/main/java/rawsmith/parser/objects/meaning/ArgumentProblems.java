package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.language.schema.Versions;
import rawsmith.parser.language.vanilla.VanillaIds;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;

/** Says what is wrong with the arguments of one token. */
final class ArgumentProblems {
    /** Receives a finding about a field, or about the whole token for -1. */
    interface Sink {
        void report(int field, Function<Place, Finding> finding);
    }

    private final Fields token;
    private final TokenSpec spec;
    private final Placeholders placeholders;
    private final GameVersion version;
    private final NewForms ofTheGame;
    private final Sink sink;

    ArgumentProblems(
            Fields token,
            TokenSpec spec,
            Placeholders placeholders,
            GameVersion version,
            NewForms ofTheGame,
            Sink sink) {
        this.ofTheGame = ofTheGame;
        this.token = token;
        this.spec = spec;
        this.placeholders = placeholders;
        this.version = version;
        this.sink = sink;
    }

    /** A quick test that nearly every token passes. */
    static boolean isSound(TokenSpec spec, Match match, GameVersion version) {
        List<Argument> arguments = match.arguments();
        for (int i = 0; i < arguments.size(); i++) {
            if (!isSound(arguments.get(i), version)) {
                return false;
            }
        }
        return match.missing() == null
                && match.surplusFrom() < 0
                && (spec.ascending().isEmpty() || firstDescent(spec, match) == null);
    }

    static boolean isSound(Argument argument, GameVersion version) {
        ValueType type = argument.type();
        if (type instanceof ValueType.WholeNumber range) {
            long number = GameNumbers.read(argument.value());
            return number >= range.min() && number <= range.max();
        }
        return type == ValueType.Plain.TILE
                ? BadTileCheck.isSound(argument.value())
                : type != null && versionsOf(argument, version).contains(version);
    }

    private static Versions versionsOf(Argument argument, GameVersion version) {
        if (argument.type() instanceof ValueType.OneOf oneOf) {
            return oneOf.set().versionsOf(argument.value());
        }
        Choice.Arm arm = argument.type() instanceof Choice choice ? choice.arm(argument.value(), version) : null;
        return arm == null ? Versions.ALL : arm.versions();
    }

    private record Descent(Argument earlier, Argument later) {}

    // The names may recur in a repeated group; each round starts afresh.
    private static @Nullable Descent firstDescent(TokenSpec spec, Match match) {
        Argument earlier = null;
        for (Argument argument : match.arguments()) {
            int rank = spec.ascending().indexOf(argument.name());
            if (rank >= 0 && argument.type() instanceof ValueType.WholeNumber) {
                if (earlier != null
                        && spec.ascending().indexOf(earlier.name()) < rank
                        && GameNumbers.read(argument.value()) < GameNumbers.read(earlier.value())) {
                    return new Descent(earlier, argument);
                }
                earlier = argument;
            }
        }
        return null;
    }

    /** Reports the problems, and returns how many leading arguments can still be trusted to be in their slots. */
    int check(Match match) {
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
        LeftOutField gap = leftOut != null || misfit != null || countIsNew ? leftOut : idBeforeLastNumber(match);
        if (gap != null) {
            sink.report(gap.field(), place -> leftOut(place, gap, misfit));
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
        Descent descent = inRange ? firstDescent(spec, match) : null;
        if (countIsNew) {
            return arguments.size();
        } else if (missing != null) {
            sink.report(-1, place -> missing(place, missing, lookalikeBefore(missing, match)));
        } else if (match.surplusFrom() >= 0) {
            sink.report(match.surplusFrom(), place -> surplus(place, match.surplusFrom()));
        } else if (descent != null) {
            sink.report(
                    descent.later.field(),
                    place -> Finding.warning(
                            place,
                            Codes.OUT_OF_RANGE,
                            "The " + descent.later.name() + " (" + descent.later.value() + ") is less than the "
                                    + descent.earlier.name() + " (" + descent.earlier.value()
                                    + "). "
                                    // Swapping the two would give the opposite season.
                                    + (descent.earlier.name().equals("start")
                                            ? "Choose an end that is after the start."
                                            : "Put the smaller first.")));
        }
        return arguments.size();
    }

    private static int countBefore(int field, Match match) {
        return (int) match.arguments().stream()
                .filter(argument -> argument.field() < field)
                .count();
    }

    /** A number that ends the token where an ID belongs, with the number's own slot empty: the ID was left out. */
    private static @Nullable LeftOutField idBeforeLastNumber(Match match) {
        Argument last = match.arguments().isEmpty()
                ? null
                : match.arguments().get(match.arguments().size() - 1);
        Parameter.Slot missing = match.missing();
        return last != null
                        && missing != null
                        && takesNumber(missing)
                        && last.type() instanceof ValueType.Id
                        && GameNumbers.isInteger(last.value())
                ? new LeftOutField(last.field(), List.of(last.slot()))
                : null;
    }

    /** The last argument, if it could as well be the missing one, so that it is unknown which was left out. */
    private static @Nullable Argument lookalikeBefore(Parameter.Slot missing, Match match) {
        Argument last = match.arguments().isEmpty()
                ? null
                : match.arguments().get(match.arguments().size() - 1);
        boolean alike = last != null
                && (takesNumber(missing)
                        ? last.type() instanceof ValueType.WholeNumber
                        : last.type() instanceof ValueType.Id id
                                && id.defines()
                                && missing.types().get(0) instanceof ValueType.Id);
        return alike ? last : null;
    }

    private @Nullable Argument firstMisfit(Match match) {
        for (Argument argument : match.arguments()) {
            if (argument.type() == null && !ofTheGame.allows(token, match, argument)) {
                return argument;
            }
        }
        return null;
    }

    /** It is as grave as the field that does not fit would have been. */
    private Finding leftOut(Place place, LeftOutField leftOut, @Nullable Argument misfit) {
        List<Parameter.Slot> slots = leftOut.slots();
        String names = String.join(
                " or its ", slots.stream().map(Parameter.Slot::name).distinct().toList());
        Finding finding = Finding.of(
                place,
                misfit == null ? Severity.WARNING : explain(place, misfit).severity(),
                Codes.MISSING_ARGUMENT,
                token.name() + " lacks its " + names + ", so the game misreads what follows. Add "
                        + SignatureText.describe(slots.get(slots.size() - 1)) + " before this field.");
        return finding.causedBy(token.name(), names).explainingItsToken();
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

    private static boolean takesNumber(Parameter.Slot slot) {
        return slot.types().stream().anyMatch(ValueType.WholeNumber.class::isInstance);
    }

    private static boolean takesTile(Parameter.Slot slot) {
        return slot.types().contains(ValueType.Plain.TILE);
    }

    private Finding explain(Place place, Argument argument) {
        String value = argument.value();
        Parameter.Slot slot = argument.slot();
        if (value.isEmpty()) {
            return missing(place, slot, null);
        } else if (argument.type() instanceof ValueType.WholeNumber) {
            return Finding.warning(place, Codes.OUT_OF_RANGE, Quote.of(value) + " is out of range. " + expected(slot));
        } else if (argument.type() != null && argument.type() != ValueType.Plain.TILE) {
            return wrongVersion(place, value, versionsOf(argument, version), version);
        } else if (takesTile(slot)) {
            return BadTileCheck.finding(place, token, argument.field());
        } else if (takesNumber(slot) && GameNumbers.isInteger(value.trim())) {
            return Finding.info(
                            place,
                            Codes.MISREAD_NUMBER,
                            "The space beside this number does no harm, though beside a word it would.")
                    .suggesting(value.trim())
                    .withCertainFix(true)
                    .causedBy("spaces");
        } else if (takesNumber(slot)) {
            Finding misread = Finding.warning(
                    place,
                    Codes.MISREAD_NUMBER,
                    "The game reads " + Quote.of(value) + " as " + GameNumbers.read(value) + ". " + expected(slot));
            String digits = value.replace(",", "").replace("_", "").replace(" ", "");
            return GameNumbers.isInteger(digits) ? misread.didYouMean(digits) : guessWord(misread, argument);
        }
        boolean soft = argument.unsure()
                || spec.isUnsure()
                || slot.types().stream().anyMatch(type -> type instanceof ValueType.OneOf set && set.soft());
        return guessWord(
                Finding.of(
                                place,
                                soft ? Severity.WARNING : Severity.ERROR,
                                Codes.UNKNOWN_VALUE,
                                Quote.of(value) + " is not a known word here. " + expected(slot)
                                        + materialHint(slot, value))
                        .causedBy(value, SignatureText.describe(slot)),
                argument);
    }

    private Finding guessWord(Finding finding, Argument argument) {
        int field = argument.field();
        return finding.guessing(() -> {
            List<String> words = new ArrayList<>(Match.wordsAt(spec, token, field, placeholders, version));
            words.addAll(ofTheGame.words(argument.slot()));
            return Spelling.nearest(token.field(field), words);
        });
    }

    private String expected(Parameter.Slot slot) {
        return "For its " + slot.name() + ", " + token.name() + " takes " + SignatureText.describe(slot) + ".";
    }

    private String materialHint(Parameter.Slot slot, String value) {
        boolean material = slot.types().stream()
                .anyMatch(type -> type instanceof Choice choice && choice.name().equals("material"));
        if (!material) {
            return "";
        } else if (VanillaIds.defined("CREATURE", version).contains(value)) {
            return " A creature's material is written CREATURE_MAT:" + value + ":material.";
        } else if (VanillaIds.defined("PLANT", version).contains(value)) {
            return " A plant's material is written PLANT_MAT:" + value + ":material.";
        }
        return " If that is the ID of a stone or a metal, write INORGANIC:" + Quote.shortened(value) + ".";
    }

    // A keyword hides the fields that follow it, so where one was used the fields are named one by one.
    private String usage() {
        Match match = Match.of(spec, token, placeholders, version);
        if (match.arguments().stream().noneMatch(argument -> argument.type() instanceof Choice)) {
            return "[" + token.name() + SignatureText.of(spec.parameters()) + "]";
        }
        StringBuilder text = new StringBuilder("[" + token.name());
        match.arguments().forEach(argument -> text.append(':')
                .append(argument.type() instanceof Choice ? argument.value() : argument.name()));
        return text + (match.missing() == null ? "]" : ":" + match.missing().name() + "...]");
    }

    private Finding missing(Place place, Parameter.Slot slot, @Nullable Argument lookalike) {
        return Finding.warning(
                        place,
                        Codes.MISSING_ARGUMENT,
                        token.name() + " lacks its " + slot.name() + ", " + SignatureText.describe(slot)
                                + (lookalike == null ? "" : ", or else a field before it") + ". Write " + usage() + ".")
                .causedBy(token.name(), slot.name());
    }

    private Finding surplus(Place first, int field) {
        String ignored = "The game ignores " + Quote.of(String.join(":", token.fieldsFrom(field))) + ". ";
        boolean oneAtATime = field == 2
                && spec.repeats()
                && token.fieldsFrom(field).stream()
                        .allMatch(value -> !GameNumbers.isInteger(value)
                                && Match.of(spec, Fields.of(List.of(token.name(), value)))
                                        .fits());
        String message = ignored
                + (spec.isFlag()
                        ? token.name() + " takes no arguments."
                        : token.field(field).startsWith(" ")
                                ? "A colon ends the text, so use other punctuation."
                                : "Write " + usage() + (oneAtATime ? ", once for each." : "."));
        if (!(first instanceof Place.Fields fields)
                || !fields.token().field(fields.first()).equals(token.field(field))
                || fields.token().fieldCount() - fields.first() != token.fieldCount() - field) {
            return Finding.warning(first, Codes.SURPLUS_ARGUMENT, message).causedBy(token.name());
        }
        Place all =
                new Place.Fields(fields.token(), fields.first(), fields.token().fieldCount() - 1);
        Finding finding = Finding.warning(all, Codes.SURPLUS_ARGUMENT, message).causedBy(token.name());
        if (oneAtATime && fields.first() == field) {
            String each = "][" + token.name() + ":";
            String split = each + String.join(each, token.fieldsFrom(field));
            finding = finding.withFix(workspace -> {
                Span span = all.span(workspace.treeOf(fields.token()));
                return new Fix.Edit(
                        "Write one token for each",
                        all.file(),
                        new TextEdit(new Span(span.start() - 1, span.end()), split));
            });
        }
        return finding.withFix(workspace -> {
            Span span = all.span(workspace.treeOf(fields.token()));
            return new Fix.Edit(
                    "Remove the ignored arguments",
                    all.file(),
                    TextEdit.delete(new Span(span.start() - 1, span.end())));
        });
    }

    static Finding wrongVersion(Place place, String word, Versions versions, GameVersion version) {
        String when = version.isBefore(versions.since())
                ? " is new in version " + versions.since()
                : " was dropped after version " + versions.until();
        return Finding.warning(
                        place,
                        Codes.WRONG_VERSION,
                        word + when + ", and this is checked as " + version
                                + ". Remove it, or choose another game version.")
                .causedBy(word);
    }
}
