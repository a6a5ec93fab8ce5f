package rawsmith.parser.editing.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.settings.IgnoreRemark;
import rawsmith.parser.mods.settings.ModSettings;
import rawsmith.parser.mods.settings.SettingsEdits;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;

/** The quick fixes that leave a problem as it is, and tell the checker so. */
final class SetAsideFixes {
    private SetAsideFixes() {}

    /** The narrowest first. */
    static List<Fix> of(Analysis analysis, Problem problem) {
        RawFile file = analysis.workspace().file(problem.file());
        Mod mod = analysis.workspace().modOf(problem.file());
        if (file == null || mod == null || file.isSettings()) {
            return List.of();
        }
        String code = problem.code().id();
        List<@Nullable Fix> fixes = new ArrayList<>();
        TextEdit remark = takesRemarks(analysis, file) ? IgnoreRemark.adding(code, file.tree(), problem.line()) : null;
        if (remark != null) {
            fixes.add(new Fix.Edit("Ignore " + code + " on this line", file.path(), remark));
        }
        if (mod.info() != null) {
            String marked = problem.span().of(file.text());
            if (problem.code().equals(Codes.UNKNOWN_TOKEN) && marked.matches("\\w+")) {
                fixes.add(inSettings(
                        mod,
                        "Accept " + marked + " as this mod's own token",
                        text -> SettingsEdits.addingToken(text, marked)));
            }
            fixes.add(inSettings(
                    mod,
                    "Ignore " + code + " in this file",
                    text -> SettingsEdits.ignoringInFile(text, file.relativePath(), code)));
        }
        return fixes.stream().flatMap(Stream::ofNullable).toList();
    }

    /** In a text set the game reads whole lines, so a remark would become part of a phrase. */
    private static boolean takesRemarks(Analysis analysis, RawFile file) {
        FileType type = analysis.catalog().outline(file.path()).type();
        return !file.text().isEmpty() && (type == null || !type.object().equals("TEXT_SET"));
    }

    private static @Nullable Fix inSettings(Mod mod, String action, Function<String, @Nullable TextEdit> addition) {
        String title = action + " (" + ModSettings.FILE_NAME + ")";
        RawFile settings =
                mod.files().stream().filter(RawFile::isSettings).findFirst().orElse(null);
        TextEdit edit = addition.apply(settings == null ? SettingsEdits.NEW_FILE : settings.text());
        if (edit == null) {
            return null;
        } else if (settings != null) {
            return new Fix.Edit(title, settings.path(), edit);
        }
        return new Fix.Edit(
                title,
                WorkspaceEdit.EMPTY.withNewText(
                        mod.root().resolve(ModSettings.FILE_NAME),
                        TextEdit.apply(SettingsEdits.NEW_FILE, List.of(edit))));
    }
}
