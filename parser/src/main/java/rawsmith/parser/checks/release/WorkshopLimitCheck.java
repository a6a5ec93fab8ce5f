package rawsmith.parser.checks.release;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.install.InfoEdits;
import rawsmith.parser.mods.install.ShippedMod;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.io.Limits;
import rawsmith.parser.syntax.Token;

/** Finds what the Steam Workshop would refuse. */
public final class WorkshopLimitCheck {
    private static final int MOST_DESCRIPTION_BYTES = 8000;
    private static final int LONGEST_TAG = 254;
    private static final int SMALL_MEGABYTE = 1_000_000;
    private static final int FILE_ID_BITS = 64;

    private WorkshopLimitCheck() {}

    /** An item that was uploaded before has its title on the Workshop already. */
    public static List<Finding> ofInfo(RawFile info, boolean uploaded) {
        List<Finding> findings = new ArrayList<>();
        if (!uploaded && InfoEdits.values(info.tree(), "STEAM_TITLE").stream().allMatch(String::isBlank)) {
            findings.add(
                    error(ReleaseChecks.placeIn(info, "NAME"), "The Workshop needs a title. Add [STEAM_TITLE:...]."));
        }
        for (Token token : info.tree().tokens()) {
            String fault = token.name().startsWith("STEAM_") ? faultOf(token, info) : null;
            if (fault != null) {
                findings.add(error(Place.of(token, 0), fault));
            } else if (token.name().equals("STEAM_DESCRIPTION")
                    && InfoEdits.valueOf(info.tree(), token).contains("\n")) {
                findings.add(Finding.warning(
                        Place.of(token, 0),
                        ReleaseChecks.WORKSHOP_LIMIT,
                        "The description has line breaks, and the game may upload only its first line."));
            }
        }
        return findings;
    }

    private static @Nullable String faultOf(Token token, RawFile info) {
        String value = String.join(":", token.arguments());
        // The game reads one byte as one character.
        int bytes = info.content().asTheGameReads(value).length();
        if (token.name().equals("STEAM_DESCRIPTION") && bytes > MOST_DESCRIPTION_BYTES) {
            return "The description has " + bytes + " bytes, and the Workshop takes " + MOST_DESCRIPTION_BYTES + ".";
        } else if (token.name().equals("STEAM_DESCRIPTION") && value.contains("[")) {
            return "The description cannot hold brackets: the game would upload only its start.";
        } else if (token.name().equals("STEAM_TAG") && bytes > LONGEST_TAG) {
            return "A tag has " + bytes + " characters, and the Workshop takes " + LONGEST_TAG + ".";
        } else if (token.name().equals("STEAM_FILE_ID") && !value.isBlank() && !isFileId(value.strip())) {
            return "STEAM_FILE_ID must be the number at the end of the Workshop page's address.";
        }
        return null;
    }

    private static boolean isFileId(String value) {
        return value.matches("[0-9]{1,20}") && new BigInteger(value).bitLength() <= FILE_ID_BITS;
    }

    static List<Finding> ofPreview(ShippedMod mod) throws IOException {
        Place place = ReleaseChecks.placeIn(mod.info(), "ID");
        if (mod.preview() == null) {
            return List.of(
                    Finding.warning(
                            place,
                            ReleaseChecks.WORKSHOP_LIMIT,
                            "There is no preview.png beside info.txt, so the upload brings no picture for the Workshop's page."));
        }
        long bytes = mod.previewBytes();
        if (bytes < SMALL_MEGABYTE) {
            return List.of();
        }
        // Nobody says which megabyte Steam means.
        return List.of(Finding.of(
                place,
                bytes < Limits.MEGABYTE ? Severity.WARNING : Severity.ERROR,
                ReleaseChecks.WORKSHOP_LIMIT,
                String.format(Locale.ROOT, "preview.png has %,d bytes, and the Workshop wants it under 1 MB.", bytes)));
    }

    private static Finding error(Place place, String message) {
        return Finding.error(place, ReleaseChecks.WORKSHOP_LIMIT, message);
    }
}
