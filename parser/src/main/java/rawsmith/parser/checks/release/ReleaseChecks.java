package rawsmith.parser.checks.release;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.install.GameFolders;
import rawsmith.parser.mods.install.ShippedMod;
import rawsmith.parser.mods.install.WorkshopStager;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.Token;

/** The codes of this package, and which of its checks each job needs. */
public final class ReleaseChecks {
    static final ProblemCode STALE_COPY =
            new ProblemCode("stale-copy", "The game reads its installed copy of the mod, which is out of date.");
    static final ProblemCode LEFT_OUT_FILE =
            new ProblemCode("left-out-file", "The raws name a file that players will not get.");
    static final ProblemCode DROPPED_ID =
            new ProblemCode("dropped-id", "An installed version of the mod has an object that this one lacks.");
    static final ProblemCode WORKSHOP_LIMIT =
            new ProblemCode("workshop-limit", "The Workshop needs something that the mod lacks, or takes less of it.");

    /** Where a mod is going. */
    public enum Destination {
        GAME,
        ZIP,
        WORKSHOP
    }

    private ReleaseChecks() {}

    public static List<ProblemCode> codes() {
        return List.of(STALE_COPY, LEFT_OUT_FILE, DROPPED_ID, WORKSHOP_LIMIT);
    }

    public static List<Finding> of(ShippedMod mod, Catalog catalog, Destination destination, @Nullable GameFolders game)
            throws IOException {
        List<Finding> findings = new ArrayList<>(LeftOutFileCheck.of(mod));
        if (destination != Destination.GAME && game != null) {
            findings.addAll(DroppedIdCheck.of(mod, catalog, game));
        }
        if (destination == Destination.WORKSHOP) {
            boolean uploaded = !mod.identity().workshopId().isEmpty()
                    || (game != null && !WorkshopStager.uploadedId(mod, game).isEmpty());
            findings.addAll(WorkshopLimitCheck.ofInfo(mod.info(), uploaded));
            findings.addAll(WorkshopLimitCheck.ofPreview(mod));
        }
        return findings;
    }

    /** The token of that name in info.txt, or else the file's start. */
    static Place placeIn(RawFile info, String name) {
        Token token = NamedTokens.last(info.tree().tokens(), name);
        return token == null ? new Place.Offsets(info.path(), Span.at(0)) : Place.of(token);
    }
}
