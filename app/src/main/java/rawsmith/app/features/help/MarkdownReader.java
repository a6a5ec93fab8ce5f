package rawsmith.app.features.help;

import java.net.URI;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import rawsmith.app.features.help.Passage.Kind;
import rawsmith.app.features.help.Passage.Run;
import rawsmith.app.features.help.Passage.Style;

/** Turns a page of Markdown into passages. */
final class MarkdownReader {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private final String address;
    private final List<Passage> passages = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();

    private MarkdownReader(String address) {
        this.address = address;
    }

    static ManualPage read(String address, String markdown) {
        MarkdownReader reader = new MarkdownReader(address);
        reader.block(PARSER.parse(markdown));
        return new ManualPage(address, List.copyOf(reader.passages));
    }

    private void block(Node node) {
        if (node instanceof Heading heading) {
            List<Run> runs = runs(heading);
            Kind kind = heading.getLevel() == 1 ? Kind.TITLE : heading.getLevel() == 2 ? Kind.HEADING : Kind.SUBHEADING;
            passages.add(Passage.of(kind, anchor(Passage.textOf(runs)), runs));
        } else if (node instanceof Paragraph paragraph) {
            paragraph(paragraph);
        } else if (node instanceof FencedCodeBlock code) {
            example("diff".equals(code.getInfo()) ? Kind.CHANGE : Kind.EXAMPLE, code.getLiteral());
        } else if (node instanceof IndentedCodeBlock code) {
            example(Kind.EXAMPLE, code.getLiteral());
        } else if (node instanceof TableBlock) {
            table(children(node)
                    .flatMap(MarkdownReader::children)
                    .map(row -> children(row).map(this::runs).toList())
                    .toList());
        } else {
            children(node).forEach(this::block);
        }
    }

    private void paragraph(Paragraph paragraph) {
        if (paragraph.getFirstChild() instanceof Image image && image.getNext() == null) {
            passages.add(Passage.of(
                    Kind.IMAGE,
                    "",
                    List.of(new Run(Passage.textOf(runs(image)), Set.of(), resolve(image.getDestination())))));
        } else if (paragraph.getParent() instanceof ListItem item) {
            String marker = paragraph.getPrevious() != null
                    ? ""
                    : item.getParent() instanceof OrderedList list
                            ? (children(list).toList().indexOf(item) + 1) + "."
                            : "•";
            passages.add(new Passage(
                    Kind.ITEM, "", List.of(List.of(Run.plain(marker)), runs(paragraph)), List.of(0.035, 0.965)));
        } else {
            passages.add(Passage.of(Kind.PARAGRAPH, "", runs(paragraph)));
        }
    }

    private void example(Kind kind, String text) {
        passages.add(Passage.of(kind, "", List.of(Run.plain(text.stripTrailing()))));
    }

    private void table(List<List<List<Run>>> rows) {
        List<Double> weights = IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> weight(rows.stream()
                        .map(row -> Passage.textOf(row.get(column)))
                        .toList()))
                .toList();
        double total = weights.stream().mapToDouble(Double::doubleValue).sum();
        List<Double> shares = weights.stream().map(weight -> weight / total).toList();
        for (int i = 0; i < rows.size(); i++) {
            passages.add(new Passage(i == 0 ? Kind.TABLE_HEAD : Kind.TABLE_ROW, "", rows.get(i), shares));
        }
    }

    /** A column has room for its longest word, and long text gets more, though not in proportion. */
    private static double weight(List<String> cells) {
        int longestWord = cells.stream()
                .flatMap(cell -> Stream.of(cell.split("\\s")))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        double usual = cells.stream().mapToInt(String::length).average().orElse(0);
        return 3 + Math.max(1.2 * longestWord, Math.min(usual * 1.3, 5 * Math.sqrt(usual)));
    }

    private List<Run> runs(Node parent) {
        List<Run> runs = new ArrayList<>();
        children(parent).forEach(child -> inline(child, Set.of(), "", runs));
        return runs;
    }

    private void inline(Node node, Set<Style> styles, String target, List<Run> runs) {
        if (node instanceof Text text) {
            runs.add(new Run(text.getLiteral(), styles, target));
        } else if (node instanceof Code code) {
            runs.add(new Run(code.getLiteral(), with(styles, Style.CODE), target));
        } else if (node instanceof SoftLineBreak) {
            runs.add(Run.plain(" "));
        } else if (node instanceof HardLineBreak) {
            runs.add(Run.plain("\n"));
        } else if (node instanceof HtmlInline html) {
            runs.add(Run.plain(html.getLiteral().equals("<br>") ? "\n" : html.getLiteral()));
        } else {
            Set<Style> inner = node instanceof StrongEmphasis
                    ? with(styles, Style.BOLD)
                    : node instanceof Emphasis ? with(styles, Style.ITALIC) : styles;
            String innerTarget = node instanceof Link link ? resolve(link.getDestination()) : target;
            children(node).forEach(child -> inline(child, inner, innerTarget, runs));
        }
    }

    /** Empty for what lies outside the manual, such as the contributors' pages, which are not bundled. */
    private String resolve(String destination) {
        String resolved = destination.startsWith("#")
                ? address + destination
                : URI.create(address).resolve(destination).toString();
        return resolved.startsWith("../") ? "" : resolved;
    }

    /** As GitHub makes them, so that one link works in both places. */
    private String anchor(String heading) {
        String plain = heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                .replace(' ', '-');
        int earlier = anchors.merge(plain, 1, Integer::sum) - 1;
        return earlier == 0 ? plain : plain + "-" + earlier;
    }

    private static Set<Style> with(Set<Style> styles, Style more) {
        Set<Style> all = EnumSet.of(more);
        all.addAll(styles);
        return all;
    }

    private static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }
}
