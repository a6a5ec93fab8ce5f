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
        Finding finding = Finding.of(
                place,
                severity,
                Codes.MISSING_ARGUMENT,
                use.token().name() + " lacks its " + names + ", so the game misreads what follows. Add "
                        + SignatureText.describe(slots.get(slots.size() - 1)) + " before this field.");
        return finding.causedBy(use.token().name(), names).explainingItsToken();
    }

    /** A number that ends the token where an ID belongs, with the number's own slot empty: the ID was left out. */
    static @Nullable LeftOutField idBeforeLastNumber(Match match) {
        Argument last = match.arguments().isEmpty()
                ? null
                : match.arguments().get(match.arguments().size() - 1);
        Parameter.Slot missing = match.missing();
        return last != null
                        && missing != null
                        && ArgumentChecks.takesNumber(missing)
                        && last.type() instanceof ValueType.Id
                        && GameNumbers.isInteger(last.value())
                ? new LeftOutField(last.field(), List.of(last.slot()))
                : null;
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
