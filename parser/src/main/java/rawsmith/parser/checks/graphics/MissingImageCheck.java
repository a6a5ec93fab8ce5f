package rawsmith.parser.checks.graphics;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.language.vanilla.VanillaIds;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.workspace.ModRelations;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.ImagePath;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.graphics.sprite.SpriteLines;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/**
 * The game stops when it cannot find the image of a page that it draws from. Working mods ship pages that have no image
 * and that no sprite uses, so those are only a warning.
 */
final class MissingImageCheck implements WorkspaceCheck {
    static final ProblemCode CODE =
            new ProblemCode("missing-image", "A tile page or a palette names an image that is not there.");

    /** The pages that one object's sprites and template arguments may name. */
    private record NamedPages(Set<String> ids) {}

    @Override
    public void check(Meanings meanings, Consumer<Finding> report) {
        Set<String> used = null;
        for (ObjectMeaning page : meanings.reported()) {
            for (Token token : page.object().kind().equals(SharedDefinitions.PAGE)
                    ? page.object().tokens()
                    : List.<Token>of()) {
                ImagePath path = token.name().equals("FILE") && !token.field(1).isEmpty()
                        ? ImagePath.of(
                                ExpandedToken.of(token), meanings.workspace().modOf(token))
                        : null;
                if (path != null && path.kind() == ImagePath.Kind.MISSING) {
                    used = used != null ? used : usedPages(meanings);
                    report.accept(finding(token, path.spelling(), page.object(), used, meanings));
                }
            }
        }
    }

    private static Finding finding(
            Token file, @Nullable String guess, RawObject page, Set<String> used, Meanings meanings) {
        Place place = Place.of(file, 1);
        String missing = noImage(Quote.of(file.field(1)));
        Workspace workspace = meanings.workspace();
        String module = unloadedModuleWith(page, workspace);
        boolean beforeIt = module != null
                && ModRelations.of(workspace.modOf(page.head())).after().contains(module);
        boolean first = meanings.catalog().isInForce(page) && (module == null || beforeIt);
        if (first && (used.contains(page.id()) || beforeIt)) {
            return Finding.error(place, CODE, missing).didYouMean(guess);
        } else if (guess != null) {
            return Finding.warning(place, CODE, missing).didYouMean(guess);
        }
        String reason = first ? " No sprite uses this page" : " The game uses an earlier page with this ID";
        return Finding.warning(place, CODE, missing + reason + ", so add the image or remove the page.")
                .causedBy(meanings.workspace().fileOf(file).relativePath(), reason);
    }

    /** The module that has a page of this ID, where the game is known by its IDs only; otherwise null. */
    private static @Nullable String unloadedModuleWith(RawObject page, Workspace workspace) {
        String module = workspace.usesBundledIds()
                ? VanillaIds.moduleOf(SharedDefinitions.PAGE, page.id(), workspace.version())
                : null;
        return module == null
                        || workspace.grouping().leftOut().contains(module)
                        || workspace.modOf(page.head()).isVanilla()
                ? null
                : module;
    }

    private static Set<String> usedPages(Meanings meanings) {
        Set<String> used = new HashSet<>();
        for (ObjectMeaning object : meanings.all()) {
            if (WrittenGraphics.isInGraphicsFile(object.object())) {
                used.addAll(object.derive(NamedPages.class, MissingImageCheck::pagesOf)
                        .ids());
            }
        }
        return used;
    }

    private static NamedPages pagesOf(ObjectMeaning object) {
        Set<String> ids = new HashSet<>();
        SpriteLines lines = new SpriteLines(object.object().blocks().get(0));
        for (Token token : object.object().tokens()) {
            if (token.name().startsWith(ExpandedToken.PLACEHOLDER)) {
                ids.addAll(token.arguments());
                continue;
            }
            String page = lines.pageOf(token);
            if (page != null && !ids.contains(page) && lines.spriteOf(token) != null) {
                ids.add(page);
            }
        }
        return new NamedPages(Set.copyOf(ids));
    }

    static String noImage(String quoted) {
        return "There is no image " + quoted + " in the mod's graphics folder.";
    }
}
