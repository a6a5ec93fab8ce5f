package rawsmith.parser.editing.navigation;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.meaning.ScopedTokens;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/**
 * An object of a file, or a section of one such as a caste or an attack. The outline also gives folding and breadcrumbs.
 *
 * @param kind what it is, in words, such as "creature" or "colour modifier"
 * @param name its ID, or else the arguments that tell it from its like; may be empty
 * @param detail what tells it from others of its name, such as a layer's conditions; mostly empty
 * @param head the opening token
 * @param span from the opening token to the end of its last member
 */
public record Outline(String kind, String name, String detail, Span head, Span span, List<Outline> children) {
    private static final Pattern ARTICLE_AND_OWNER = Pattern.compile("^(.*'s|an?|the) ");

    /** The objects of a file, in order. */
    public static List<Outline> of(Analysis analysis, Path file) {
        List<Outline> objects = new ArrayList<>();
        RawFile raw = analysis.workspace().file(file);
        for (Block block : raw == null
                ? List.<Block>of()
                : analysis.catalog().outline(file).blocks()) {
            if (block.opener() != null) {
                objects.add(LayerOutline.described(
                        of(analysis, block), analysis.workspace().treeOf(block.head())));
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
        ScopedTokens reading = new ScopedTokens(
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
                        .addFirst(part(
                                tree,
                                token,
                                kindOf(spec.opens()),
                                nameOf(token),
                                block.tokens().get(lastMember[i]),
                                children.get(i)));
            }
        }
        return part(
                tree,
                block.head(),
                SignatureText.words(block.head().name()),
                block.id(),
                block.tokens().get(lastMember.length - 1),
                children.get(0));
    }

    /** A scope's label without its article and owner: "a creature's attack" is an "attack". */
    private static String kindOf(Scope scope) {
        return ARTICLE_AND_OWNER.matcher(scope.label()).replaceFirst("");
    }

    /** BY_CATEGORY and its like only say how the parts after them are picked. */
    private static String nameOf(Token token) {
        List<String> arguments = token.arguments();
        if (GameNumbers.isInteger(token.field(1))) {
            return whatIsCounted(arguments);
        }
        if (token.name().equals(LayerSet.OPENER)) {
            return String.join(" ", arguments);
        }
        return token.field(1).startsWith("BY_")
                ? String.join(" ", arguments.subList(1, arguments.size()))
                : token.field(1);
    }

    /** A product or a building's item starts with a chance or a quantity, and is known by what follows. */
    private static String whatIsCounted(List<String> arguments) {
        return arguments.stream()
                .dropWhile(GameNumbers::isInteger)
                .filter(word -> !word.equals("NONE") && !word.startsWith("NO_"))
                .map(word -> word.endsWith("_FROM_REAGENT") ? "from" : word)
                .collect(Collectors.joining(" "));
    }

    private static Outline part(
            SyntaxTree tree, Token head, String kind, String name, Token last, @Nullable Deque<Outline> children) {
        return new Outline(
                kind,
                name,
                "",
                tree.span(head),
                new Span(tree.span(head).start(), tree.span(last).end()),
                children == null ? List.of() : List.copyOf(children));
    }
}
