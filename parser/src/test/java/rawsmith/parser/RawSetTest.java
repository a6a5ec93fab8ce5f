package rawsmith.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rawsmith.parser.model.Definition;
import rawsmith.parser.model.Value;

class RawSetTest {
    private static final String METALS =
            "inorganic_x\r\n\r\n[OBJECT:INORGANIC]\r\n[INORGANIC:TIN]\r\n\t[IS_METAL][MELTING_POINT:10417]\r\n[INORGANIC:CHALK]\r\n\t[IS_STON]\r\n";

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeAMod() throws IOException {
        file = Files.writeString(
                Files.createDirectories(folder.resolve("mod/objects")).resolve("inorganic_x.txt"), METALS);
    }

    @Test
    void problemsAndObjectsComeFromTheLoadedPaths() throws IOException {
        RawSet raws = RawSet.loadAlone(List.of(file));
        assertThat(raws.problems())
                .filteredOn(problem -> problem.severity() == Diagnostic.Severity.ERROR)
                .singleElement()
                .matches(problem -> problem.code().equals("unknown-token")
                        && problem.line() == 7
                        && "IS_STONE".equals(problem.suggestion()));
        assertThat(raws.problems()).isEqualTo(RawSet.loadAlone(List.of(file)).problems());
        assertThat(raws.objects()).extracting(Definition::id).containsExactly("TIN", "CHALK");
        assertThat(raws.object("INORGANIC", "LEAD")).isEmpty();
    }

    @Test
    void anEditChangesNoFileUntilItIsSaved() throws Exception {
        RawSet edited = RawSet.loadAlone(List.of(file)).set(file, "INORGANIC:TIN", null, "MELTING_POINT", "9");
        assertThat(edited.object("INORGANIC", "TIN")
                        .orElseThrow()
                        .materials()
                        .get(0)
                        .getMeltingPoint())
                .contains(new Value.Int(9));
        assertThat(Files.readString(file)).isEqualTo(METALS);
        edited.save().unset(file, "INORGANIC:TIN", null, "IS_METAL").save();
        assertThat(Files.readString(file))
                .isEqualTo(METALS.replace("10417", "9").replace("[IS_METAL]", ""));
    }

    @Test
    void aSaveDoesNotOverwriteSomeoneElsesChange() throws Exception {
        RawSet edited = RawSet.loadAlone(List.of(file)).add(file, "INORGANIC:TIN", null, "SPHERE", "METALS");
        Files.writeString(file, METALS + "a remark");
        assertThatThrownBy(edited::save).hasMessageContaining("something else has changed it");
        assertThat(Files.readString(file)).endsWith("a remark");
    }

    @Test
    void aRefusalSaysWhy() throws IOException {
        RawSet raws = RawSet.loadAlone(List.of(file));
        assertThatThrownBy(() -> raws.set(file, "INORGANIC:TIN", null, "FLIER"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("not a token of an inorganic");
    }

    @Test
    void aRefusalNamesNoOptionOfTheCommandLine() throws IOException {
        Path moth = Files.writeString(
                file.resolveSibling("creature_x.txt"),
                "creature_x\n[OBJECT:CREATURE][CREATURE:M][PREFSTRING:a][PREFSTRING:b][MATERIAL:A][MAX_EDGE:1][MATERIAL:B][MAX_EDGE:2]");
        RawSet raws = RawSet.loadAlone(List.of(moth));
        for (String token : List.of("PREFSTRING", "MAX_EDGE", "MATERIAL_VALUE")) {
            assertThatThrownBy(() -> raws.set(moth, "CREATURE:M", null, token, "3"))
                    .isInstanceOf(RefusedException.class)
                    .hasMessageNotContaining("--");
        }
    }

    @Test
    void theExampleInTheManualCompilesAndRunsOnAModThatPatchesTheGame() throws Exception {
        Path vanilla = folder.resolve("Games/Dwarf Fortress/data/vanilla");
        for (String module : List.of("vanilla_creatures", "vanilla_bodies", "vanilla_materials")) {
            Files.createDirectories(vanilla.resolve(module + "/objects"));
            Files.writeString(vanilla.resolve(module + "/info.txt"), "[ID:" + module + "][NUMERIC_VERSION:5315]");
        }
        Files.writeString(
                vanilla.resolve("vanilla_materials/objects/inorganic_metal.txt"),
                "inorganic_metal\n[OBJECT:INORGANIC][INORGANIC:LEAD][IS_METAL]");
        Files.writeString(
                file.resolveSibling("inorganic_y.txt"),
                "inorganic_y\n[OBJECT:INORGANIC][SELECT_INORGANIC:LEAD][MATERIAL_VALUE:9]");
        String page = Files.readString(Path.of(System.getProperty("rawsmith.root"), "docs/manual/library.md"));
        int start = page.indexOf("```java") + "```java".length();
        Path source =
                Files.writeString(folder.resolve("ArmMetals.java"), page.substring(start, page.indexOf("```", start)));
        Path parser = Path.of(
                RawSet.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", parser.toString(), source.toString()))
                .isZero();

        String home = System.setProperty("user.home", folder.toString());
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("ArmMetals").getMethod("main", String[].class).invoke(null, (Object)
                    new String[] {folder.resolve("mod").toString()});
        } finally {
            System.setProperty("user.home", home);
        }
        assertThat(Files.readString(file)).isEqualTo(METALS.replace("10417]\r\n", "10417]\r\n\t[ITEMS_WEAPON]\r\n"));
    }
}
