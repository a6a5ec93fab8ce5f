package rawsmith.parser.editing.overview.creature;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rawsmith.parser.editing.overview.content.OverviewPart.Box;
import rawsmith.parser.editing.overview.content.OverviewPart.Diagram;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.creature.BodyPart;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.PartTree;
import rawsmith.parser.objects.creature.TissueLayer;

/** A caste's body as a tree. Parts that are alike, with all that hangs from them, share one box. */
final class BodyDiagram {
    private final Creature creature;
    private final List<BodyPart> parts;
    private final Map<Integer, List<Integer>> children = new HashMap<>();
    private final int[] shapes;
    private final PartVolumes volumes;

    BodyDiagram(Creature creature, Caste caste) {
        this.creature = creature;
        parts = caste.parts();
        volumes = new PartVolumes(caste);
        for (int i = 0; i < parts.size(); i++) {
            children.computeIfAbsent(parts.get(i).parent(), unused -> new ArrayList<>())
                    .add(i);
        }
        shapes = new int[parts.size()];
        Map<String, Integer> known = new HashMap<>();
        for (int i = parts.size() - 1; i >= 0; i--) {
            shapes[i] = known.computeIfAbsent(shapeOf(i), unused -> known.size());
        }
    }

    private String shapeOf(int index) {
        BodyPart part = parts.get(index);
        return List.of(
                        part.name().substring(part.name().lastIndexOf(' ') + 1),
                        part.definition().category(),
                        part.relativeSize(),
                        part.layers().stream()
                                .map(layer -> layer.tissue() + ":" + layer.relativeThickness())
                                .toList(),
                        childrenOf(index).stream()
                                .map(child -> shapes[child])
                                .sorted()
                                .toList())
                .toString();
    }

    private List<Integer> childrenOf(int part) {
        return children.getOrDefault(part, List.of());
    }

    void write(OverviewWriter out) {
        out.section("Body");
        if (!creature.arePartsKnown()) {
            out.note("Some of its parts are defined in raws that are not loaded.");
        } else if (parts.isEmpty() && creature.exists()) {
            out.trouble(new Phrase(
                    "It has no body parts.", creature.meaning().object().head()));
        }
        if (!parts.isEmpty()) {
            out.note(
                    "Each box gives the estimated weight of one such part in an adult, then its layers from the outside in.");
            out.add(new Diagram(boxes(childrenOf(PartTree.NO_PARENT), 1, 1)));
        }
    }

    /** @param parents how many like parts these hang from */
    private List<Box> boxes(List<Integer> siblings, int parents, int level) {
        if (level == Diagram.MOST_LEVELS && !siblings.isEmpty()) {
            return List.of(new Box(Phrase.plain("further parts"), List.of(), false, List.of()));
        }
        Map<Integer, List<Integer>> alike = new LinkedHashMap<>();
        siblings.forEach(part ->
                alike.computeIfAbsent(shapes[part], unused -> new ArrayList<>()).add(part));
        List<Box> boxes = new ArrayList<>();
        for (List<Integer> group : alike.values()) {
            List<BodyPart> same = group.stream().map(parts::get).toList();
            long count =
                    same.stream().mapToLong(part -> part.definition().count()).sum() / parents;
            List<Integer> below =
                    group.stream().flatMap(part -> childrenOf(part).stream()).toList();
            boxes.add(new Box(
                    new Phrase(
                            (count > 1 ? count + " × " : "") + commonName(same),
                            same.get(0).definition().head()),
                    details(same.get(0)),
                    false,
                    boxes(below, group.size(), level + 1)));
        }
        return boxes;
    }

    /** "front leg" for the right and the left front leg. */
    static String commonName(List<BodyPart> parts) {
        if (parts.isEmpty()) {
            return "";
        }
        List<String> words = new ArrayList<>(List.of(parts.get(0).name().split(" ", -1)));
        parts.forEach(part -> words.retainAll(List.of(part.name().split(" ", -1))));
        return words.isEmpty() ? parts.get(0).name() : String.join(" ", words);
    }

    private List<Phrase> details(BodyPart part) {
        List<Phrase> details = new ArrayList<>();
        if (volumes.of(part) > 0) {
            details.add(Phrase.of(Wording.bodyMass(volumes.of(part)), part.sizeSource()));
        }
        List<TissueLayer> layers = part.layers();
        double thickness =
                layers.stream().mapToDouble(TissueLayer::relativeThickness).sum();
        for (int i = layers.size() - 1; i >= 0; i--) {
            TissueLayer layer = layers.get(i);
            String share = layers.size() > 1 && thickness > 0
                    ? " " + RealUnits.number(100.0 * layer.relativeThickness() / thickness) + "%"
                    : "";
            details.add(Phrase.of(Wording.of(layer.tissue()) + share, layer.source()));
        }
        if (layers.isEmpty() && creature.areLayersKnown()) {
            details.add(Phrase.plain("no tissue"));
        }
        return details;
    }
}
