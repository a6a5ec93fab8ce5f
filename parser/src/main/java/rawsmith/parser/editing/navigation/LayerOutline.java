package rawsmith.parser.editing.navigation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;
import rawsmith.parser.syntax.Token;

/** Makes the outline of a layer set readable: groups get names, and layers of one name are told apart. */
final class LayerOutline {
    private static final int LONGEST_TITLE = 40;
    private static final Pattern NAME_NOISE =
            Pattern.compile("^(CONDITION_|TISSUE_MAY_HAVE_|TISSUE_|BP_APPEARANCE_MODIFIER_)");
    private static final Pattern ITEM_PREFIX = Pattern.compile("^ITEM_[A-Z]+_");

    private final SyntaxTree tree;

    private LayerOutline(SyntaxTree tree) {
        this.tree = tree;
    }

    static Outline described(Outline object, SyntaxTree tree) {
        LayerOutline reader = new LayerOutline(tree);
        if (reader.is(object, "LAYER_SET_TEMPLATE")) {
            return reader.set(object);
        }
        return with(
                object,
                object.name(),
                "",
                object.children().stream()
                        .map(child -> reader.is(child, LayerSet.OPENER) ? reader.set(child) : child)
                        .toList());
    }

    private Outline set(Outline set) {
        Map<String, List<Outline>> byName = new HashMap<>();
        List<Outline> layers = layersIn(set.children());
        layers.forEach(layer ->
                byName.computeIfAbsent(layer.name(), name -> new ArrayList<>()).add(layer));
        Map<Integer, String> details = new HashMap<>();
        byName.values().forEach(same -> tellApart(same, details));
        return with(set, set.name(), layers.isEmpty() ? "" : counted(layers.size()), grouped(set.children(), details));
    }

    private List<Outline> layersIn(List<Outline> parts) {
        return parts.stream().filter(part -> is(part, "LAYER")).toList();
    }

    /** The schema has layers beside their groups, since a layer needs none. A group ends where anything else starts. */
    private List<Outline> grouped(List<Outline> parts, Map<Integer, String> details) {
        List<Outline> members = new ArrayList<>();
        int next = 0;
        while (next < parts.size()) {
            Outline part = parts.get(next++);
            if (!is(part, "LAYER_GROUP")) {
                members.add(is(part, "LAYER") ? layer(part, details) : part);
                continue;
            }
            List<Outline> layers = new ArrayList<>();
            int end = part.span().end();
            while (next < parts.size() && is(parts.get(next), "LAYER") && !isClosedBetween(end, parts.get(next))) {
                end = parts.get(next).span().end();
                layers.add(layer(parts.get(next++), details));
            }
            members.add(new Outline(
                    part.kind(),
                    titleOf(part, layers),
                    counted(layers.size()),
                    part.head(),
                    new Span(part.span().start(), end),
                    layers));
        }
        return members;
    }

    private boolean isClosedBetween(int start, Outline layer) {
        int last = tree.firstStartingFrom(layer.head().start());
        for (int at = tree.firstStartingFrom(start) - 1; at < last; at++) {
            if (tree.tokens().get(at).name().equals("END_LAYER_GROUP")) {
                return true;
            }
        }
        return false;
    }

    private static Outline layer(Outline layer, Map<Integer, String> details) {
        return with(layer, layer.name(), details.getOrDefault(layer.head().start(), ""), List.of());
    }

    /** Leaves out the conditions that all of them have, and puts the rarest first, since a narrow pane shows only the start. */
    private void tellApart(List<Outline> same, Map<Integer, String> details) {
        List<Set<String>> conditions = same.stream().map(this::conditionsOf).toList();
        Map<String, Integer> counts = new HashMap<>();
        conditions.forEach(each -> each.forEach(words -> counts.merge(words, 1, Integer::sum)));
        for (int i = 0; i < same.size(); i++) {
            String own = conditions.get(i).stream()
                    .filter(words -> same.size() == 1 || counts.getOrDefault(words, 0) < same.size())
                    .sorted(Comparator.comparing(words -> counts.getOrDefault(words, 0)))
                    .collect(Collectors.joining(", "));
            String plain =
                    same.size() == 1 ? "" : conditions.get(i).isEmpty() ? "no conditions" : "no further conditions";
            details.put(same.get(i).head().start(), own.isEmpty() ? plain : own);
        }
    }

    private Set<String> conditionsOf(Outline layer) {
        Set<String> conditions = new LinkedHashSet<>();
        int end = tree.firstStartingFrom(layer.span().end());
        for (int at = tree.firstStartingFrom(layer.head().end()); at < end; at++) {
            Token token = tree.tokens().get(at);
            if (!token.name().startsWith("USE_") && !token.name().equals("TISSUE_SWAP")) {
                conditions.add(wordsFor(token));
            }
        }
        return conditions;
    }

    private static String wordsFor(Token token) {
        List<String> values = token.arguments().stream()
                .filter(value -> !value.startsWith("BY_"))
                .map(value -> ITEM_PREFIX.matcher(value).replaceFirst(""))
                .toList();
        String joined = String.join(" ", values);
        return switch (token.name()) {
            case "CONDITION_ITEM_WORN" -> itemsIn(values);
            case "SHUT_OFF_IF_ITEM_PRESENT" -> "without " + itemsIn(values);
            case "CONDITION_CASTE",
                    "CONDITION_PROFESSION_CATEGORY",
                    "CONDITION_SYN_CLASS",
                    "CONDITION_MATERIAL_FLAG",
                    "CONDITION_MATERIAL_TYPE",
                    "CONDITION_TISSUE_LAYER",
                    "CONDITION_BP" -> joined;
            default ->
                (NAME_NOISE
                                        .matcher(token.name())
                                        .replaceFirst("")
                                        .replace('_', ' ')
                                        .toLowerCase(Locale.ROOT) + " " + joined)
                        .strip();
        };
    }

    /** The values are a place, a type and the items. */
    private static String itemsIn(List<String> values) {
        if (values.size() < 2) {
            return String.join(" ", values);
        }
        boolean named = values.size() > 2 && !values.get(2).equals("ANY");
        return (named ? String.join("/", values.subList(2, values.size())) : values.get(1)) + " (" + values.get(0)
                + ")";
    }

    /** A short comment above the group, as the game's own files have, or else what the names of its layers start with. */
    private String titleOf(Outline group, List<Outline> layers) {
        int index = tree.firstStartingFrom(group.head().start());
        String above =
                tree.text().substring(tree.span(index - 1).end(), group.head().start());
        // What shares a line with the token before is about that token.
        String comment = above.substring(above.indexOf('\n') + 1).strip();
        String title = comment.substring(comment.lastIndexOf('\n') + 1).strip();
        if (title.length() <= LONGEST_TITLE && title.chars().anyMatch(Character::isLetter)) {
            return title;
        }
        if (layers.isEmpty()) {
            return "";
        }
        String first = layers.get(0).name();
        String common = first + "_";
        for (Outline layer : layers) {
            while (!(layer.name() + "_").startsWith(common)) {
                common = common.substring(0, common.lastIndexOf('_', common.length() - 2) + 1);
            }
        }
        return common.isEmpty() ? first + "…" : common.substring(0, common.length() - 1);
    }

    private boolean is(Outline part, String name) {
        return tree.tokens()
                .get(tree.firstStartingFrom(part.head().start()))
                .name()
                .equals(name);
    }

    private static String counted(int layers) {
        return String.format(Locale.ROOT, "%,d layer%s", layers, layers == 1 ? "" : "s");
    }

    private static Outline with(Outline part, String name, String detail, List<Outline> children) {
        return new Outline(part.kind(), name, detail, part.head(), part.span(), children);
    }
}
