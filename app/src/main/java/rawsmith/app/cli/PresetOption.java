package rawsmith.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.load.AvailableMod;
import rawsmith.parser.mods.load.AvailableMods;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.GameFinder;
import rawsmith.parser.mods.load.LoadProgress;
import rawsmith.parser.mods.load.Preset;
import rawsmith.parser.mods.load.PresetFile;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Workspace;

/** {@code --preset NAME}: one of DFHack's saved mod lists in place of PATH. */
final class PresetOption {
    private PresetOption() {}

    /** Declares PATH..., which may then be left out, and all the options that say what to load. */
    static void declare(CommandSyntax syntax) {
        syntax.optionalParameters("PATH", WorkspaceOptions.PATH_HELP)
                .option("--preset", "NAME", "In place of PATH, the mods and versions of this list of DFHack's.");
        WorkspaceOptions.declareGame(syntax);
    }

    /** Null if PATH was given instead. */
    static @Nullable Workspace load(GivenArguments arguments, LoadProgress progress)
            throws CommandException, IOException {
        String name = arguments.optional("--preset");
        List<Path> paths = arguments.paths("PATH");
        if (name == null && paths.isEmpty()) {
            throw new CommandException("Missing required parameter: 'PATH'; give a mod, or --preset NAME");
        } else if (name == null) {
            return null;
        } else if (!paths.isEmpty()) {
            throw new CommandException("--preset takes the place of PATH, so give only one of them");
        }
        GameFinder finder = GameFinder.onThisMachine();
        Path install = install(WorkspaceOptions.game(arguments), finder);
        Preset preset = named(name, PresetFile.of(finder, install));
        List<AvailableMod> available = AvailableMods.of(finder, install, List.of());
        List<String> missing = preset.missingFrom(available);
        if (!missing.isEmpty()) {
            throw new CommandException(
                    "the preset \"" + name + "\" needs mods that are not installed: " + String.join("; ", missing));
        }
        return new WorkspaceLoader()
                .loadList(preset.pickFrom(available), WorkspaceOptions.version(arguments), progress);
    }

    private static Path install(GameChoice game, GameFinder finder) throws CommandException {
        if (game instanceof GameChoice.Folder chosen) {
            return chosen.path().toAbsolutePath().normalize();
        }
        List<Path> found = game == GameChoice.FIND ? finder.installs() : List.of();
        return found.stream()
                .filter(install -> Files.exists(PresetFile.of(finder, install)))
                .findFirst()
                .orElseThrow(() -> new CommandException(
                        "--preset needs an install with DFHack's presets; name it with --game DIR"));
    }

    private static Preset named(String name, Path file) throws CommandException, IOException {
        List<Preset> presets = PresetFile.read(file);
        for (Preset preset : presets) {
            if (preset.name().equals(name)) {
                return preset;
            }
        }
        String known = presets.stream().map(preset -> '"' + preset.name() + '"').collect(Collectors.joining(", "));
        throw new CommandException(
                presets.isEmpty()
                        ? "there are no presets in " + file
                        : "there is no preset \"" + name + "\" in " + file + "; it has " + known);
    }
}
