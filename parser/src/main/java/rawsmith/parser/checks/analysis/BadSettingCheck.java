package rawsmith.parser.checks.analysis;

import java.util.List;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.mods.settings.CodeMention;
import rawsmith.parser.mods.settings.IgnoreRemark;
import rawsmith.parser.mods.settings.ModSettings;
import rawsmith.parser.mods.settings.SettingFault;

/** Finds what has no effect in rawsmith.toml and in rawsmith-ignore remarks. */
final class BadSettingCheck implements FileCheck {
    static final ProblemCode CODE =
            new ProblemCode("bad-setting", "A line of rawsmith.toml, or a rawsmith-ignore remark, has no effect.");

    @Override
    public boolean checksSettings() {
        return true;
    }

    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        if (file.file().isSettings()) {
            ModSettings settings = new ModSettings(file.file().text());
            for (SettingFault fault : settings.faults()) {
                report.accept(Finding.warning(file.place(fault.span()), CODE, fault.message()));
            }
            checkCodes(settings.codes(), file, report);
            return;
        }
        for (IgnoreRemark remark : IgnoreRemark.allIn(file.tree())) {
            if (remark.codes().isEmpty()) {
                report.accept(Finding.warning(
                        file.place(remark.span()),
                        CODE,
                        "This sets nothing aside. Add the problem's code, such as unknown-token."));
            }
            // A later word with a hyphen may belong to the reason, unless it is close to a code.
            for (int i = 0; i < remark.codes().size(); i++) {
                CodeMention mention = remark.codes().get(i);
                if (i == 0 || Spelling.nearest(mention.code(), knownCodes()) != null) {
                    checkCodes(List.of(mention), file, report);
                }
            }
        }
    }

    private static void checkCodes(List<CodeMention> mentions, CheckedFile file, Consumer<Finding> report) {
        List<String> known = knownCodes();
        for (CodeMention mention : mentions) {
            if (!known.contains(mention.code())) {
                report.accept(Finding.warning(
                                file.place(mention.span()),
                                CODE,
                                "No problem has the code " + Quote.of(mention.code()) + ", so this sets nothing aside.")
                        .guessing(() -> Spelling.nearest(mention.code(), known)));
            }
        }
    }

    private static List<String> knownCodes() {
        return AllChecks.codes().stream().map(ProblemCode::id).toList();
    }
}
