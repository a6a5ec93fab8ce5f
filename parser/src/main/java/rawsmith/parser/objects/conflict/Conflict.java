package rawsmith.parser.objects.conflict;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.ObjectKey;
import rawsmith.parser.syntax.Token;

/**
 * One object that several mods contest in one way.
 *
 * @param explanation what happens, in sentences for a player
 * @param claims what each mod says of the object, in load order
 */
public record Conflict(Type type, ObjectKey key, String explanation, List<Claim> claims) {
    /** The ways to contest an object, the worst first. */
    public enum Type {
        DUPLICATE,
        ERASED,
        TOO_EARLY,
        OVERWRITTEN,
        GRAPHICS;

        /** Scripts depend on these. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** What becomes of a token, or of all that a mod says. */
    public enum Fate {
        WINS,
        LOSES,
        /** The mods disagree on it, and no winner can be named. */
        DISPUTED,
        UNCONTESTED
    }

    /** One token of a mod's text. */
    public record Line(Token token, int depth, Fate fate) {}

    /**
     * One mod's part.
     *
     * @param lines its blocks for the object, and never empty
     * @param patch the lines of a later patch that would give this mod its way; empty if no patch can
     */
    public record Claim(Mod mod, List<Line> lines, List<String> patch) {
        /** DISPUTED also if it wins some tokens and loses others. */
        public Fate fate() {
            List<Fate> fates = contested().stream().map(Line::fate).distinct().toList();
            return fates.size() == 1 ? fates.get(0) : Fate.DISPUTED;
        }

        public List<Line> contested() {
            return lines.stream()
                    .filter(line -> line.fate() != Fate.UNCONTESTED)
                    .toList();
        }

        /** The token to show first. */
        public Token place() {
            List<Line> contested = contested();
            return (contested.isEmpty() ? lines : contested).get(0).token();
        }
    }

    public List<String> modIds() {
        return claims.stream().map(claim -> claim.mod().id()).toList();
    }

    /** The one mod that has its way in everything; null if there is none, or it is not known. */
    public @Nullable Mod winner() {
        List<Claim> winners =
                claims.stream().filter(claim -> claim.fate() == Fate.WINS).toList();
        return winners.size() == 1 ? winners.get(0).mod() : null;
    }
}
