package rawsmith.parser.checks.world;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.WorkspaceCheck;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.vanilla.VanillaIds;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.NamedTokens;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.scaffold.PermissionPlace;
import rawsmith.parser.syntax.Token;

/** Finds reactions and buildings that no entity permits. The game loads them without a word, and never offers them. */
final class NotPermittedCheck implements WorkspaceCheck {
    private static final String REACTION = "REACTION";

    @Override
    public void check(Meanings meanings, Consumer<Finding> report) {
        // With no entity loaded and none assumed, this is a part of something, and nothing can be said.
        if (meanings.workspace().usesBundledIds()
                || !meanings.catalog().defined("ENTITY").isEmpty()) {
            check(meanings, REACTION, "PERMITTED_REACTION", report);
            check(meanings, "BUILDING", "PERMITTED_BUILDING", report);
        }
    }

    private static void check(Meanings meanings, String kind, String permit, Consumer<Finding> report) {
        Workspace workspace = meanings.workspace();
        Set<String> permitted = null;
        Map<Path, @Nullable PermissionPlace> grants = new HashMap<>();
        for (RawObject object : meanings.catalog().defined(kind)) {
            if (!workspace.fileOf(object.head()).reported() || needsNoPermit(object, workspace)) {
                continue;
            }
            permitted = permitted == null ? permitted(meanings.catalog(), permit) : permitted;
            if (!permitted.contains(object.id())) {
                Mod mod = workspace.modOf(object.head());
                if (!grants.containsKey(mod.root())) {
                    grants.put(mod.root(), PermissionPlace.in(workspace, meanings.catalog(), mod));
                }
                report.accept(finding(object, permit, grants.get(mod.root())));
            }
        }
    }

    private static Finding finding(RawObject object, String permit, @Nullable PermissionPlace grant) {
        Finding finding = Finding.warning(
                        Place.of(object.head(), 1),
                        WorldChecks.NOT_PERMITTED,
                        "No entity permits " + Quote.of(object.id()) + ", so no fortress will be offered it. Add "
                                + permit + " to an entity.")
                .causedBy(object.kind(), String.valueOf(object.head().file().getFileName()));
        return grant == null ? finding : finding.withFix(workspace -> grant.fix(workspace, permit, object.id()));
    }

    private static boolean needsNoPermit(RawObject object, Workspace workspace) {
        if (workspace.usesBundledIds()
                && VanillaIds.defined(object.kind(), workspace.version()).contains(object.id())) {
            return true; // It replaces one of the game's, whose entities are not here to ask.
        }
        List<Token> tokens = object.tokens();
        return NamedTokens.has(tokens, "ADVENTURE_MODE_ENABLED")
                || NamedTokens.has(tokens, "FORTRESS_MODE_ENABLED")
                || NamedTokens.has(tokens, "WORLDGEN_ENABLED");
    }

    private static Set<String> permitted(Catalog catalog, String permit) {
        Set<String> ids = new HashSet<>();
        for (RawObject object : catalog.objects()) {
            // A patch of an entity that is not loaded counts too.
            if (object.kind().equals("ENTITY")
                    && (catalog.isInForce(object) || object.role() == TokenSpec.Role.SELECTS)) {
                for (Token token : object.tokens()) {
                    if (token.name().equals(permit)) {
                        ids.add(token.field(1));
                    }
                }
            }
        }
        return ids;
    }
}
