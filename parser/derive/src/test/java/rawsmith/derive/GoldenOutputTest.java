package rawsmith.derive;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** To accept a change in the output, run with the environment variable RAWSMITH_UPDATE set, and read the diff. */
class GoldenOutputTest {
    @ParameterizedTest
    @CsvSource({"LanternFields, Lantern", "PetFields, Pet", "PetFields, Cat"})
    void writesTheCommittedCodeAndThatCompilesWithoutWarnings(String sample, String model) throws IOException {
        Compilation compilation = Samples.compile(Samples.sample(sample));
        assertThat(compilation.diagnostics()).isEmpty();

        String written = compilation
                .generatedSourceFile("sample." + model)
                .orElseThrow()
                .getCharContent(false)
                .toString();
        Path golden = Samples.RESOURCES.resolve("golden/" + model + ".java.txt");
        if (System.getenv("RAWSMITH_UPDATE") != null) Files.writeString(golden, written);
        assertThat(written).isEqualToNormalizingNewlines(Files.readString(golden));
    }
}
