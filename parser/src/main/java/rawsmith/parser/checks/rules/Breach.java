package rawsmith.parser.checks.rules;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.objects.assembly.AssembledToken;

/**
 * How a subject breaks its rule.
 *
 * @param field the subject's field at fault, or {@link #WHOLE_TOKEN}
 * @param other another token that shares the blame, if there is one
 * @param fault what is wrong, worded so that the rule's effect can follow
 * @param cure what to do about it, as a sentence
 */
record Breach(ProblemCode code, int field, @Nullable AssembledToken other, String fault, String cure) {
    static final int WHOLE_TOKEN = -1;
}
