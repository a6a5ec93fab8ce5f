package rawsmith.parser.objects.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Raws;

class WorldTest {
    private static World world(Raws raws) {
        return new World(raws.analysis().meanings());
    }

    private static Occurrence occurrence(Raws raws, String kind, String id) {
        World world = world(raws);
        return world.occurrenceOf(world.meanings().find(kind, id));
    }

    private static List<String> texts(List<Fact> facts) {
        return facts.stream().map(Fact::text).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "ALL_MAIN,36",
        "ANY_LAND,27",
        "NOT_FREEZING,24",
        "ANY_TEMPERATE,9",
        "ANY_TROPICAL,11",
        "ANY_FOREST,5",
        "ANY_TEMPERATE_BROADLEAF,8",
        "ANY_TROPICAL_BROADLEAF,10",
        "ANY_WETLAND,9",
        "ANY_TROPICAL_SWAMP,3",
        "ANY_TEMPERATE_LAKE,3",
        "ANY_POOL,6",
        "ANY_OCEAN,3",
        "MOUNTAINS,1",
        "TAIGA,1",
        "TUNDRA,1",
        "MOSS,0"
    })
    void aGroupHoldsItsBiomes(String word, int count) {
        assertThat(Biomes.in(word)).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        [LARGE_ROAMING]                                             | no BIOME
        [BIOME:TUNDRA]                                              | nothing puts it there
        [LARGE_ROAMING][BIOME:ANY_POOL]                             | pools
        [VERMIN_SOIL][BIOME:TUNDRA][FREQUENCY:0]                    | FREQUENCY of 0
        [LARGE_ROAMING][BIOME:TUNDRA][UNDERGROUND_DEPTH:1:2]        | leaves out the surface
        [LARGE_ROAMING][BIOME:SUBTERRANEAN_CHASM]                   | keeps it on the surface
        [MEGABEAST][BIOME:SUBTERRANEAN_CHASM][UNDERGROUND_DEPTH:1]  | not placed underground
        [LARGE_ROAMING][BIOME:TUNDRA][DOES_NOT_EXIST]               | DOES_NOT_EXIST
        """)
    void aCreatureThatIsNowhereSaysWhy(String tokens, String reason) {
        Occurrence moss = occurrence(Raws.mod().with("CREATURE", "[CREATURE:MOSS]" + tokens), "CREATURE", "MOSS");
        assertThat(moss.ways()).isEmpty();
        assertThat(texts(moss.obstacles())).singleElement().asString().contains(reason);
    }

    @Test
    void otherObjectsBringACreatureIn() {
        Raws raws = Raws.mod()
                .with("CREATURE", "[CREATURE:MOSS][LARGE_ROAMING][BIOME:FOREST_TEMPERATE_CONIFER]")
                .with("ENTITY", "[ENTITY:FOLK][CREATURE:MOSS]")
                .with("INTERACTION", "[INTERACTION:CALL][I_EFFECT:SUMMON_UNIT][CREATURE:MOSS:ANY]");
        assertThat(texts(occurrence(raws, "CREATURE", "MOSS").ways()))
                .containsExactlyInAnyOrder(
                        "It roams wild in temperate conifer forest.",
                        "It founds civilizations of FOLK.",
                        "The interaction CALL summons it.");
    }

    @Test
    void aPlantThatIsNeverWildCanStillBeFarmed() {
        Raws raws = Raws.mod()
                .with(
                        "PLANT",
                        "[PLANT:A][BIOME:TUNDRA][FREQUENCY:0][SEED:a:b:0:0:1:NONE] [PLANT:B][BIOME:TUNDRA][FREQUENCY:0]");
        assertThat(texts(occurrence(raws, "PLANT", "A").ways()))
                .containsExactly("It is never wild, but can be farmed in tundra.");
        assertThat(occurrence(raws, "PLANT", "B").isNowhere()).isTrue();
    }

    @Test
    void aReagentKnowsItsMaterialsItsMakersAndItsDeadEnds() {
        World world = world(
                Raws.mod()
                        .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:LIME][REACTION_CLASS:FLUX]")
                        .with(
                                "INORGANIC",
                                "[INORGANIC:CHALK][USE_MATERIAL_TEMPLATE:LIME][SEDIMENTARY][INORGANIC:STEEL][INORGANIC:LOST]")
                        .with(
                                "REACTION",
                                """
                    [REACTION:SMELT][PRODUCT:100:1:BAR:NONE:METAL:STEEL]
                    [REACTION:USE]
                    [REAGENT:a:1:BOULDER:NONE:NONE:NONE][REACTION_CLASS:FLUX]
                    [REAGENT:b:150:BAR:NONE:INORGANIC:STEEL]
                    [REAGENT:c:150:BAR:NONE:INORGANIC:LOST]
                    [REAGENT:d:1:BOULDER:NONE:NONE:NONE][REACTION_CLASS:FLUX][ANY_BONE_MATERIAL]
                    """));
        List<Supply> supplies = Reagent.allOf(world.meanings().find("REACTION", "USE")).stream()
                .map(world::supplyOf)
                .toList();
        assertThat(supplies.get(0).materials().map(found -> found.name().label()))
                .containsExactly("CHALK");
        assertThat(supplies.get(1).reactions())
                .extracting(use -> use.object().object().id())
                .containsExactly("SMELT");
        assertThat(supplies)
                .extracting(supply ->
                        supply.deadEnd() == null ? "" : supply.deadEnd().text())
                .containsExactly(
                        "",
                        "",
                        "LOST is found nowhere, and nothing makes or yields LOST.",
                        "No material has REACTION_CLASS:FLUX together with BONE.");
    }

    @Test
    void aPermitIsOfUseOnlyWithTheWorkshop() {
        World world = world(
                Raws.mod()
                        .with("REACTION", "[REACTION:GRIND][BUILDING:MILL:NONE]")
                        .with(
                                "ENTITY",
                                """
                    [ENTITY:A][SITE_CONTROLLABLE][PERMITTED_REACTION:GRIND]
                    [ENTITY:B][PERMITTED_REACTION:GRIND][PERMITTED_BUILDING:MILL]
                    [ENTITY:C]
                    """));
        assertThat(world.permissionsOf(world.meanings().find("REACTION", "GRIND"))
                        .entities())
                .extracting(
                        permit -> permit.entity().object().id(),
                        Permissions.Permit::playable,
                        Permissions.Permit::hasWorkshop)
                .containsExactly(tuple("A", true, false), tuple("B", false, true));
    }
}
