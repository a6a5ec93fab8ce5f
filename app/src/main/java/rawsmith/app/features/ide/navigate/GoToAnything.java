package rawsmith.app.features.ide.navigate;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.Analyses;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.FuzzyMatch;
import rawsmith.parser.editing.search.NameSearch;

/** Go to an object or a file by name, and the command palette. */
public final class GoToAnything {
    private static final int MOST_HITS = 200;
    private static final String NO_GAME =
            "Nothing in the mod matches. To search the game too, choose its folder in File > Game and Mods.";

    private GoToAnything() {}

    public static void install(Ide ide) {
        Commands commands = ide.workbench().commands();
        commands.add(Command.of(
                        "navigate.object",
                        MenuGroup.NAVIGATE_GO_TO,
                        "Go to Object…",
                        () -> byName(
                                ide,
                                "Go to Object",
                                "Part of an ID or of a name, in the mod or the game",
                                (analysis, typed) -> NameSearch.objects(analysis, typed, MOST_HITS)))
                .shortcut("Shortcut+T"));
        commands.add(Command.of(
                        "navigate.file",
                        MenuGroup.NAVIGATE_GO_TO,
                        "Go to File…",
                        () -> byName(
                                ide,
                                "Go to File",
                                "Part of a file's name",
                                (analysis, typed) -> NameSearch.files(analysis, typed, MOST_HITS)))
                .shortcut("Shortcut+P"));
        commands.add(Command.of("view.palette", MenuGroup.VIEW_TOOLS, "Command Palette…", () -> palette(ide))
                .shortcut("Shortcut+Shift+P", "F1"));
    }

    private static void byName(
            Ide ide, String title, String prompt, BiFunction<Analysis, String, List<NameSearch.Hit>> search) {
        QuickPick<NameSearch.Hit> pick =
                new QuickPick<>(ide, hit -> Rows.row(hit.name(), detail(hit)), hit -> ide.reveal(hit.location()));
        pick.show(title, prompt, ide.hasOpenMod() ? Ide.STILL_CHECKING : "Open a mod first.");
        Analyses analyses = ide.workbench().analyses();
        Runnable fill = () -> analyses.whenOpenFilesFresh(analysis -> pick.fill(
                typed -> search.apply(analysis, typed),
                analysis.workspace().usesBundledIds() ? NO_GAME : "Nothing matches."));
        // The game may arrive while the list is open.
        pick.onClosed(analyses.latest().subscribe((before, now) -> fill.run())::unsubscribe);
        if (ide.hasOpenMod()) {
            fill.run();
        }
    }

    private static String detail(NameSearch.Hit hit) {
        return Stream.of(hit.inGame(), hit.kind(), hit.modId())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  "));
    }

    private static void palette(Ide ide) {
        List<Command> enabled = ide.workbench().commands().all().stream()
                .filter(command -> command.enabled().getValue() && !command.id().equals("view.palette"))
                .sorted(Comparator.comparing(Command::group))
                .toList();
        QuickPick<Command> pick = new QuickPick<>(
                ide,
                command -> Rows.row(
                        command.label(),
                        command.shortcuts().isEmpty()
                                ? ""
                                : command.shortcuts().get(0).getDisplayText()),
                Command::run);
        pick.show("Command Palette", "What do you want to do?", "");
        pick.fill(typed -> FuzzyMatch.filter(typed, enabled, Command::label), "No command matches.");
    }
}
