package rawsmith.app.features.release;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import rawsmith.app.base.system.DesktopPrograms;
import rawsmith.parser.source.io.Folders;

/** The command that starts an install of the game. */
final class GameProgram {
    private static final String STEAM_ADDRESS = "steam://rungameid/975370";

    private GameProgram() {}

    /** Empty if the install has no program that this system can run. */
    static List<String> command(Path install, boolean windows) {
        // Only Steam knows the launch options, and can run the Windows game under Proton.
        Path library = install.getParent();
        if (library != null
                && library.toString()
                        .replace('\\', '/')
                        .toLowerCase(Locale.ROOT)
                        .endsWith("steamapps/common")
                && Folders.name(install).equalsIgnoreCase("Dwarf Fortress")) {
            return (windows ? DesktopPrograms.WINDOWS : DesktopPrograms.LINUX).open(STEAM_ADDRESS);
        }
        // run_df tells dwarfort where its libraries are.
        for (String name : windows ? List.of("Dwarf Fortress.exe") : List.of("run_df", "dwarfort")) {
            if (Folders.isFile(install.resolve(name))) {
                return List.of(install.resolve(name).toString());
            }
        }
        return List.of();
    }
}
