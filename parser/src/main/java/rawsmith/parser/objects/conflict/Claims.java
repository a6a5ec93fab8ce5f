package rawsmith.parser.objects.conflict;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.Catalog;
import rawsmith.parser.objects.catalog.ObjectHistory.Step;
import rawsmith.parser.objects.catalog.ObjectKey;
import rawsmith.parser.objects.compare.DrawnThings;
import rawsmith.parser.objects.conflict.Conflict.Claim;
import rawsmith.parser.objects.conflict.Conflict.Fate;
import rawsmith.parser.objects.conflict.Conflict.Line;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.Token;

/** Gathers what each mod says in one conflict. */
final class Claims {
    private final Workspace workspace;
    private final Catalog catalog;
    private final Map<Integer, List<Line>> lines = new TreeMap<>();
    private final Map<Integer, List<String>> patches = new HashMap<>();
    private final Set<Block> added = new HashSet<>();

    Claims(Workspace workspace, Catalog catalog) {
        this.workspace = workspace;
        this.catalog = catalog;
    }

    /** Adds a block, unless it is there already. */
    void add(Step step, Function<Token, Fate> fate) {
        if (added.add(step.block())) {
            ScopedTokens reading = read(step.block());
            for (int i = 0; i < reading.size(); i++) {
                Token token = reading.token(i).source();
                add(step.place(), new Line(token, i == 0 ? 0 : Math.max(1, reading.depth(i)), fate.apply(token)));
            }
        }
    }

    void add(int place, Line line) {
        lines.computeIfAbsent(place, unused -> new ArrayList<>()).add(line);
    }

    /** Adds to the patch that would give a mod its way. */
    void addToPatch(int place, List<String> text) {
        patches.computeIfAbsent(place, unused -> new ArrayList<>()).addAll(text);
    }

    /** The block as it would be written again: a token to a line, indented. */
    List<String> textOf(Block block) {
        ScopedTokens reading = read(block);
        List<String> text = new ArrayList<>();
        for (int i = 0; i < reading.size(); i++) {
            text.add("\t".repeat(i == 0 ? 0 : Math.max(1, reading.depth(i)))
                    + reading.token(i).text());
        }
        return text;
    }

    private ScopedTokens read(Block block) {
        return DrawnThings.isGraphics(block)
                ? DrawnThings.read(block, workspace.version())
                : new ScopedTokens(
                        block.tokens().stream().map(AssembledToken::of).toList(),
                        block.fileType().scope(),
                        catalog.objectOf(block).scope(),
                        workspace.version());
    }

    List<String> modIds() {
        return lines.keySet().stream()
                .map(place -> workspace.mods().get(place).id())
                .toList();
    }

    Conflict toConflict(Conflict.Type type, ObjectKey key, String explanation) {
        List<Claim> claims = new ArrayList<>();
        lines.forEach((place, own) -> claims.add(new Claim(
                workspace.mods().get(place), List.copyOf(own), List.copyOf(patches.getOrDefault(place, List.of())))));
        return new Conflict(type, key, explanation, List.copyOf(claims));
    }

    /** Such as "a, b and c". */
    static String listed(Collection<String> names) {
        List<String> all = List.copyOf(new LinkedHashSet<>(names));
        return all.size() < 2
                ? String.join("", all)
                : String.join(", ", all.subList(0, all.size() - 1)) + " and " + all.get(all.size() - 1);
    }
}
