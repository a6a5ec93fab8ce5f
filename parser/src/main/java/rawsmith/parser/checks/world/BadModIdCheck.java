package rawsmith.parser.checks.world;

import java.nio.file.Path;
import java.util.function.Consumer;
import rawsmith.parser.checks.CheckedFile;
import rawsmith.parser.checks.FileCheck;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.syntax.Token;

/** Finds mod IDs that the game keeps for itself, or that it cannot use as the name of a folder. */
final class BadModIdCheck implements FileCheck {
    @Override
    public void check(CheckedFile file, Consumer<Finding> report) {
        FileType type = file.outline().type();
        if (type == null || !type.isModInfo()) {
            return;
        }
        for (Token token : file.tree().tokens()) {
            String id = token.field(1);
            String kept = Mod.idAsTheGameKeeps(id);
            boolean own = token.name().equals("ID");
            if (own && Mod.isReservedId(id) && !isTheGames(file)) {
                report.accept(Finding.error(
                        Place.of(token, 1),
                        WorldChecks.BAD_MOD_ID,
                        "The game skips a mod whose ID starts with \"vanilla\" or \"classic\". Choose another ID."));
            } else if ((own || ModRelationCheck.isRelation(token)) && !kept.equals(id)) {
                report.accept(Finding.warning(
                                Place.of(token, 1),
                                WorldChecks.BAD_MOD_ID,
                                "A mod's ID names a folder, so the game drops the characters that a file name cannot have.")
                        .didYouMean(kept.isEmpty() ? null : kept));
            }
        }
    }

    // The game's own modules can be opened like any mod. A copy of one in a mods folder is a user's, and is skipped.
    private static boolean isTheGames(CheckedFile file) {
        Token author = NamedTokens.last(file.tree().tokens(), "AUTHOR");
        Path parent = file.mod().root().getParent();
        return author != null && author.field(1).startsWith("Bay 12") && (parent == null || !parent.endsWith("mods"));
    }
}
