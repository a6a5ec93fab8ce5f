package rawsmith.parser.editing.overview;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.overview.content.Overview;
import rawsmith.parser.editing.overview.content.OverviewPart;
import rawsmith.parser.editing.overview.content.OverviewPart.Box;
import rawsmith.parser.editing.overview.content.OverviewPart.Diagram;
import rawsmith.parser.editing.overview.content.OverviewPart.Statement;
import rawsmith.parser.editing.overview.content.OverviewPart.Table;
import rawsmith.parser.editing.overview.content.Phrase;

/** The overview of one object of a trial mod, which is loaded on a very small game. */
record Explained(Overview overview) {
    /** The game, with an empty mod to add to. */
    static Raws onTheGame() {
        return Raws.mod()
                .nextMod("game")
                .with(
                        "MATERIAL_TEMPLATE",
                        """
                        [MATERIAL_TEMPLATE:METAL][IS_METAL][ITEMS_WEAPON][ITEMS_ARMOR][MELTING_POINT:12768]
                        [MATERIAL_TEMPLATE:FLESH][STATE_NAME_ADJ:ALL_SOLID:flesh][SOLID_DENSITY:1000][IGNITE_POINT:10508]
                        [MATERIAL_TEMPLATE:BREW][STATE_NAME_ADJ:LIQUID:brew][MELTING_POINT:9850]
                        [SYNDROME][SYN_NAME:tipsiness][SYN_INGESTED][CE_DIZZINESS:SEV:5:PROB:100:START:600:PEAK:1200:END:3600]
                        """)
                .with(
                        "INORGANIC",
                        """
                        [INORGANIC:IRON][USE_MATERIAL_TEMPLATE:METAL][STATE_NAME_ADJ:ALL_SOLID:iron]
                        [SOLID_DENSITY:7850][SHEAR_YIELD:155000][SHEAR_FRACTURE:310000]
                        [INORGANIC:STARMETAL][USE_MATERIAL_TEMPLATE:METAL][STATE_NAME_ADJ:ALL_SOLID:starmetal][DEEP_SPECIAL]
                        [SOLID_DENSITY:200][SHEAR_YIELD:5000000][SHEAR_FRACTURE:5000000]
                        [INORGANIC:RUSTROCK][STATE_NAME_ADJ:ALL_SOLID:rustrock][IS_STONE][SEDIMENTARY][METAL_ORE:IRON:100]
                        [INORGANIC:CHALK][STATE_NAME_ADJ:ALL_SOLID:chalk][IS_STONE][SEDIMENTARY][REACTION_CLASS:FLUX]
                        """)
                .with(
                        "BODY",
                        """
                        [BODY:BIPED]
                        [BP:UB:trunk:STP][UPPERBODY][CATEGORY:TRUNK][DEFAULT_RELSIZE:600]
                        [BP:RA:right arm:STP][CON:UB][GRASP][CATEGORY:ARM][DEFAULT_RELSIZE:200]
                        [BP:LA:left arm:STP][CON:UB][GRASP][CATEGORY:ARM][DEFAULT_RELSIZE:200]
                        [BODY:LUMP][BP:UB:lump:STP][UPPERBODY][DEFAULT_RELSIZE:1]
                        """)
                .with(
                        "CREATURE_VARIATION",
                        """
                        [CREATURE_VARIATION:GAITS]
                        [CV_NEW_TAG:GAIT:WALK:Sprint:!ARG1:10:3:!ARG2:50][CV_NEW_TAG:GAIT:WALK:Walk:!ARG2:NO_BUILD_UP:0]
                        """)
                .with(
                        "CREATURE",
                        """
                        [CREATURE:GNOME][NAME:gnome:gnomes:gnomish][BODY:BIPED][BODY_SIZE:0:0:1000][BODY_SIZE:10:0:45000]
                        [CREATURE:GIANT][NAME:giant:giants:giant][BODY:BIPED][BODY_SIZE:0:0:9000000]
                        [CREATURE:OOZE][NAME:ooze:oozes:ooze][BODY:LUMP][BODY_SIZE:0:0:70000]
                        """)
                .with(
                        "ITEM",
                        """
                        [ITEM_WEAPON:CLUB][NAME:club:clubs][SIZE:800][SKILL:MACE][ATTACK:BLUNT:20:200:bash:bashes:NO_SUB:2000]
                        [ITEM_HELM:CAP][NAME:cap:caps][COVERAGE:50][LAYER:OVER][LAYER_SIZE:10][LAYER_PERMIT:15]
                        """)
                .with(
                        "ENTITY",
                        """
                        [ENTITY:HILL][CREATURE:GNOME][SITE_CONTROLLABLE][START_BIOME:MOUNTAIN]
                        [ENTITY:PEAK][CREATURE:GIANT][CREATURE:OOZE]
                        """)
                .nextMod("mine");
    }

    static Explained of(Raws raws, String kind, String id) {
        Analysis analysis = Analysis.of(raws.workspace(), List.of());
        return new Explained(
                Overviews.of(analysis, OverviewSubject.of(analysis.catalog().find(kind, id))));
    }

    <T extends OverviewPart> List<T> parts(Class<T> type) {
        return overview.sections().stream()
                .flatMap(section -> section.parts().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** Each statement as "label: phrases". */
    List<String> facts() {
        return parts(Statement.class).stream()
                .map(each -> (each.label().isEmpty() ? "" : each.label() + ": ") + Phrase.joined(each.phrases()))
                .toList();
    }

    List<String> troubles() {
        return parts(Statement.class).stream()
                .filter(each -> each.tone() == OverviewPart.Tone.TROUBLE)
                .map(each -> Phrase.joined(each.phrases()))
                .toList();
    }

    Statement fact(String label) {
        return parts(Statement.class).stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    List<String> rows() {
        return parts(Table.class).stream()
                .flatMap(table -> table.rows().stream())
                .map(row -> row.cells().stream().map(Phrase::text).collect(Collectors.joining("|")))
                .toList();
    }

    /** The diagram as an outline, with a dash for each level and a mark on each dead end. */
    List<String> boxes() {
        return parts(Diagram.class).stream()
                .flatMap(diagram -> outline(diagram.roots(), ""))
                .toList();
    }

    private static Stream<String> outline(List<Box> boxes, String indent) {
        return boxes.stream()
                .flatMap(box -> Stream.concat(
                        Stream.of(indent
                                + (box.deadEnd() ? "!" : "")
                                + box.name().text()
                                + (box.details().isEmpty() ? "" : ": " + Phrase.joined(box.details()))),
                        outline(box.children(), indent + "-")));
    }
}
