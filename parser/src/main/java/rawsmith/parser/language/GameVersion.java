package rawsmith.parser.language;

import java.util.Optional;

/** The releases of the game whose raws differ, oldest first. */
public enum GameVersion {
    V47("0.47"),
    V50("50"),
    V51("51"),
    V52("52"),
    V53("53");

    public static final GameVersion OLDEST = V47;
    public static final GameVersion NEWEST = V53;

    private final String label;
    private final int rank;

    GameVersion(String label) {
        this.label = label;
        this.rank = label.startsWith("0.") ? 47 : Integer.parseInt(label);
    }

    /** Reads "0.47", "0.47.05", "50", "v52.03" and the like. A later release than any known counts as the newest. */
    public static Optional<GameVersion> parse(String text) {
        String rest = text.startsWith("v") ? text.substring(1) : text;
        rest = rest.startsWith("0.") ? rest.substring(2) : rest;
        int dot = rest.indexOf('.');
        try {
            int major = Integer.parseInt(dot < 0 ? rest : rest.substring(0, dot));
            return major == 47 || (major >= 50 && major < 100) ? Optional.of(ofMajor(major)) : Optional.empty();
        } catch (NumberFormatException notAVersion) {
            return Optional.empty();
        }
    }

    /** The version for 47, 50, 51 and so on. */
    public static GameVersion ofMajor(int major) {
        return major < 50 ? V47 : values()[Math.min(major - 49, values().length - 1)];
    }

    public boolean isBefore(GameVersion other) {
        return rank < other.rank;
    }

    @Override
    public String toString() {
        return label;
    }
}
