package rawsmith.parser.objects.compare;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.assembly.Assembler;
import rawsmith.parser.objects.assembly.Assembly;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.RawObject;

/**
 * Finds patches for several copies in turn. A creature may copy one that has just become a patch, so each is tried on
 * what the earlier patches leave, and must come to what the author's copies came to.
 */
final class PatchSeries {
    /**
     * @param patch its lines, the SELECT first; empty if the copy does not differ
     * @param obstacle why there is no patch, as the end of a sentence; null if there is one
     */
    record Outcome(List<String> patch, @Nullable String obstacle) {}

    private final Workspace workspace;
    private final Catalog catalog;
    private final Assembler withCopies;
    private final Assembler withPatches;
    private final Set<RawObject> assembled = new HashSet<>();
    private final Set<RawObject> converted = new HashSet<>();

    PatchSeries(Workspace workspace, Catalog catalog) {
        this.workspace = workspace;
        this.catalog = catalog;
        withCopies = new Assembler(workspace, catalog);
        withPatches = new Assembler(workspace, catalog);
    }

    Outcome next(RawObject original, RawObject copy) {
        for (RawObject source : sourcesOf(original.withoutPatches())) {
            Mod owner = workspace.modOf(source.head());
            if (!owner.game() && !owner.isVanilla() && !converted.contains(source)) {
                return refused("the game's own one copies " + source.id() + ", which would load too late for it. Turn "
                        + source.id() + " into a patch first.");
            }
        }
        Assembly edited = alone(copy, withCopies);
        Assembly unedited = alone(original, withCopies);
        Assembly base = alone(original, withPatches);
        if (!edited.isComplete() || !base.isComplete()) {
            return refused("it is built from something that is not loaded.");
        }
        PatchWriter writer = new PatchWriter(base, edited, workspace.version());
        // Starting from the same sources leaves out what the copy only inherits.
        PatchWriter.Written written = writer.write(unedited);
        if (written.result() == null && sourcesOf(original).stream().anyMatch(converted::contains)) {
            written = writer.write(base);
        }
        TokenSpec selector = copy.fileType().selectorOf(copy.kind());
        RawObject inForce = catalog.find(copy.kind(), copy.id());
        if (written.result() == null) {
            return refused(
                    selector == null
                            ? "the game cannot patch any " + SignatureText.words(copy.kind())
                                    + ". Give it an ID of its own."
                            : "this cannot be patched: " + String.join(", ", written.obstacles()) + ". It needs "
                                    + selector.name().replace("SELECT_", "CUT_") + " and a whole definition.");
        } else if (inForce != null) {
            withCopies.standIn(inForce, edited);
            withPatches.standIn(inForce, written.result());
            converted.add(inForce);
            assembled.add(inForce);
        }
        return new Outcome(written.lines(), null);
    }

    private static Outcome refused(String obstacle) {
        return new Outcome(List.of(), obstacle);
    }

    private Assembly alone(RawObject object, Assembler assembler) {
        RawObject definition = object.withoutPatches();
        Deque<RawObject> pending = new ArrayDeque<>(List.of(definition));
        Deque<RawObject> deepestFirst = new ArrayDeque<>();
        while (!pending.isEmpty()) {
            for (RawObject source : sourcesOf(pending.pop())) {
                if (assembled.add(source)) {
                    pending.push(source);
                    deepestFirst.push(source);
                }
            }
        }
        for (RawObject source : deepestFirst) {
            withCopies.assemble(source, null);
            withPatches.assemble(source, null);
        }
        return assembler.assemble(definition, null);
    }

    private List<RawObject> sourcesOf(RawObject object) {
        return object.tokens().stream()
                .filter(token -> token.name().equals("COPY_TAGS_FROM"))
                .flatMap(token -> Stream.ofNullable(catalog.find("CREATURE", token.field(1))))
                .toList();
    }
}
