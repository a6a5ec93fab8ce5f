package rawsmith.parser.checks.world;

import rawsmith.parser.Raws;

/** Mods whose info.txt is complete. */
final class Infos {
    private Infos() {}

    static Raws add(Raws raws, String id, String more) {
        return raws.nextMod(id.replaceAll("\\W", "")).file("info.txt", text(id) + more);
    }

    static Raws mod(String id, String more) {
        return add(new Raws(), id, more);
    }

    static String text(String id) {
        return "[ID:" + id + "][NAME:n][AUTHOR:a][NUMERIC_VERSION:2][DISPLAYED_VERSION:2]\n"
                + "[EARLIEST_COMPATIBLE_NUMERIC_VERSION:1][EARLIEST_COMPATIBLE_DISPLAYED_VERSION:1]\n";
    }
}
