package rawsmith.parser.objects.meaning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Severity;

/** Says which argument a token lacks, at its end or in its middle. */
final class MissingArgumentCheck {
    private MissingArgumentCheck() {}

    static Finding finding(Place place, TokenUse use, Parameter.Slot slot, @Nullable Argument lookalike) {
        return Finding.warning(
                        place,
                        Codes.MISSING_ARGUMENT,
                        use.token().name() + " lacks its " + slot.name() + ", " + SignatureText.describe(slot)
                                + (lookalike == null ? "" : ", or else a field before it") + ". Write " + use.usage()
                                + ".")
                .causedBy(use.token().name(), slot.name());
    }

    static Finding leftOut(Place place, TokenUse use, LeftOutField leftOut, Severity severity) {
        List<Parameter.Slot> slots = leftOut.slots();
        String names = String.join(
                " or its ", slots.stream().map(Parameter.Slot::name).distinct().toList());
        List<String> wanted =
                slots.stream().map(SignatureText::describe).distinct().toList();
        String cure =
                wanted.size() == 1 ? "Add " + wanted.get(0) + " before this field." : "Write " + use.usage() + ".";
        Finding finding = Finding.of(
                place,
                severity,
                Codes.MISSING_ARGUMENT,
                use.token().name() + " lacks its " + names + ", so the game misreads what follows. " + cure);
        return finding.causedBy(use.token().name(), names).explainingItsToken();
    }

    /** Numbers that end the token and start where an ID belongs, with a number's slot empty: the ID was left out. */
    static @Nullable LeftOutField idBeforeLastNumbers(Match match) {
        List<Argument> arguments = match.arguments();
        Parameter.Slot missing = match.missing();
        if (missing == null || !ArgumentChecks.takesNumber(missing)) {
            return null;
        }
        for (int i = arguments.size() - 1;
                i >= 0 && GameNumbers.isInteger(arguments.get(i).value());
                i--) {
            Argument id = arguments.get(i);
            if (id.type() instanceof ValueType.Id) {
                // A name before it may be the ID, and the name what is missing.
                Argument before = i > 0 ? arguments.get(i - 1) : null;
                boolean isName = before != null
                        && (before.type() == ValueType.Plain.TEXT
                                || before.type() == ValueType.Plain.WORD
                                || (before.type() instanceof ValueType.Id name && name.defines()));
                return new LeftOutField(
                        id.field(), before != null && isName ? List.of(before.slot(), id.slot()) : List.of(id.slot()));
            }
        }
        return null;
    }

    /** The last argument, if it could as well be the missing one, so that it is unknown which was left out. */
    static @Nullable Argument lookalikeBefore(Parameter.Slot missing, Match match) {
        Argument last = match.arguments().isEmpty()
                ? null
                : match.arguments().get(match.arguments().size() - 1);
        boolean alike = last != null
                && (ArgumentChecks.takesNumber(missing)
                        ? last.type() instanceof ValueType.WholeNumber
                        : last.type() instanceof ValueType.Id id
                                && id.defines()
                                && missing.types().get(0) instanceof ValueType.Id);
        return alike ? last : null;
    }
}
