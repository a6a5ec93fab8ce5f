package rawsmith.parser.checks.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.syntax.Token;

/**
 * Gives one cause to the findings that one slip leaves in one token: red, green and blue written where COLOR wants its
 * three small numbers, say, or a token that is too short and so has a number in the place of an ID.
 */
final class SlipsInOneToken {
    private static final Set<ProblemCode> OF_ITS_FORM =
            Set.of(Codes.MISSING_ARGUMENT, Codes.SURPLUS_ARGUMENT, Codes.OUT_OF_RANGE, Codes.UNKNOWN_VALUE);

    private SlipsInOneToken() {}

    /** For the findings of one file, in the order of their places. */
    static List<Finding> joined(List<Finding> findings) {
        Map<Token, Finding> firsts = new HashMap<>();
        List<Finding> joined = new ArrayList<>(findings.size());
        for (Finding finding : findings) {
            Token token = finding.place().token();
            Finding first = token == null || finding.isMoved() ? null : firsts.get(token);
            if (first != null && follows(finding, first)) {
                joined.add(finding.causedLike(first));
                continue;
            }
            if (token != null
                    && !finding.isMoved()
                    && (OF_ITS_FORM.contains(finding.code()) || is(finding, Codes.UNCLOSED_BRACKET))) {
                firsts.putIfAbsent(token, finding);
            }
            joined.add(finding);
        }
        return joined;
    }

    private static boolean follows(Finding later, Finding first) {
        if (is(later, Codes.UNCLOSED_BRACKET) || is(first, Codes.UNCLOSED_BRACKET)) {
            // A token that breaks off lacks its arguments because it breaks off.
            return is(later, Codes.MISSING_ARGUMENT)
                    || is(first, Codes.MISSING_ARGUMENT)
                    || marksWhatWasSwallowed(later);
        } else if (is(first, Codes.MISSING_ARGUMENT)) {
            return OF_ITS_FORM.contains(later.code()) || is(later, Codes.UNKNOWN_REFERENCE);
        } else if (is(first, Codes.UNKNOWN_VALUE)) {
            // Two misspelt words are two mistakes, but a number where a word belongs has been pushed there.
            return is(later, Codes.SURPLUS_ARGUMENT) || (is(later, Codes.UNKNOWN_VALUE) && marksANumber(later));
        }
        return is(first, Codes.OUT_OF_RANGE) && is(later, Codes.OUT_OF_RANGE);
    }

    /** The last field of an unclosed token takes in the rest of the line: a remark, or a brace typed for the bracket. */
    private static boolean marksWhatWasSwallowed(Finding finding) {
        return finding.place() instanceof Place.Fields fields
                && fields.first() == fields.token().fieldCount() - 1
                && fields.token().field(fields.first()).chars().anyMatch(letter -> " \t})".indexOf(letter) >= 0);
    }

    private static boolean marksANumber(Finding finding) {
        return finding.place() instanceof Place.Fields fields
                && GameNumbers.isInteger(fields.token().field(fields.first()));
    }

    private static boolean is(Finding finding, ProblemCode code) {
        return finding.code().equals(code);
    }
}
