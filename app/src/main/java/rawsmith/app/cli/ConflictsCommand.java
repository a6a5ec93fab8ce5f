package rawsmith.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import rawsmith.parser.mods.load.LoadProgress;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.conflict.Conflict;
import rawsmith.parser.objects.conflict.ConflictReport;

/** {@code rawsmith conflicts}: what mods that load together take from each other, and a better order. */
final class ConflictsCommand implements CliCommand {
    private static final int FORMAT_VERSION = 1;
    private static final int MOST_TOKENS_SHOWN = 3;

    private static final int MOST_PICTURES_SHOWN = 20;

    private enum Format {
        TEXT,
        JSON
    }

    @Override
    public void declare(CommandSyntax syntax) {
        PresetOption.declare(syntax);
        syntax.option("--format", "FORMAT", "text or json. Default: text.")
                .footer("Exit status: 0 no conflicts, 1 conflicts, 2 could not compare the mods.");
    }

    @Override
    public ExitStatus run(GivenArguments arguments, Terminal terminal) throws CommandException, IOException {
        Format format = arguments.choice("--format", Format.TEXT);
        LoadProgress progress = new SlowLoadNotice(terminal);
        Workspace preset = PresetOption.load(arguments, progress);
        ConflictReport report = ConflictReport.of(
                preset != null
                        ? preset
                        : new WorkspaceLoader()
                                .loadTogether(
                                        arguments.paths("PATH"),
                                        WorkspaceOptions.game(arguments),
                                        WorkspaceOptions.version(arguments),
                                        progress));
        if (format == Format.JSON) {
            printJson(report, terminal);
        } else {
            printText(report, terminal);
        }
        return report.conflicts().isEmpty() ? ExitStatus.OK : ExitStatus.INPUT_ERRORS;
    }

    private static void printText(ConflictReport report, Terminal terminal) throws IOException {
        Map<List<String>, Integer> pictures = new LinkedHashMap<>();
        for (Conflict conflict : report.conflicts()) {
            // Two reskins share thousands.
            if (conflict.type() == Conflict.Type.GRAPHICS
                    && pictures.merge(conflict.modIds(), 1, Integer::sum) > MOST_PICTURES_SHOWN) {
                continue;
            }
            terminal.line(conflict.type().label() + " " + conflict.key() + ": " + conflict.explanation());
            for (Conflict.Claim claim : conflict.claims()) {
                terminal.line("    " + ReportPaths.shown(claim.place().file()) + ":" + lineOf(claim, report) + ": "
                        + describe(claim));
            }
        }
        for (Map.Entry<List<String>, Integer> shared : pictures.entrySet()) {
            if (shared.getValue() > MOST_PICTURES_SHOWN) {
                terminal.line("graphics: " + String.join(" and ", shared.getKey()) + " draw "
                        + (shared.getValue() - MOST_PICTURES_SHOWN)
                        + " more of the same things, which --format json lists.");
            }
        }
        if (!report.conflicts().isEmpty()) {
            terminal.line("");
        }
        for (String note : report.notes()) {
            terminal.line("note: " + note);
        }
        int mods = (int) report.order().stream().filter(mod -> !mod.isVanilla()).count();
        terminal.line(TextReport.counted(report.conflicts().size(), "conflict") + " among "
                + TextReport.counted(mods, "mod") + ".");
        if (!report.isInOrder()) {
            terminal.line("This order leaves " + TextReport.counted(report.leftAfterSorting(), "conflict") + ":");
            for (Mod mod : report.order().stream().dropWhile(Mod::isVanilla).toList()) {
                terminal.line("    " + mod.id());
            }
        } else if (!report.conflicts().isEmpty()) {
            terminal.line("Rawsmith finds no better order.");
        }
    }

    private static String describe(Conflict.Claim claim) {
        List<Conflict.Line> contested = claim.contested();
        String tokens = contested.stream()
                .limit(MOST_TOKENS_SHOWN)
                .map(line -> " " + line.token())
                .collect(Collectors.joining());
        String fate =
                claim.fate() == Conflict.Fate.WINS ? " wins" : claim.fate() == Conflict.Fate.LOSES ? " loses" : "";
        int more = contested.size() - MOST_TOKENS_SHOWN;
        return claim.mod().id()
                + fate
                + (tokens.isEmpty() ? "" : ":" + tokens)
                + (more > 0 ? " and " + more + " more" : "");
    }

    private static int lineOf(Conflict.Claim claim, ConflictReport report) {
        return report.workspace().treeOf(claim.place()).line(claim.place());
    }

    /** Scripts depend on these names: add to them, never change them. */
    private static void printJson(ConflictReport report, Terminal terminal) throws IOException {
        try (JsonGenerator json = JsonOutput.open(terminal)) {
            json.writeStartObject();
            json.writeNumberField("version", FORMAT_VERSION);
            json.writeArrayFieldStart("conflicts");
            for (Conflict conflict : report.conflicts()) {
                write(conflict, report, json);
            }
            json.writeEndArray();
            JsonOutput.writeStrings(
                    json, "order", report.order().stream().map(Mod::id).toList());
            JsonOutput.writeStrings(json, "notes", report.notes());
            json.writeEndObject();
        }
    }

    private static void write(Conflict conflict, ConflictReport report, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", conflict.type().label());
        json.writeStringField("kind", conflict.key().kind());
        json.writeStringField("id", conflict.key().id());
        JsonOutput.writeStrings(json, "mods", conflict.modIds());
        Mod winner = conflict.winner();
        if (winner != null) {
            json.writeStringField("winner", winner.id());
        }
        json.writeStringField("message", conflict.explanation());
        json.writeArrayFieldStart("places");
        for (Conflict.Claim claim : conflict.claims()) {
            json.writeStartObject();
            json.writeStringField("mod", claim.mod().id());
            json.writeStringField(
                    "file", ReportPaths.shown(claim.place().file()).toString());
            json.writeNumberField("line", lineOf(claim, report));
            JsonOutput.writeStrings(
                    json,
                    "tokens",
                    claim.contested().stream()
                            .map(line -> String.join(":", line.token().fields()))
                            .toList());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
