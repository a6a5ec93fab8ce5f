package rawsmith.parser.objects.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.vanilla.VanillaIds;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.syntax.Token;

/** Says what comes of defining an ID again, which depends on what is defined and where. */
final class DuplicateObjectCheck {
    private record Pair(Block first, Block second) {}

    private final Workspace workspace;
    private final List<Finding> findings = new ArrayList<>();

    /** For a definition that the game may not read, the first of its ID that it surely does. */
    private final Map<Block, Block> firstRead = new HashMap<>();

    DuplicateObjectCheck(Workspace workspace) {
        this.workspace = workspace;
    }

    void add(Block inForce, Block second) {
        Block read = mayBeUnread(inForce) && !mayBeUnread(second) ? firstRead.putIfAbsent(inForce, second) : null;
        if (!isReskin(inForce, second)) {
            findings.add(finding(new Pair(read != null ? read : inForce, second)));
        }
    }

    /** A reskin makes its pages win by loading before the game's module. */
    private boolean isReskin(Block first, Block second) {
        return isGraphics(second)
                && workspace.modOf(second.head()).isVanilla()
                && !workspace.modOf(first.head()).isVanilla();
    }

    /** A definition of an ID that is in the bundled list. What is copied from one module is one mistake. */
    void addOfVanilla(Block block) {
        if (!isGraphics(block)) {
            String module = VanillaIds.moduleOf(block.kind(), block.id(), workspace.version());
            findings.add(Finding.warning(
                            Place.of(block.head(), 1),
                            Codes.DUPLICATE_OBJECT,
                            "Vanilla already defines " + name(block) + ". " + cure(block))
                    .causedBy("vanilla", String.valueOf(module)));
        }
    }

    List<Finding> findings() {
        return List.copyOf(findings);
    }

    // For graphics the game just uses the first, and vanilla itself defines a page twice.
    private Finding finding(Pair pair) {
        boolean harmless =
                isGraphics(pair.second) || pair.second.fileType().folder().equals("sound");
        boolean unsure = mayBeUnread(pair.first) || mayBeUnread(pair.second);
        boolean neighbours = workspace.areOnlyNeighbours(pair.first.head(), pair.second.head());
        String message = "There is already " + name(pair.second)
                + (harmless
                        ? ", and the game uses the first. Choose another ID." + loadingFirst(pair)
                        : neighbours
                                ? " in another mod of this folder, so a world cannot have both mods. Choose another ID,"
                                        + " or name that mod in a CONFLICTS_WITH_ID."
                                : ", and a second one breaks world generation. " + cure(pair.second))
                + (unsure ? " The game may not read subfolders of objects." : "")
                + replacing(pair);
        Block shown = shown(pair);
        return Finding.of(
                        Place.of(shown.head(), 1),
                        harmless || unsure || neighbours ? Severity.WARNING : Severity.ERROR,
                        Codes.DUPLICATE_OBJECT,
                        message)
                .causedBy(cause(pair))
                .seeAlso((shown.equals(pair.first) ? pair.second : pair.first).head());
    }

    /** What is copied from one mod is one mistake, and so is what one file of a mod repeats of another. */
    private String[] cause(Pair pair) {
        Token first = pair.first.head();
        Token second = pair.second.head();
        if (!workspace.modOf(first).isTheSameAs(workspace.modOf(second))) {
            return new String[] {
                workspace.modOf(first).id(), workspace.modOf(second).id()
            };
        }
        String file = workspace.fileOf(first).relativePath();
        return new String[] {
            file,
            first.file().equals(second.file())
                    ? name(pair.second)
                    : workspace.fileOf(second).relativePath()
        };
    }

    private String loadingFirst(Pair pair) {
        String module = moduleRepeated(pair);
        return module == null
                ? ""
                : " To make this one the first, put [REQUIRES_ID_AFTER_ME:" + module + "] in info.txt.";
    }

    private String replacing(Pair pair) {
        String module = moduleRepeated(pair);
        return module == null
                ? ""
                : " If this mod replaces that whole module, put [CONFLICTS_WITH_ID:" + module + "] in its info.txt.";
    }

    /** The ID of the game's module whose object a mod defines again; null if the first is no such object. */
    private @Nullable String moduleRepeated(Pair pair) {
        Mod first = workspace.modOf(pair.first.head());
        return first.isVanilla()
                        && first.layout() == Mod.Layout.MODULE
                        && !workspace.modOf(pair.second.head()).isVanilla()
                ? first.id()
                : null;
    }

    /** The second, unless that is in a file whose problems nobody will see, as when a mod loads before the game. */
    private Block shown(Pair pair) {
        return workspace.fileOf(pair.second.head()).reported() ? pair.second : pair.first;
    }

    // Whether the game searches below objects/ is not known.
    private boolean mayBeUnread(Block block) {
        String[] names = workspace.fileOf(block.head()).relativePath().split("/", -1);
        return names.length > 2 && names[0].equalsIgnoreCase("objects");
    }

    private String cure(Block block) {
        for (TokenSpec spec : block.fileType().scope().tokens()) {
            if (spec.role() == TokenSpec.Role.SELECTS
                    && spec.versions().contains(workspace.version())
                    && Schema.get().kindsIn(spec.kind()).contains(block.kind())) {
                return "Choose another ID, patch it with " + spec.name() + ", or remove it first with "
                        + spec.name().replace("SELECT_", "CUT_") + ".";
            }
        }
        return "Choose another ID.";
    }

    private static boolean isGraphics(Block block) {
        return block.fileType().folder().equals("graphics");
    }

    private static String name(Block block) {
        return "the " + SignatureText.words(block.kind()) + " " + Quote.of(block.id());
    }
}
