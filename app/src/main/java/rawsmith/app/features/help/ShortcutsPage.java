package rawsmith.app.features.help;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import rawsmith.app.workbench.commands.Command;

/** The page of keys, made from the commands themselves so that it names the keys of this system. */
final class ShortcutsPage {
    static final String ADDRESS = "shortcuts";

    private ShortcutsPage() {}

    static ManualPage of(List<Command> commands) {
        StringBuilder page = new StringBuilder(
                "# Keyboard shortcuts\n\nThe command palette runs any command by its name, with or without a key.\n");
        String menu = "";
        for (Command command : commands.stream()
                .filter(each -> !each.shortcuts().isEmpty())
                .sorted(Comparator.comparing(Command::group))
                .toList()) {
            if (!command.group().menu().equals(menu)) {
                menu = command.group().menu();
                page.append("\n## ").append(menu.replace("_", "")).append("\n\n| Command | Keys |\n|---|---|\n");
            }
            String keys = command.shortcuts().stream()
                    .map(key -> "**" + escaped(key.getDisplayText()) + "**")
                    .distinct()
                    .collect(Collectors.joining(" or "));
            page.append("| ")
                    .append(escaped(command.label().replace("…", "")))
                    .append(" | ")
                    .append(keys)
                    .append(" |\n");
        }
        return MarkdownReader.read(ADDRESS, page.toString());
    }

    private static String escaped(String text) {
        return text.replaceAll("\\p{Punct}", "\\\\$0");
    }
}
