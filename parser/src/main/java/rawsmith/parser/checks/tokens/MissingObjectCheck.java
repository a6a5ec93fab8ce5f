package rawsmith.parser.checks.tokens;

import java.util.List;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.Token;

/** Each file declares its type with one OBJECT token, before its first object. */
public final class MissingObjectCheck implements FileCheck {
    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        FileType type = file.outline().type();
        if (type == null || type.isModInfo()) {
            return;
        }
        Span header = file.tree().header();
        List<Block> blocks = file.outline().blocks();
        // An OBJECT token in the header has its own, more helpful, message. The lists of sound files need no OBJECT.
        if (header == null
                || blocks.isEmpty()
                || header.of(file.file().text()).contains("[OBJECT:")
                || type.folder().equals("sound")) {
            return;
        }
        Span dead = file.outline().deadObjectToken();
        if (dead != null) {
            report.accept(withoutBracket(file, dead, type));
            return;
        }
        Token first = blocks.get(blocks.get(0).opener() == null && blocks.size() > 1 ? 1 : 0)
                .head();
        List<Token> declared = file.outline().objectTokens();
        // A misspelt OBJECT is reported as an unknown token.
        if (declared.isEmpty() && Spelling.nearest(blocks.get(0).head().name(), List.of("OBJECT")) != null) {
            return;
        }
        if (declared.isEmpty()
                || file.tree().indexOf(declared.get(0)) > file.tree().indexOf(first)) {
            String line = "[OBJECT:" + type.object() + "]";
            report.accept(Finding.error(
                            Place.of(first),
                            Codes.MISSING_OBJECT,
                            "The game needs " + line + " before the first object. Add it below the header.")
                    .withFix(workspace -> new Fix.Edit(
                            "Add " + line, file.file().path(), TextEdit.insert(header.end(), "\n\n" + line))));
        }
    }

    private static Finding withoutBracket(CheckedFile file, Span dead, FileType type) {
        String line = "[OBJECT:" + type.object() + "]";
        Finding finding = file.outline().isSwitchedOff()
                ? Finding.info(
                        file.place(dead),
                        Codes.MISSING_OBJECT,
                        "This file is switched off, so the game does not load it and its objects were not checked. Write "
                                + line + " to switch it on.")
                : Finding.error(
                        file.place(dead),
                        Codes.MISSING_OBJECT,
                        "OBJECT has no opening bracket, so the game does not load this file. Write " + line + ".");
        String text = file.file().text();
        int end = dead.end() + 1 + type.object().length();
        Span whole =
                new Span(dead.start(), end < text.length() && "])}".indexOf(text.charAt(end)) >= 0 ? end + 1 : end);
        return finding.withFix(
                workspace -> new Fix.Edit("Change to " + line, file.file().path(), new TextEdit(whole, line)));
    }
}
