package rawsmith.parser.checks.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.TokenPattern;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.Block;

/** Finds a token that is written again with other arguments, where the game keeps only one. */
final class RepeatedTokenCheck {
    /** How far back to look, which keeps a flood of one token from costing the square of its length. */
    private static final int MOST_COMPARED = 50;

    private RepeatedTokenCheck() {}

    static @Nullable Breach judge(RuleUse subject) {
        List<AssembledToken> namesakes = subject.section.named(subject.token.name());
        TokenPattern pattern = subject.rule.subjectMatching(subject.token);
        int own =
                namesakes.subList(0, Math.min(namesakes.size(), MOST_COMPARED)).indexOf(subject.token);
        for (int i = own - 1; pattern != null && i >= 0; i--) {
            AssembledToken earlier = namesakes.get(i);
            if (pattern.matches(earlier) && isForTheSameTexture(subject, earlier)) {
                return earlier.text().equals(subject.token.text()) || !areWrittenTogether(subject, earlier)
                        ? null
                        : new Breach(
                                RuleChecks.REPEATED_TOKEN,
                                Breach.WHOLE_TOKEN,
                                earlier,
                                subject.inWords() + " is already given above: ",
                                "Remove one, or see whether the line that should start a new block between them has lost its bracket.");
            }
        }
        return null;
    }

    // A creature has one sprite of each kind for each texture, such as its ghost or its corpse.
    private static boolean isForTheSameTexture(RuleUse subject, AssembledToken earlier) {
        return texture(subject.match()).equals(texture(subject.sets.tokens.match(subject.spec(), earlier)));
    }

    private static String texture(Match match) {
        Argument texture = match.named("texture");
        return texture == null ? "DEFAULT" : texture.value();
    }

    // A patch, a copy or a variation overrides on purpose.
    private static boolean areWrittenTogether(RuleUse subject, AssembledToken earlier) {
        if (!subject.sets.object.assembly().isWritten(earlier)
                || !subject.sets.object.assembly().isWritten(subject.token)) {
            return false;
        }
        for (Block block : subject.sets.object.object().blocks()) {
            if (block.tokens().contains(earlier.source())) return block.tokens().contains(subject.token.source());
        }
        return false;
    }
}
