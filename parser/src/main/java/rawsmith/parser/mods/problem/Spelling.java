package rawsmith.parser.mods.problem;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the name that was probably meant. */
public final class Spelling {
    private static final int LONGEST_NAME = 100;
    private static final int SHORTEST_STEM = 4;
    private static final int LONGEST_ENDING = 3;

    private Spelling() {}

    /** The candidate that differs only by letter case, spaces, word order, a few slips or an ending; null if none is close. */
    public static @Nullable String nearest(String written, Iterable<String> candidates) {
        if (written.isBlank() || written.length() > LONGEST_NAME) {
            return null;
        }
        String slip = bySlips(written, candidates);
        return slip != null ? slip : byStem(normalised(written), candidates);
    }

    /** The only candidate that is the name with words put before or after it, or else with another short ending. */
    private static @Nullable String byStem(String wanted, Iterable<String> candidates) {
        Set<String> longer = new HashSet<>();
        Set<String> kindred = new HashSet<>();
        String first = wanted + "_";
        String last = "_" + wanted;
        for (String candidate : wanted.length() < SHORTEST_STEM ? List.<String>of() : candidates) {
            int shared = 0;
            while (shared < Math.min(wanted.length(), candidate.length())
                    && wanted.charAt(shared) == candidate.charAt(shared)) {
                shared++;
            }
            if (candidate.startsWith(first) || candidate.endsWith(last)) {
                longer.add(candidate);
            } else if (shared >= SHORTEST_STEM
                    && !candidate.equals(wanted)
                    && wanted.charAt(shared - 1) != '_'
                    && wanted.length() - shared <= LONGEST_ENDING
                    && candidate.length() - shared <= 1) {
                kindred.add(candidate);
            }
        }
        Set<String> found = longer.isEmpty() ? kindred : longer;
        return found.size() == 1 ? found.iterator().next() : null;
    }

    private static @Nullable String bySlips(String written, Iterable<String> candidates) {
        char[] wanted = normalised(written).toCharArray();
        int allowed = wanted.length == 1 ? 0 : wanted.length <= 4 ? 1 : wanted.length <= 9 ? 2 : 3;
        int[][] rows = new int[3][wanted.length + 1];
        String best = null;
        int bestScore = 2 * allowed + 2;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - wanted.length) > allowed || candidate.equals(written)) {
                continue;
            }
            String plain = normalised(candidate);
            int distance = distance(wanted, plain, bestScore / 2, rows);
            if (distance > 1 && plain.length() == wanted.length && sameWords(new String(wanted), plain)) {
                distance = 1;
            }
            // Between equals, keep the first letter, which is rarely the one mistyped.
            int score = 2 * distance + (plain.isEmpty() || wanted.length == 0 || plain.charAt(0) != wanted[0] ? 1 : 0);
            if (score < bestScore || (score == bestScore && best != null && candidate.compareTo(best) < 0)) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static String normalised(String name) {
        return name.strip().replace(' ', '_').toUpperCase(Locale.ROOT);
    }

    private static int sum(String text) {
        int sum = 0;
        for (int i = 0; i < text.length(); i++) {
            sum += text.charAt(i);
        }
        return sum;
    }

    private static boolean sameWords(String one, String other) {
        if (one.indexOf('_') < 0 || sum(one) != sum(other)) {
            return false;
        }
        String[] words = one.split("_", -1);
        String[] otherWords = other.split("_", -1);
        Arrays.sort(words);
        Arrays.sort(otherWords);
        return Arrays.equals(words, otherWords);
    }

    /** Edits between the two, a swap of neighbours counting as one; more than the limit as soon as that is certain. */
    private static int distance(char[] wanted, String candidate, int limit, int[][] rows) {
        for (int j = 0; j <= wanted.length; j++) {
            rows[0][j] = j;
        }
        for (int i = 1; i <= candidate.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i - 1) % 3];
            char c = candidate.charAt(i - 1);
            row[0] = i;
            int least = i;
            for (int j = 1; j <= wanted.length; j++) {
                row[j] = Math.min(Math.min(above[j], row[j - 1]) + 1, above[j - 1] + (c == wanted[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && c == wanted[j - 2] && candidate.charAt(i - 2) == wanted[j - 1]) {
                    row[j] = Math.min(row[j], rows[(i - 2) % 3][j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least > limit) {
                return limit + 1;
            }
        }
        return rows[candidate.length() % 3][wanted.length];
    }
}
