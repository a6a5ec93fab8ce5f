package rawsmith.parser.check;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import rawsmith.parser.catalog.Catalog;
import rawsmith.parser.meaning.Meanings;
import rawsmith.parser.meaning.Mention;
import rawsmith.parser.meaning.ObjectMeaning;
import rawsmith.parser.problem.Codes;
import rawsmith.parser.problem.Finding;
import rawsmith.parser.problem.Place;
import rawsmith.parser.problem.Quote;
import rawsmith.parser.schema.Schema;
import rawsmith.parser.schema.Usage;
import rawsmith.parser.schema.ValueType;
import rawsmith.parser.syntax.Token;
import rawsmith.parser.workspace.Workspace;

/** Tells the author of a CUT what it breaks in files that are not reported, which are mostly the game's. */
final class CutStillUsedCheck implements WorkspaceCheck {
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
            for (Mention mention : user.mentions()) {
                for (Catalog.Cut cut : catalog.cutsOf(mention.id())) {
                    if (needs(mention, user, cut, catalog)
                            && !workspace.fileOf(mention.token().source()).reported()
                            && told.add(cut.token())) {
                        report.accept(Finding.warning(
                                        Place.of(cut.token(), 1),
                                        Codes.CUT_STILL_USED,
                                        "The " + Usage.words(user.object().kind()) + " "
                                                + Quote.of(user.object().id()) + " still needs " + Quote.of(cut.id())
                                                + " for its " + mention.token().name()
                                                + ". Cut or redefine that too, or patch this one instead.")
                                .seeAlso(mention.token().source()));
                    }
                }
            }
        }
    }

    // A new definition serves every reference but a copy, which needs its source to load first.
    private static boolean needs(Mention mention, ObjectMeaning user, Catalog.Cut cut, Catalog catalog) {
        ValueType.Id type = mention.type();
        return !type.defines()
                && type.reach() == ValueType.Reach.GLOBAL
                && Schema.get().kindsIn(type.kind()).contains(cut.kind())
                && (catalog.find(cut.kind(), cut.id()) == null
                        || (mention.token().name().equals("COPY_TAGS_FROM")
                                && user.assembly().copied() == null));
    }
}
