package rawsmith.parser.objects.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.ObjectHistory;
import rawsmith.parser.objects.catalog.ObjectHistory.Step;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/**
 * Turns edited copies of the game's objects into patches that hold only the differences. A copy is a second definition,
 * with or without a CUT before it.
 */
public final class CopyToPatch {
    /**
     * What came of converting some copies.
     *
     * @param patched how many copies the edits replace by a patch
     * @param dropped how many they remove, because they do not differ at all
     * @param refusals why each of the others stays, in a sentence or two
     */
    public record Conversion(List<FileEdit> edits, int patched, int dropped, List<String> refusals) {}

    private record Copy(Block block, Block original, List<Block> cuts) {}

    private final Workspace workspace;
    private final Catalog catalog;
    private final Path file;
    private final List<Copy> copies = new ArrayList<>();

    /** Finds the copies in a file of the workspace. */
    public CopyToPatch(Workspace workspace, Catalog catalog, Path file) {
        this.workspace = workspace;
        this.catalog = catalog;
        this.file = file;
        Mod mod = workspace.modOf(file);
        if (mod == null || mod.game() || workspace.version() == GameVersion.V47) {
            return;
        }
        Set<String> ids = catalog.outline(file).blocks().stream()
                .filter(block -> block.role() == TokenSpec.Role.DEFINES
                        && block.fileType().folder().equals("objects"))
                .map(Block::id)
                .collect(Collectors.toSet());
        if (!ids.isEmpty()) {
            ObjectHistory.of(workspace, catalog, ids::contains).values().forEach(this::findCopy);
        }
    }

    private void findCopy(ObjectHistory history) {
        List<Step> changes = history.steps().stream()
                .filter(step -> !step.is(TokenSpec.Role.SELECTS))
                .toList();
        if (changes.size() < 2 || !changes.get(0).is(TokenSpec.Role.DEFINES)) {
            return;
        }
        Step original = changes.get(0);
        int at = 1;
        while (at < changes.size() - 1 && changes.get(at).is(TokenSpec.Role.CUTS)) {
            at++;
        }
        Step copy = changes.get(at);
        List<Step> cuts = changes.subList(1, at);
        if ((original.mod().game() || original.mod().isVanilla())
                && copy.is(TokenSpec.Role.DEFINES)
                && copy.place() != original.place()
                && copy.block().head().file().equals(file)
                && !copy.block().kind().equals("TEXT_SET")
                && cuts.stream().allMatch(cut -> cut.place() == copy.place())) {
            copies.add(new Copy(
                    copy.block(),
                    original.block(),
                    cuts.stream().map(Step::block).toList()));
        }
    }

    public int copyCount() {
        return copies.size();
    }

    /** Of the copy that an offset is in; null if it is in none. */
    public @Nullable Conversion at(int offset) {
        Block block = copies.isEmpty() ? null : catalog.outline(file).blockAt(offset);
        List<Copy> one =
                copies.stream().filter(copy -> copy.block().equals(block)).toList();
        return one.isEmpty() ? null : convert(one);
    }

    public Conversion ofWholeFile() {
        return convert(copies);
    }

    private Conversion convert(List<Copy> chosen) {
        PatchSeries series = new PatchSeries(workspace, catalog);
        WorkspaceEdit change = WorkspaceEdit.EMPTY;
        List<String> refusals = new ArrayList<>();
        int patched = 0;
        for (Copy copy : chosen) {
            PatchSeries.Outcome outcome =
                    series.next(catalog.objectOf(copy.original()), catalog.objectOf(copy.block()));
            if (outcome.obstacle() != null) {
                refusals.add(copy.block().id() + " stays a copy, because " + outcome.obstacle());
                continue;
            }
            patched += outcome.patch().isEmpty() ? 0 : 1;
            change = change.withEdit(file, replacement(copy, outcome.patch()));
            for (Block cut : copy.cuts()) {
                change = change.withEdit(cut.head().file(), removal(cut.head()));
            }
        }
        List<FileEdit> byFile = new ArrayList<>();
        change.editsByFile().forEach((path, inFile) -> byFile.add(new FileEdit(path, inFile)));
        return new Conversion(byFile, patched, chosen.size() - patched - refusals.size(), refusals);
    }

    /** The author's own remarks stay. Those that came with the copy go. */
    private TextEdit replacement(Copy copy, List<String> patch) {
        SyntaxTree tree = workspace.treeOf(copy.block().head());
        String copiedFrom = workspace.treeOf(copy.original().head()).text();
        List<Token> tokens = copy.block().tokens();
        List<String> lines = new ArrayList<>(patch);
        int start = tree.span(tokens.get(0)).start();
        int end = start;
        for (int i = tree.indexOf(tokens.get(0)); i <= tree.indexOf(tokens.get(tokens.size() - 1)); i++) {
            tree.text()
                    .substring(end, tree.span(i).start())
                    .lines()
                    .filter(remark -> !copiedFrom.contains(remark.strip()))
                    .forEach(remark -> lines.add("\t" + remark.strip()));
            end = tree.span(i).end();
        }
        if (lines.isEmpty()) {
            while (end < tree.text().length()
                    && Character.isWhitespace(tree.text().charAt(end))) {
                end++;
            }
        }
        return new TextEdit(new Span(start, end), String.join("\n", lines));
    }

    private TextEdit removal(Token cut) {
        SyntaxTree tree = workspace.treeOf(cut);
        Span span = tree.span(cut);
        boolean wholeLine =
                tree.text().startsWith("\n", span.start() - 1) && tree.text().startsWith("\n", span.end());
        return TextEdit.delete(wholeLine ? new Span(span.start(), span.end() + 1) : span);
    }
}
