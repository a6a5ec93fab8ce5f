package rawsmith.parser.mods.problem;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the name that was probably meant. For many searches among the same names, use a {@link SpellingIndex}. */
public final class Spelling {
    static final int LONGEST_NAME = 100;

    /** What modders leave off the ID of a template. */
    static final String TEMPLATE_ENDING = "_TEMPLATE";

    private static final int SHORTEST_LAST_WORDS = 4;

    /** The length of BIRD_ or FISH_. */
    private static final int LONGEST_LABEL = 5;

    private Spelling() {}

    /**
     * The candidate that differs only by letter case, spaces, word order or a few slips; else one of like meaning; else
     * the only one that ends in the name. Null if there is none: words that two names share do not make them close.
     */
    public static @Nullable String nearest(String written, Iterable<String> candidates) {
        if (written.chars().noneMatch(Character::isLetter) || written.length() > LONGEST_NAME) {
            return null;
        }
        String wanted = normalised(written);
        String found = bySlips(written, wanted, candidates);
        found = found != null ? found : NearMeanings.among(wanted, candidates);
        found = found != null ? found : byLastWords(wanted, candidates);
        return written.equals(found) ? null : found;
    }

    private static @Nullable String bySlips(String written, String wanted, Iterable<String> candidates) {
        String best = null;
        int bestScore = Integer.MAX_VALUE;
        long letters = NameDistance.asciiSet(wanted);
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - wanted.length()) > NameDistance.MOST_SLIPS
                    || !NameDistance.mayBeNear(letters, NameDistance.asciiSet(candidate))
                    || candidate.equals(written)) {
                continue;
            }
            String plain = normalised(candidate);
            int slips = NameDistance.between(wanted, plain);
            if (slips == NameDistance.FAR) {
                continue;
            }
            // Between equals, keep the first letter, which is rarely the one mistyped.
            int score = 2 * slips + (plain.regionMatches(0, wanted, 0, 1) ? 0 : 1);
            if (best == null || score < bestScore || (score == bestScore && candidate.compareTo(best) < 0)) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    /** WHIP for ITEM_WEAPON_WHIP, STONE for STONE_TEMPLATE, or U for the hotkey CUSTOM_U. */
    private static @Nullable String byLastWords(String wanted, Iterable<String> candidates) {
        String template = wanted + TEMPLATE_ENDING;
        String hotkey = "CUSTOM_" + wanted;
        String ending = "_" + wanted;
        Set<String> longer = new HashSet<>();
        for (String candidate : candidates) {
            if (candidate.equals(template) || candidate.equals(hotkey)) {
                return candidate;
            } else if (wanted.length() >= SHORTEST_LAST_WORDS
                    && candidate.endsWith(ending)
                    && addsOnlyALabel(candidate, wanted)) {
                longer.add(candidate);
            }
        }
        return longer.size() == 1 ? longer.iterator().next() : null;
    }

    /** A name of several words is complete, so that one more makes it another thing, unless that is a mod's initials. */
    private static boolean addsOnlyALabel(String candidate, String wanted) {
        return wanted.indexOf('_') < 0
                || candidate.startsWith("ITEM_")
                || candidate.length() - wanted.length() <= LONGEST_LABEL;
    }

    static String normalised(String name) {
        return name.strip().replace(' ', '_').toUpperCase(Locale.ROOT);
    }
}
