package rawsmith.parser.query;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.analysis.Analysis;
import rawsmith.parser.assembly.AssembledToken;
import rawsmith.parser.catalog.Block;
import rawsmith.parser.meaning.Reading;
import rawsmith.parser.schema.TokenSpec;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;
import rawsmith.parser.workspace.RawFile;

/**
 * An object of a file, or a section of one such as a caste or an attack. The outline also gives folding and breadcrumbs.
 *
 * @param token the name of the token that opens it
 * @param name its ID or first argument; may be empty
 * @param head the opening token
 * @param span from the opening token to the end of its last member
 */
public record Outline(String token, String name, Span head, Span span, List<Outline> children) {
    /** The objects of a file, in order. */
    public static List<Outline> of(Analysis analysis, Path file) {
        List<Outline> objects = new ArrayList<>();
        RawFile raw = analysis.workspace().file(file);
        for (Block block : raw == null
                ? List.<Block>of()
                : analysis.catalog().outline(file).blocks()) {
            if (block.opener() != null) {
                objects.add(of(analysis, block));
            }
        }
        return objects;
    }

    /** The object around a position, then each section within it that is around the position. */
    public static List<Outline> trail(Analysis analysis, Path file, int offset) {
        RawFile raw = analysis.workspace().file(file);
        Block block = raw == null ? null : analysis.catalog().outline(file).blockAt(offset);
        List<Outline> trail = new ArrayList<>();
        if (raw != null && block != null && block.opener() != null) {
            Span line = raw.tree().lines().span(raw.tree().lines().lineAt(offset));
            for (Outline part = of(analysis, block); part != null; ) {
                trail.add(part);
                part = part.children.stream()
                        .filter(child -> child.span.start() <= line.end() && line.start() <= child.span.end())
                        .reduce((earlier, later) -> later.span.start() <= offset ? later : earlier)
                        .orElse(null);
            }
        }
        return trail;
    }

    private static Outline of(Analysis analysis, Block block) {
        SyntaxTree tree = analysis.workspace().treeOf(block.head());
        Reading reading = new Reading(
                block.tokens().stream().map(AssembledToken::of).toList(),
                block.fileType().scope(),
                analysis.catalog().objectOf(block).scope(),
                analysis.workspace().version());
        int[] lastMember = new int[reading.size()];
        for (int i = 0; i < lastMember.length; i++) {
            lastMember[i] = i;
            for (int owner = reading.owner(i); owner >= 0; owner = reading.owner(owner)) {
                lastMember[owner] = i;
            }
        }
        // Members come after their opener, so going backwards finds each section's children ready.
        Map<Integer, Deque<Outline>> children = new HashMap<>();
        for (int i = lastMember.length - 1; i > 0; i--) {
            TokenSpec spec = reading.spec(i);
            if (spec != null && spec.opens() != null) {
                Token token = block.tokens().get(i);
                children.computeIfAbsent(Math.max(0, reading.owner(i)), owner -> new ArrayDeque<>())
                        .addFirst(
                                part(tree, token, token.field(1), block.tokens().get(lastMember[i]), children.get(i)));
            }
        }
        return part(tree, block.head(), block.id(), block.tokens().get(lastMember.length - 1), children.get(0));
    }

    private static Outline part(
            SyntaxTree tree, Token head, String name, Token last, @Nullable Deque<Outline> children) {
        return new Outline(
                head.name(),
                name,
                tree.span(head),
                new Span(tree.span(head).start(), tree.span(last).end()),
                children == null ? List.of() : List.copyOf(children));
    }
}
