package rawsmith.parser.checks.tokens;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Tells the author of a CUT what it breaks in files that are not reported, which are mostly the game's. */
public final class CutStillUsedCheck implements WorkspaceCheck {
    @Override
    public void check(Meanings meanings, Consumer<Finding> report) {
        Catalog catalog = meanings.catalog();
        Workspace workspace = meanings.workspace();
        if (catalog.cuts().stream()
                .noneMatch(cut -> workspace.fileOf(cut.token()).reported())) {
            return;
        }
        Set<Token> told = new HashSet<>();
        for (ObjectMeaning user : meanings.all()) {
            if (!catalog.isInForce(user.object())
                    || workspace.fileOf(user.object().head()).reported()) {
                continue;
            }
            for (IdMention mention : user.mentions()) {
                for (Catalog.Cut cut : catalog.cutsOf(mention.id())) {
                    if (needs(mention, user, cut, catalog)
                            && !workspace.fileOf(mention.token().source()).reported()
                            && told.add(cut.token())) {
                        report.accept(Finding.warning(
                                        Place.of(cut.token(), 1),
                                        Codes.CUT_STILL_USED,
                                        "The "
                                                + SignatureText.words(
                                                        user.object().kind()) + " "
                                                + Quote.of(user.object().id()) + " still needs " + Quote.of(cut.id())
                                                + " for its " + mention.token().name()
                                                + ". Cut or redefine that too, or patch this one instead.")
                                .causedBy(
                                        cut.kind(),
                                        workspace
                                                .fileOf(mention.token().source())
                                                .relativePath())
                                .seeAlso(mention.token().source()));
                    }
                }
            }
        }
    }

    // A new definition serves every reference but a copy, which needs its source to load first.
    private static boolean needs(IdMention mention, ObjectMeaning user, Catalog.Cut cut, Catalog catalog) {
        ValueType.Id type = mention.type();
        return !type.defines()
                && type.reach() == ValueType.Reach.GLOBAL
                && Schema.get().kindsIn(type.kind()).contains(cut.kind())
                && (catalog.find(cut.kind(), cut.id()) == null
                        || (mention.token().name().equals("COPY_TAGS_FROM")
                                && user.assembly().copied() == null));
    }
}
