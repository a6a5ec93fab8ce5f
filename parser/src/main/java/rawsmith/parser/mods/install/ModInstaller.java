package rawsmith.parser.mods.install;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import rawsmith.parser.source.io.Folders;

/** Puts a mod where the game offers it, and brings the game's own copy of the same version up to date. */
public final class ModInstaller {
    private final ShippedMod mod;
    private final GameFolders game;
    private final ModCopier copier;
    private final List<String> done = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();

    private ModInstaller(ShippedMod mod, GameFolders game, ReplacedCopies replaced) {
        this.mod = mod;
        this.game = game;
        copier = new ModCopier(mod, replaced);
    }

    /** A failure has a message for the user, and leaves the game's folders as they were. */
    public static CopyResult install(ShippedMod mod, GameFolders game, ReplacedCopies replaced) throws IOException {
        return replaced.alone(new ModInstaller(mod, game, replaced)::run);
    }

    private CopyResult run() throws IOException {
        mentionRivals(planForMods());
        planForInstalledCopy();
        return new CopyResult(done, cautions, copier.copy());
    }

    /** Returns the folder or zip that the game will offer. */
    private Path planForMods() throws IOException {
        for (Path mods : game.modsFolders()) {
            if (mod.liesIn(mods)) {
                done.add("The mod already lies in " + mods + ".");
                return Objects.requireNonNullElse(mod.zip(), mod.root());
            }
        }
        FolderSwap folder = copier.at(game.place("mods/" + mod.identity().id()));
        copier.requireOwn(folder);
        done.add(copier.add(folder) ? "Copied the mod to " + folder.target() + "." : upToDate(folder));
        return folder.target();
    }

    // With no such copy, the game makes its own when the mod is first chosen.
    private void planForInstalledCopy() throws IOException {
        FolderSwap folder =
                copier.at(game.place("data/installed_mods/" + mod.identity().installedName()));
        if (!folder.exists() || Folders.real(folder.target()).equals(Folders.real(mod.root()))) {
            return;
        }
        if (mod.identity().isSameRelease(ModIdentity.read(folder.target()))) {
            done.add(copier.add(folder) ? "Refreshed the game's own copy, " + folder.target() + "." : upToDate(folder));
        } else {
            cautions.add(folder.target() + " was left alone, as it has no info.txt with this ID and version. "
                    + "The game may read it in place of your mod; if it does, move it away.");
        }
    }

    // Of two mods with equal ID and version, the game uses the first that it finds.
    private void mentionRivals(Path offered) {
        game.offered(mod.identity().id()).forEach((folder, identity) -> {
            if (mod.identity().isSameRelease(identity) && !Folders.real(folder).equals(Folders.real(offered))) {
                cautions.add(folder + " has the same ID and version, and the game may take that one. "
                        + "Remove it, or raise NUMERIC_VERSION.");
            }
        });
    }

    private static String upToDate(FolderSwap folder) {
        return folder.target() + " is up to date.";
    }
}
