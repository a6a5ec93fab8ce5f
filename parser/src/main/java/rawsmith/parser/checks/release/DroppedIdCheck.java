package rawsmith.parser.checks.release;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import rawsmith.parser.mods.install.GameFolders;
import rawsmith.parser.mods.install.ModIdentity;
import rawsmith.parser.mods.install.ShippedMod;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;

/** Finds objects that an installed version has and this one lacks. A save records IDs, so its worlds may break. */
final class DroppedIdCheck {
    private DroppedIdCheck() {}

    static List<Finding> of(ShippedMod mod, Catalog catalog, GameFolders game) {
        ModIdentity now = mod.identity();
        Map<Path, ModIdentity> installed = game.installedVersions(now.id());
        List<Path> newestFirst = new ArrayList<>(installed.keySet());
        newestFirst.sort(Comparator.comparingInt((Path copy) ->
                        Objects.requireNonNull(installed.get(copy)).version())
                .reversed());
        List<Finding> findings = new ArrayList<>();
        Set<String> reported = new HashSet<>();
        for (Path copy : newestFirst) {
            int version = Objects.requireNonNull(installed.get(copy)).version();
            // The game updates no world whose version is below the earliest compatible one.
            if (version > now.version() || version < now.earliestCompatible()) {
                continue;
            }
            for (RawObject object : objectsOf(copy)) {
                String name = object.kind() + ":" + object.id();
                if (!catalog.knows(object.kind(), object.id()) && reported.add(name)) {
                    findings.add(finding(mod, name, version));
                }
            }
        }
        return findings;
    }

    private static Finding finding(ShippedMod mod, String name, int version) {
        String cure = version < mod.identity().version()
                ? "raise EARLIEST_COMPATIBLE_NUMERIC_VERSION above "
                : "raise both numeric versions above ";
        return Finding.warning(
                        ReleaseChecks.placeIn(mod.info(), "EARLIEST_COMPATIBLE_NUMERIC_VERSION"),
                        ReleaseChecks.DROPPED_ID,
                        name + " is in the installed version " + version + ", but not in this one, so worlds made with "
                                + "that may break. Keep it, or " + cure + version + ".")
                .causedBy(mod.identity().id(), name);
    }

    /** Not graphics and sounds, which a save does not record. */
    private static List<RawObject> objectsOf(Path copy) {
        try {
            Workspace old = new WorkspaceLoader().load(List.of(copy), GameChoice.BUNDLED, null);
            Catalog catalog = Catalog.of(old, null);
            return catalog.objects().stream()
                    .filter(object -> object.fileType().folder().equals("objects"))
                    .filter(object -> object.equals(catalog.find(object.kind(), object.id())))
                    .toList();
        } catch (IOException unreadable) {
            // No world can load such a copy either.
            return List.of();
        }
    }
}
