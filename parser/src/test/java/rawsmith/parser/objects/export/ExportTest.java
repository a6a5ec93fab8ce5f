package rawsmith.parser.objects.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.parser.Raws;
import rawsmith.parser.model.Definition;
import rawsmith.parser.model.Entry;
import rawsmith.parser.model.Material;
import rawsmith.parser.model.MaterialTemplate;
import rawsmith.parser.model.ModInfo;
import rawsmith.parser.model.Model;
import rawsmith.parser.model.Source;
import rawsmith.parser.model.Tissue;
import rawsmith.parser.model.Value;

class ExportTest {
    private static final Path FIRST_FORMAT =
            Path.of(System.getProperty("rawsmith.root"), "parser/src/test/resources/exports/format-1.json");

    private final List<AssembledObject> objects = new Definitions(Raws.mod()
                    .with(
                            "MATERIAL_TEMPLATE",
                            "[MATERIAL_TEMPLATE:T][MAX_EDGE:10][IGNITE_POINT:NONE][STATE_NAME:ALL:5][BONE]")
                    .with("BODY_DETAIL_PLAN", "[BODY_DETAIL_PLAN:P][ADD_MATERIAL:BONE:T][ADD_MATERIAL:HORN:T]")
                    .with(
                            "INORGANIC",
                            "[INORGANIC:GONE][INORGANIC:TIN][WOOD][USE_MATERIAL_TEMPLATE:T]\n [MAX_EDGE:20][LAVA][CUT_INORGANIC:GONE]")
                    .with(
                            "CREATURE",
                            """
                            [CREATURE:ELK][NAME:élk:7:elk][CREATURE_TILE:69]
                            [BODY_DETAIL_PLAN:P][REMOVE_MATERIAL:HORN][USE_MATERIAL:ANTLER:BONE][MAX_EDGE:30]
                            [CASTE:STAG][TISSUE:VELVET][VASCULAR:2][MAXAGE:8:9]
                            [SELECT_MATERIAL:ALL][ROTS][SELECT_MATERIAL:BONE][PLUS_MATERIAL:ANTLER][HORN]
                            [SELECT_CASTE:ALL][PET]""")
                    .file("info.txt", "[ID:trial][NUMERIC_VERSION:3]")
                    .analysis()
                    .meanings())
            .reported();

    @TempDir
    Path folder;

    private Definition object(String id) {
        return objects.stream()
                .filter(object -> object.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private Path written() throws IOException {
        Path file = folder.resolve("out.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            ExportWriter.write(objects, "53", out);
        }
        return file;
    }

    @Test
    void objectsAndTheirModelsReadBackEqual() throws IOException {
        assertThat(objects).extracting(Definition::id).containsExactlyInAnyOrder("T", "P", "TIN", "ELK", "trial");
        assertThat(ExportReader.read(written())).isEqualTo(objects);
    }

    @Test
    void numbersAreNumbersOnlyWhereTheTokenTakesThem() throws IOException {
        assertThat(Files.readString(written()))
                .startsWith("{\"version\":1,")
                .contains(
                        "[\"élk\",\"7\",\"elk\"]",
                        "\"arguments\":[8,9]",
                        "\"arguments\":[69]",
                        "\"STATE_NAME\":[[\"ALL\",\"5\"]]",
                        "\"IGNITE_POINT\":\"NONE\"",
                        "\"BONE\":true");
    }

    @Test
    void eachTokenSaysWhereItIsWritten() {
        Source source = object("TIN").entries().get(2).source();
        assertThat(source).isEqualTo(new Source(object("TIN").source().file(), 5, 2));
    }

    @Test
    void anInorganicHasItsTemplateUnderWhatFollowsIt() {
        Model tin = object("TIN").model();
        assertThat(tin.values()).containsEntry("MAX_EDGE", new Value.Int(20)).containsKeys("BONE", "LAVA");
        assertThat(object("TIN").materials())
                .singleElement()
                .matches(material -> material.isBone() && !material.isWood());
    }

    @Test
    void localMaterialsFollowPlansCopiesRemovalsAndSelections() {
        List<Material> materials = object("ELK").materials();
        assertThat(materials).extracting(Material::getId).containsExactly("BONE", "ANTLER");
        assertThat(materials)
                .extracting(material -> material.getMaxEdge().orElseThrow())
                .containsExactly(10, 30);
        assertThat(materials).allMatch(material -> material.isRots() && material.isHorn() && material.isBone());
        assertThat(object("ELK").tissues())
                .extracting(Tissue::values)
                .containsExactly(Map.of("TISSUE", new Value.Text("VELVET"), "VASCULAR", new Value.Int(2)));
    }

    @Test
    void aCasteKeepsItsTokensAcrossATissueAndAllCastesAreTheCreature() {
        Definition elk = object("ELK");
        Entry stag = elk.entries().stream()
                .filter(entry -> entry.name().equals("CASTE"))
                .findFirst()
                .orElseThrow();
        assertThat(elk.model(stag).orElseThrow().values()).containsOnlyKeys("MAXAGE");
        assertThat(elk.model().values()).containsKey("PET").doesNotContainKey("MAXAGE");
    }

    @Test
    void declaredModelsAreUsedWhereTheyExist() {
        assertThat(object("trial").model())
                .isInstanceOf(ModInfo.class)
                .extracting(Model::values)
                .isEqualTo(Map.of("ID", new Value.Text("trial"), "NUMERIC_VERSION", new Value.Int(3)));
        assertThat(object("T").model()).isInstanceOf(MaterialTemplate.class);
    }

    @Test
    void keysMayComeInAnyOrderAndUnknownOnesArePassedOver() throws IOException {
        Path file = Files.writeString(
                folder.resolve("sorted.json"),
                """
                {"objects":[{"id":"A","kind":"PLANT","new":[{}],"source":{"column":1,"file":0,"line":2}}],"files":["a"],"version":1}""");
        assertThat(ExportReader.read(file))
                .singleElement()
                .extracting(Definition::source)
                .isEqualTo(new Source(Path.of("a"), 2, 1));
    }

    @Test
    void anotherFormatOrADamagedFileIsNamedAsSuch() throws IOException {
        String json = Files.readString(written());
        Map.of(
                        json.replace("\"version\":1", "\"version\":2"),
                        "has format 2",
                        json.substring(0, json.length() / 2),
                        "is not a Rawsmith export",
                        json.replace("\"line\":4", "\"line\":true"),
                        "expected a whole number",
                        "[]",
                        "expected an object")
                .forEach((text, reason) -> assertThatThrownBy(
                                () -> ExportReader.read(Files.writeString(folder.resolve("bad.json"), text)))
                        .isInstanceOf(IOException.class)
                        .hasMessageContaining(reason));
    }

    @Test
    void anInorganicLosesWhatItsTemplateReplaces() {
        Definition tin = only("INORGANIC", "[WOOD][MAX_EDGE:1][REACTION_CLASS:A][LAVA][USE_MATERIAL_TEMPLATE:T]");
        assertThat(tin.model().values()).containsOnlyKeys("LAVA", "USE_MATERIAL_TEMPLATE", "BONE");
    }

    @Test
    void bothSpellingsOfAMaterialTokenAreOneFieldInEveryModel() {
        String tokens = "[SHEAR_STRAIN_AT_YIELD:1][SHEAR_ELASTICITY:2]";
        Definition plant = only("PLANT", "[MATERIAL:M]" + tokens);
        assertThat(List.of(
                        only("INORGANIC", tokens).model(),
                        plant.model(plant.entries().get(0)).orElseThrow()))
                .extracting(Model::values)
                .containsOnly(Map.of("SHEAR_STRAIN_AT_YIELD", new Value.Int(2)));
    }

    @Test
    void anObjectWhosePartsPassTheLimitIsRefusedByName() {
        String copies = IntStream.range(0, 1500)
                .mapToObj(i -> "[USE_MATERIAL:M" + i + ":M]")
                .collect(Collectors.joining("\n"));
        List<AssembledObject> huge = defined("CREATURE", "[MATERIAL:M]" + "[ROTS]\n".repeat(1500) + copies);
        assertThatThrownBy(() -> ExportWriter.write(huge, "53", OutputStream.nullOutputStream()))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("CREATURE:X", "2,000,000");
        assertThatThrownBy(huge.get(0)::materials).hasMessageContainingAll("CREATURE:X", "2,000,000");
        assertThatThrownBy(huge.get(0)::tissues).isInstanceOf(IllegalStateException.class);
        assertThat(huge.get(0).entries()).hasSize(1501);
    }

    @Test
    void anExportOfTheFirstFormatStillOpens() throws IOException {
        List<Definition> read = ExportReader.read(FIRST_FORMAT);
        assertThat(read.get(0).materials().get(0).values())
                .hasSize(7)
                .containsAllEntriesOf(read.get(0).model().values());
        assertThat(read.get(1).tissues().get(0).getVascular()).contains(2);
        assertThat(read.get(1).entries().get(0).entries().get(0).source())
                .isEqualTo(new Source(Path.of("creature_x.txt"), 6, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"x\"", "1.5", "99999999999", "null", "{\"a\":[1]}", "[[[1]]]", "[true]", "[null]"})
    void aStoredValueThatNoLongerFitsItsFieldIsPassedOver(String stored) throws IOException {
        String json = Files.readString(FIRST_FORMAT)
                .replace("\"VASCULAR\":2", "\"VASCULAR\":" + stored + ",\"SCARS\":true")
                .replace("[[\"ALL\",\"tin\"]]", stored);
        List<Definition> read = ExportReader.read(Files.writeString(folder.resolve("old.json"), json));
        assertThat(read.get(0).materials().get(0).values()).hasSize(6).doesNotContainKey("STATE_NAME");
        assertThat(read.get(1).tissues().get(0).values()).containsOnlyKeys("TISSUE", "SCARS");
    }

    private static Definition only(String kind, String tokens) {
        return defined(kind, tokens).get(0);
    }

    private static List<AssembledObject> defined(String kind, String tokens) {
        return new Definitions(Raws.mod()
                        .nextMod("game")
                        .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:T][BONE]")
                        .nextMod("mine")
                        .with(kind, "[" + kind + ":X]" + tokens)
                        .analysis()
                        .meanings())
                .reported();
    }
}
