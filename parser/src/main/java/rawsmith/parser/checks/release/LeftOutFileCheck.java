package rawsmith.parser.checks.release;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.mods.install.ShippedMod;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.syntax.Token;

/** Finds images and sounds that the raws name, and that are among the files which players do not get. */
final class LeftOutFileCheck {
    private LeftOutFileCheck() {}

    static List<Finding> of(ShippedMod mod) {
        List<Finding> findings = new ArrayList<>();
        for (RawFile file : mod.mod().files()) {
            String path = file.relativePath();
            if (mod.leftOut().isEmpty() || !mod.files().containsKey(path)) {
                continue;
            }
            // A name counts from graphics/ or sound/, however deep the raw file lies.
            String folder = path.substring(0, path.indexOf('/') + 1);
            for (Token token : file.tree().tokens()) {
                if (token.name().equals("FILE")
                        && isLeftOut(folder + token.field(1).replace('\\', '/'), mod)) {
                    findings.add(Finding.warning(
                            Place.of(token, 1),
                            ReleaseChecks.LEFT_OUT_FILE,
                            Quote.of(token.field(1)) + " is left out when the mod is copied, so the game will not find "
                                    + "it. Rename it, or change leave-out in rawsmith.toml."));
                }
            }
        }
        return findings;
    }

    private static boolean isLeftOut(String named, ShippedMod mod) {
        String path = named.replace("/./", "/");
        return mod.leftOut().stream()
                .anyMatch(out -> out.endsWith("/")
                        ? path.regionMatches(true, 0, out, 0, out.length())
                        : path.equalsIgnoreCase(out));
    }
}
