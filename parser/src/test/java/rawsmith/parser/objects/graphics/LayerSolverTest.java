package rawsmith.parser.objects.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.graphics.solver.LayerSolution;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;

class LayerSolverTest {
    private static final String BEARD = "[CONDITION_TISSUE_LAYER:BY_CATEGORY:HEAD:BEARD]";
    private static final String HAIR = "[CONDITION_TISSUE_LAYER:BY_CATEGORY:HEAD:HAIR]";
    private static final Item CAP = new Item("HEAD", "HELM", "CAP");

    private static PreparedSprite group(String layers) {
        return ArtFixture.usualElf(ArtFixture.layered("[LAYER_GROUP]" + layers));
    }

    private static LayerSolution solveLast(String layers, Individual described, Map<Trait, List<String>> limits) {
        PreparedSprite prepared = group(layers);
        Layer last = prepared.layers().get(prepared.layers().size() - 1);
        LayerSolution solution = prepared.solve(last, described, limits);
        if (solution instanceof LayerSolution.Shown shown) {
            assertThat(ArtFixture.drawn(prepared, prepared.complete(shown.described())))
                    .containsExactly(last.name());
        }
        return solution;
    }

    private static Individual shown(String layers, Individual described) {
        return ((LayerSolution.Shown) solveLast(layers, described, Map.of())).described();
    }

    private static String blocked(String layers, Map<Trait, List<String>> limits) {
        return ((LayerSolution.Blocked) solveLast(layers, Individual.PLAIN, limits)).reason();
    }

    @Test
    void aDescriptionThatShowsTheLayerIsLeftAlone() {
        Individual described = Individual.PLAIN.with(Trait.GHOST, Trait.YES).with(CAP, true);
        assertThat(shown("[LAYER:A:ART:0:0][CONDITION_CHILD][LAYER:B:ART:0:0]", described))
                .isEqualTo(described);
    }

    @Test
    void oneChangeThatFailsTwoLayersBeatsTwoChanges() {
        String layers =
                """
                [LAYER:A:ART:0:0][CONDITION_CASTE:FEMALE][CONDITION_NOT_CHILD]
                [LAYER:B:ART:0:0][CONDITION_RANDOM_PART_INDEX:X:1:2][CONDITION_NOT_CHILD]
                [LAYER:C:ART:0:0]""";
        assertThat(shown(layers, Individual.PLAIN)).isEqualTo(Individual.PLAIN.with(Trait.AGE, Trait.CHILD));
    }

    @Test
    void aBeardCallsForTheCasteThatHasOne() {
        assertThat(shown("[LAYER:A:ART:0:0]" + BEARD, Individual.PLAIN))
                .isEqualTo(Individual.PLAIN.with(Trait.CASTE, "MALE"));
        assertThat(blocked("[LAYER:A:ART:0:0]" + BEARD, Map.of(Trait.CASTE, List.of("FEMALE"))))
                .isEqualTo(BEARD + " does not hold when the caste is FEMALE");
    }

    @Test
    void itemsArePutOnTakenOffAndChanged() {
        String worn = "[CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:CAP]";
        String off = "[SHUT_OFF_IF_ITEM_PRESENT:BY_CATEGORY:HEAD:HELM:CAP]";
        assertThat(shown("[LAYER:A:ART:0:0]" + off + "[LAYER:B:ART:0:0]", Individual.PLAIN)
                        .items())
                .containsExactly(CAP);
        assertThat(shown("[LAYER:A:ART:0:0]" + off, Individual.PLAIN.with(CAP, true)))
                .isEqualTo(Individual.PLAIN);
        assertThat(shown("[LAYER:A:ART:0:0]" + worn + "[ITEM_QUALITY:0][LAYER:B:ART:0:0]" + worn, Individual.PLAIN))
                .isEqualTo(Individual.PLAIN
                        .with(CAP, true)
                        .with(Trait.of(Trait.Kind.ITEM_QUALITY).about(CAP), "1"));
    }

    @Test
    void whatIsInTheWayIsNamed() {
        assertThat(blocked(
                        "[LAYER:A:ART:0:0][CONDITION_CHILD][LAYER:B:ART:0:0][CONDITION_GHOST]"
                                + "[LAYER:C:ART:0:0][CONDITION_NOT_CHILD][LAYER:D:ART:0:0]",
                        Map.of()))
                .isEqualTo("A and C come first in its group, and one of them always wins");
        assertThat(blocked("[LAYER:A:ART:0:0][CONDITION_CHILD][CONDITION_GHOST][CONDITION_NOT_CHILD]", Map.of()))
                .isEqualTo("[CONDITION_CHILD] and [CONDITION_NOT_CHILD] cannot hold together");
        assertThat(blocked("[LAYER:A:ART:0:0][CONDITION_CASTE:QUEEN]", Map.of()))
                .isEqualTo("[CONDITION_CASTE:QUEEN] holds for nobody, as the castes are FEMALE and MALE");
        assertThat(blocked("[LAYER:A:ART:0:0][CONDITION_RANDOM_PART_INDEX:X:3:2]", Map.of()))
                .endsWith("holds for nobody");
    }

    @Test
    void theCaretOnASwapShowsItsSprite() {
        PreparedSprite prepared = group("[LAYER:A:ART:0:0]" + HAIR + "[TISSUE_SWAP:IF_MIN_CURLY:150:ART:1:0]");
        Layer layer = prepared.layers().get(0);
        SpriteRef curly = layer.swaps().get(0).sprite();
        LayerSolution.Shown shown = (LayerSolution.Shown) prepared.solveAt(layer, curly.token(), Individual.PLAIN);
        assertThat(layer.spriteFor(shown.described())).isEqualTo(curly);
    }

    @Test
    void agreesWithTryingEveryoneOnRandomGroups() {
        List<String> conditions = List.of(
                "[CONDITION_CHILD]",
                "[CONDITION_NOT_CHILD]",
                "[CONDITION_GHOST]",
                "[CONDITION_CASTE:MALE]",
                "[CONDITION_CASTE:FEMALE]",
                "[CONDITION_RANDOM_PART_INDEX:X:1:2]",
                "[CONDITION_RANDOM_PART_INDEX:X:2:2]",
                "[CONDITION_PROFESSION_CATEGORY:MINER]",
                "[CONDITION_PROFESSION_CATEGORY:CHILD:STANDARD]",
                BEARD,
                HAIR + "[TISSUE_MIN_LENGTH:50]",
                HAIR + "[TISSUE_MAX_LENGTH:120]",
                "[CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:CAP:HOOD]",
                "[CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:ANY]",
                "[CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:CAP][CONDITION_NOT_DYED]",
                "[SHUT_OFF_IF_ITEM_PRESENT:BY_CATEGORY:HEAD:HELM:CAP]",
                "[SHUT_OFF_IF_ITEM_PRESENT:BY_CATEGORY:HEAD:HELM:ANY]");
        Random random = new Random(7);
        int unreachable = 0;
        for (int round = 0; round < 60; round++) {
            StringBuilder text = new StringBuilder();
            for (int layer = 0; layer < 7; layer++) {
                text.append("[LAYER:L").append(layer).append(":ART:0:0]");
                random.ints(1 + random.nextInt(3), 0, conditions.size())
                        .forEach(index -> text.append(conditions.get(index)));
            }
            PreparedSprite prepared = group(text.toString());
            for (Layer layer : prepared.layers()) {
                LayerGroup group = prepared.groups().get(0);
                if (prepared.solve(layer, Individual.PLAIN, Map.of()) instanceof LayerSolution.Shown shown) {
                    assertThat(ArtFixture.drawn(prepared, prepared.complete(shown.described())))
                            .as("%s", text)
                            .containsExactly(layer.name());
                } else {
                    unreachable++;
                    assertThat(Everyone.whoShows(
                                    prepared,
                                    group,
                                    layer,
                                    group.layers().subList(0, group.layers().indexOf(layer))))
                            .as("%s of %s", layer.name(), text)
                            .isEmpty();
                }
            }
        }
        assertThat(unreachable).isBetween(40, 300);
    }

    @Test
    void aStylingOrADyeThatNoLayerNamesGetsPastALayerThatWantsNone() {
        String cap = "[CONDITION_ITEM_WORN:BY_CATEGORY:HEAD:HELM:CAP]";
        for (String layers : List.of(
                "[LAYER:A:ART:0:0]" + HAIR + "[TISSUE_NOT_SHAPED][LAYER:B:ART:0:0]" + HAIR,
                "[LAYER:A:ART:0:0]" + cap + "[CONDITION_NOT_DYED][LAYER:B:ART:0:0]" + cap)) {
            assertThat(solveLast(layers, Individual.PLAIN, Map.of())).isInstanceOf(LayerSolution.Shown.class);
        }
    }
}
