package rawsmith.parser.mods.problem;

import java.util.Arrays;

/** Counts the slips between two names. Only the words that differ say how many slips are believable. */
final class NameDistance {
    static final int FAR = -1;
    static final int MOST_SLIPS = 3;

    /** The longest run of words in which slips are sought. */
    static final int MOST_DIFFERING_WORDS = 2;

    private NameDistance() {}

    /** For names in capitals with underscores between their words; {@link #FAR} if one is no slip for the other. */
    static int between(String one, String other) {
        if (one.equals(other)) {
            return 0;
        }
        int start = sharedLeadingWords(one, other);
        if ((hasArticleAt(one, start) || hasArticleAt(other, start))
                && withoutArticles(one).equals(withoutArticles(other))) {
            return 1;
        }
        int shared = sharedTrailingWords(one, other, start);
        String part = one.substring(start, one.length() - shared);
        String otherPart = other.substring(start, other.length() - shared);
        int slips = betweenParts(part, otherPart);
        return slips == 1 || !hasTheSameLetters(part, otherPart) || !isRearranged(one, other) ? slips : 1;
    }

    /** Its letters and digits, whatever their case, as bits; 0 if it goes beyond ASCII. */
    static long asciiSet(String name) {
        long set = 0;
        for (int i = 0; i < name.length(); i++) {
            char character = name.charAt(i);
            if (character > 127) {
                return 0;
            }
            set |= character >= 'A' ? 1L << (character & 31) : character > ' ' ? 1L << character : 0;
        }
        return set & ~(1L << ('_' & 31));
    }

    /** Rules out most pairs by their {@link #asciiSet}: a slip brings in at most one letter and takes away at most one. */
    static boolean mayBeNear(long one, long other) {
        return one == 0
                || other == 0
                || Math.max(Long.bitCount(one & ~other), Long.bitCount(other & ~one)) <= MOST_SLIPS;
    }

    private static boolean hasArticleAt(String name, int start) {
        return name.startsWith("A_", start) || name.startsWith("AN_", start);
    }

    /** TAN_HIDE is a slip for TAN_A_HIDE, though other words that a name lacks make it another name. */
    private static String withoutArticles(String name) {
        return name.replace("_A_", "_").replace("_AN_", "_");
    }

    private static int sharedLeadingWords(String one, String other) {
        int start = 0;
        for (int i = 0; i < Math.min(one.length(), other.length()) && one.charAt(i) == other.charAt(i); i++) {
            start = one.charAt(i) == '_' ? i + 1 : start;
        }
        return start;
    }

    private static int sharedTrailingWords(String one, String other, int start) {
        int shared = 0;
        int most = Math.min(one.length(), other.length()) - start;
        for (int i = 1; i <= most && one.charAt(one.length() - i) == other.charAt(other.length() - i); i++) {
            shared = one.charAt(one.length() - i) == '_' ? i : shared;
        }
        return shared;
    }

    private static int betweenParts(String part, String other) {
        int gap = part.indexOf('_');
        int otherGap = other.indexOf('_');
        if (gap != part.lastIndexOf('_') || otherGap != other.lastIndexOf('_')) {
            return FAR;
        } else if (gap >= 0 && otherGap >= 0) {
            int first = betweenWords(part.substring(0, gap), other.substring(0, otherGap));
            int second = first == FAR ? FAR : betweenWords(part.substring(gap + 1), other.substring(otherGap + 1));
            return second == FAR || first + second > MOST_SLIPS ? FAR : first + second;
        } else if (gap >= 0 || otherGap >= 0) {
            // One name has a word more. That is a slip only if the underscore itself was mistyped, not for HAIR_2.
            return editDistance(part, other, 1) == 1 ? 1 : FAR;
        }
        return betweenWords(part, other);
    }

    private static int betweenWords(String word, String other) {
        int shorter = Math.min(word.length(), other.length());
        int allowed = shorter <= 6 ? 1 : shorter <= 11 ? 2 : MOST_SLIPS;
        if (Math.max(word.length(), other.length()) <= 1 || Math.abs(word.length() - other.length()) > allowed) {
            return word.equals(other) ? 0 : FAR;
        }
        int slips = editDistance(word, other, allowed);
        return slips > allowed || (slips > 0 && areNumberedAlike(word, other)) ? FAR : slips;
    }

    /** HAIR2 is another thing than HAIR1, and no slip for it. */
    private static boolean areNumberedAlike(String word, String other) {
        String letters = withoutDigits(word);
        return letters.length() < word.length()
                && letters.length() < other.length()
                && letters.equals(withoutDigits(other));
    }

    private static String withoutDigits(String word) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < word.length(); i++) {
            if (!Character.isDigit(word.charAt(i))) {
                letters.append(word.charAt(i));
            }
        }
        return letters.toString();
    }

    // A quick test that rules out most pairs before they are split.
    private static boolean hasTheSameLetters(String one, String other) {
        return letterSum(one) == letterSum(other);
    }

    /** Equal for names that differ only in the order of their letters and in their underscores. */
    private static int letterSum(String name) {
        int sum = 0;
        for (int i = 0; i < name.length(); i++) {
            int letter = name.charAt(i);
            sum += letter == '_' ? 0 : letter * letter * letter;
        }
        return sum;
    }

    /** The same words in another order, or the same letters parted otherwise. */
    private static boolean isRearranged(String one, String other) {
        return one.replace("_", "").equals(other.replace("_", ""))
                || sortedWords(one).equals(sortedWords(other));
    }

    static String sortedWords(String name) {
        String[] words = name.split("_", -1);
        Arrays.sort(words);
        return String.join("_", words);
    }

    /** Edits between the two, a swap of neighbours counting as one; more than the limit as soon as that is certain. */
    private static int editDistance(String one, String other, int limit) {
        if (Math.abs(one.length() - other.length()) > limit
                || Long.bitCount(letterSet(one) ^ letterSet(other)) > 2 * limit) {
            return limit + 1;
        }
        int[][] rows = new int[3][one.length() + 1];
        for (int j = 0; j <= one.length(); j++) {
            rows[0][j] = j;
        }
        for (int i = 1; i <= other.length(); i++) {
            int[] row = rows[i % 3];
            int[] above = rows[(i - 1) % 3];
            char c = other.charAt(i - 1);
            row[0] = i;
            int least = i;
            for (int j = 1; j <= one.length(); j++) {
                row[j] = Math.min(Math.min(above[j], row[j - 1]) + 1, above[j - 1] + (c == one.charAt(j - 1) ? 0 : 1));
                if (i > 1 && j > 1 && c == one.charAt(j - 2) && other.charAt(i - 2) == one.charAt(j - 1)) {
                    row[j] = Math.min(row[j], rows[(i - 2) % 3][j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least > limit) {
                return limit + 1;
            }
        }
        return rows[other.length() % 3][one.length()];
    }

    // One edit changes at most two bits.
    private static long letterSet(String word) {
        long letters = 0;
        for (int i = 0; i < word.length(); i++) {
            letters |= 1L << (word.charAt(i) & 63);
        }
        return letters;
    }
}
