package rawsmith.parser.mods.settings;

import java.util.BitSet;
import java.util.Locale;

/**
 * Names files of a mod, in any letter case. {@code *} stands for part of a name, {@code ?} for one letter and
 * {@code **} for any folders. A folder stands for all that is in it, and a name with no folder matches at any depth.
 */
public final class PathPattern {
    private final String pattern;

    public PathPattern(String written) {
        String plain = written.replace('\\', '/').toLowerCase(Locale.ROOT);
        plain = plain.endsWith("/") ? plain.substring(0, plain.length() - 1) : plain;
        pattern = plain.indexOf('/') < 0 ? "**/" + plain : plain.replaceFirst("^\\.?/", "");
    }

    /** For a path within the mod, with forward slashes. */
    public boolean matches(String relativePath) {
        String path = relativePath.toLowerCase(Locale.ROOT);
        // Where in the path the pattern so far can end. No backtracking, so no pattern is slow.
        BitSet ends = new BitSet();
        ends.set(0);
        for (int at = 0; at < pattern.length(); ) {
            String step = pattern.startsWith("**/", at)
                    ? "**/"
                    : pattern.startsWith("**", at) ? "**" : pattern.substring(at, at + 1);
            ends = advance(ends, step, path);
            at += step.length();
        }
        return ends.stream().anyMatch(end -> end == path.length() || path.charAt(end) == '/');
    }

    private static BitSet advance(BitSet starts, String step, String path) {
        BitSet ends = step.startsWith("*") ? (BitSet) starts.clone() : new BitSet();
        for (int i = starts.nextSetBit(0); i >= 0 && i < path.length(); i++) {
            char c = path.charAt(i);
            boolean reached =
                    switch (step) {
                        case "**" -> true;
                        case "**/" -> c == '/';
                        case "*" -> ends.get(i) && c != '/';
                        case "?" -> starts.get(i) && c != '/';
                        default -> starts.get(i) && c == step.charAt(0);
                    };
            if (reached) {
                ends.set(i + 1);
            }
        }
        return ends;
    }
}
