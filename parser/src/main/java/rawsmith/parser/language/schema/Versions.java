package rawsmith.parser.language.schema;

import rawsmith.parser.language.GameVersion;

/** The game versions that have a token or a value, both ends included. */
public record Versions(GameVersion since, GameVersion until) {
    public static final Versions ALL = new Versions(GameVersion.OLDEST, GameVersion.NEWEST);

    public boolean contains(GameVersion version) {
        return !version.isBefore(since) && !until.isBefore(version);
    }
}
