package rawsmith.parser.checks.world;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.syntax.Token;

/** Finds mods that share an ID. A world can have only one of them. */
final class DuplicateModCheck implements WorkspaceCheck {
    @Override
    public void check(Meanings meanings, Consumer<Finding> report) {
        Map<String, Token> seen = new HashMap<>();
        for (Mod mod : meanings.workspace().mods()) {
            RawFile info = mod.info();
            Token id = info == null ? null : NamedTokens.last(info.tree().tokens(), "ID");
            Token first = id == null || id.field(1).isEmpty()
                    ? null
                    : seen.putIfAbsent(BadModIdCheck.asTheGameKeeps(id.field(1)), id);
            if (id != null && first != null) {
                Path other = meanings.workspace().modOf(first).root();
                report.accept(Finding.error(
                        Place.of(id, 1),
                        WorldChecks.DUPLICATE_MOD,
                        "The mod in " + other + " also has the ID " + Quote.of(id.field(1))
                                + ", and the game will load only one of them. Give each its own ID."));
            }
        }
    }
}
