package rawsmith.parser.mods.problem;

import java.util.Locale;

/** How much a problem matters, gravest first. */
public enum Severity {
    /** The game will reject or drop what was written. */
    ERROR,
    /** It loads, but probably not as meant. */
    WARNING,
    /** Advice. */
    INFO;

    /** The milder of this and the limit. */
    public Severity atMost(Severity limit) {
        return compareTo(limit) < 0 ? limit : this;
    }

    /** The word used in reports. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
