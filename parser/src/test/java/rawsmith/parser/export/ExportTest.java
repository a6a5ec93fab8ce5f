package rawsmith.parser.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
    private final List<Definition> objects = new Definitions(Raws.mod()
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
                .containsExactly(new Tissue().setId("VELVET").setVascular(2));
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
                .isEqualTo(new ModInfo().setId("trial").setNumericVersion(3));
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
                        json.replace("\"BONE\":true", "\"BONE\":1"),
                        "\"BONE\" has the wrong type",
                        "[]",
                        "expected an object")
                .forEach((text, reason) -> assertThatThrownBy(
                                () -> ExportReader.read(Files.writeString(folder.resolve("bad.json"), text)))
                        .isInstanceOf(IOException.class)
                        .hasMessageContaining(reason));
    }
}
