package rawsmith.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.tokens.NamedEdits;
import rawsmith.parser.editing.tokens.Refusal;
import rawsmith.parser.editing.tokens.TokenEdits;
import rawsmith.parser.mods.load.EditedFiles;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;

/** FILE KIND:ID TOKEN, which {@code get}, {@code set} and {@code unset} share, with the file loaded within its mod. */
record TokenRequest(Workspace workspace, Path file, String object, @Nullable String part, String token) {
    /** Works out text edits. */
    interface Change {
        List<TextEdit> edits(NamedEdits named, TokenEdits edits) throws Refusal;
    }

    static CommandSyntax declare(CommandSyntax syntax) {
        syntax.parameter("FILE", "The raw file that defines or selects the object.")
                .parameter("KIND:ID", "The object, such as CREATURE:DOG; MOD:ID in an info.txt.")
                .parameter("TOKEN", "The token's name.")
                .option(
                        "--in",
                        "PART",
                        "Keep to one caste, material or other part: its ID (FEMALE), the start of its opening token (ATTACK:BITE) or that token's line (line:42).");
        WorkspaceOptions.declareGame(syntax);
        return syntax;
    }

    static TokenRequest read(GivenArguments arguments) throws CommandException, IOException {
        Path given = arguments.path("FILE");
        Workspace workspace = WorkspaceOptions.load(arguments, List.of(given));
        RawFile file = workspace.file(given.toAbsolutePath().normalize());
        if (file == null) throw new CommandException(given + " is not a raw file");
        if (file.content().whyUnreadable() != null)
            throw new CommandException(
                    "cannot read " + given + ": " + file.content().whyUnreadable());
        return new TokenRequest(
                workspace, file.path(), arguments.text("KIND:ID"), arguments.optional("--in"), arguments.text("TOKEN"));
    }

    NamedEdits find(Analysis analysis) throws Refusal {
        return new NamedEdits(analysis.meanings(), file, object, part);
    }

    /** Saves the file with the change, or leaves it untouched. */
    ExitStatus apply(Change change) throws CommandException, IOException {
        Analysis analysis = Analysis.of(workspace);
        try {
            List<TextEdit> edits = change.edits(find(analysis), new TokenEdits(analysis));
            EditedFiles.save(workspace, workspace.withEdits(List.of(new FileEdit(file, edits))));
            return ExitStatus.OK;
        } catch (Refusal refusal) {
            throw failure(refusal);
        }
    }

    static CommandException failure(Refusal refusal) {
        String options = (refusal.offers(Refusal.Remedy.NAME_A_PART) ? " Use --in to name a part." : "")
                + (refusal.offers(Refusal.Remedy.ADD_ANOTHER) ? " Use --add to add another." : "");
        return new CommandException(refusal.getMessage() + options, refusal);
    }
}
