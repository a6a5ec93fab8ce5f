package rawsmith.parser.objects.meaning;

import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.objects.assembly.Assembly;

/**
 * Recognises a copy of a copy that adds only names, flags and numbers. Its castes, bodies and IDs are its source's, and
 * are checked there; going through them again at each link would make a chain of copies cost the square of its length.
 */
final class SimpleCopyChains {
    private SimpleCopyChains() {}

    static boolean isSimpleCopy(Assembly assembly, ScopedTokens written) {
        Assembly source = assembly.copied();
        if (source == null
                || source.copied() == null
                || !written.token(1).name().equals("COPY_TAGS_FROM")) {
            return false;
        }
        for (int i = 2; i < written.size(); i++) {
            if (!isPlain(written, i)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPlain(ScopedTokens written, int index) {
        TokenSpec spec = written.spec(index);
        // A POP_RATIO of 0 can leave a creature with no population.
        if (spec == null
                || spec.opens() != null
                || written.depth(index) != 1
                || spec.name().equals("POP_RATIO")
                || spec.name().startsWith("CV_")
                || spec.name().startsWith("GO_TO_")
                || spec.name().startsWith("APPLY_")) {
            return false;
        }
        for (Argument argument : written.match(index).arguments()) {
            if (argument.type() instanceof Choice
                    || (argument.type() instanceof ValueType.Id id && id.reach() != ValueType.Reach.LABEL)) {
                return false;
            }
        }
        return true;
    }
}
