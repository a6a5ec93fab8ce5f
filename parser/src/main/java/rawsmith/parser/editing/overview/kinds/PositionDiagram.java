package rawsmith.parser.editing.overview.kinds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rawsmith.parser.editing.overview.content.OverviewPart.Box;
import rawsmith.parser.editing.overview.content.OverviewPart.Diagram;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.NestedTokens;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.TokenGroup;

/** An entity's positions, each under the highest one that appoints it. */
final class PositionDiagram {
    private final Map<String, TokenGroup> positions = new LinkedHashMap<>();
    private final Map<String, List<String>> appointees = new HashMap<>();
    private final Set<String> drawn = new HashSet<>();

    PositionDiagram(NestedTokens entity) {
        for (TokenGroup position : entity.groups("POSITION")) {
            positions
                    .computeIfAbsent(
                            position.head().field(1), unused -> new TokenGroup(position.head(), new ArrayList<>()))
                    .members()
                    .addAll(position.members());
        }
    }

    void write(OverviewWriter out) {
        out.section("Positions");
        List<String> byRank = positions.keySet().stream()
                .sorted(Comparator.comparingLong(this::rank))
                .toList();
        for (String id : byRank) {
            List<AssembledToken> appointers = appointers(id);
            appointees
                    .computeIfAbsent(
                            appointers.isEmpty() ? "" : appointers.get(0).field(1), unused -> new ArrayList<>())
                    .add(id);
        }
        List<Box> roots = boxes(appointees.getOrDefault("", List.of()), 1);
        // What is left appoints itself in a circle, or lies too deep.
        roots.addAll(boxes(byRank, 1));
        if (!roots.isEmpty()) {
            out.note("Each position is appointed by the one that it hangs from.");
            out.add(new Diagram(roots));
        }
    }

    private long rank(String id) {
        TokenGroup position = positions.get(id);
        AssembledToken rank = position == null ? null : position.last("PRECEDENCE");
        return rank == null || !GameNumbers.isInteger(rank.field(1)) ? Long.MAX_VALUE : Wording.number(rank, 1, 0);
    }

    private List<AssembledToken> appointers(String id) {
        return Objects.requireNonNull(positions.get(id)).all("APPOINTED_BY").stream()
                .filter(token ->
                        positions.containsKey(token.field(1)) && !token.field(1).equals(id))
                .sorted(Comparator.comparingLong(token -> rank(token.field(1))))
                .toList();
    }

    private List<Box> boxes(List<String> ids, int level) {
        List<Box> boxes = new ArrayList<>();
        for (String id : ids) {
            TokenGroup position = positions.get(id);
            if (position != null && level <= Diagram.MOST_LEVELS && drawn.add(id)) {
                boxes.add(new Box(
                        Phrase.of(title(id), position.head()),
                        details(position),
                        false,
                        boxes(appointees.getOrDefault(id, List.of()), level + 1)));
            }
        }
        return boxes;
    }

    private String title(String id) {
        TokenGroup position = positions.get(id);
        if (position == null) {
            return id;
        }
        String title = Stream.of(
                        position.has("NAME") ? new String[] {"NAME"} : new String[] {"NAME_MALE", "NAME_FEMALE"})
                .map(position::last)
                .filter(Objects::nonNull)
                .map(name -> name.field(1))
                .distinct()
                .collect(Collectors.joining(" or "));
        return title.isEmpty() ? Wording.of(id) : title;
    }

    private List<Phrase> details(TokenGroup position) {
        List<Phrase> details = new ArrayList<>();
        List<AssembledToken> appointers = appointers(position.head().field(1));
        for (AssembledToken token : position.members()) {
            String words =
                    switch (token.name()) {
                        case "SITE" -> "in each site";
                        case "ELECTED" -> "elected";
                        case "SUCCESSION" -> token.field(1).equals("BY_HEIR") ? "hereditary" : "";
                        case "REQUIRES_POPULATION" -> "from " + token.field(1) + " people";
                        case "SQUAD" -> "leads " + token.field(1) + " " + token.field(3);
                        case "REPLACED_BY" -> "replaced by the " + title(token.field(1));
                        case "APPOINTED_BY" ->
                            appointers.indexOf(token) > 0 ? "also appointed by the " + title(token.field(1)) : "";
                        default -> "";
                    };
            if (!words.isEmpty()) {
                details.add(Phrase.of(words, token));
            }
        }
        return details;
    }
}
