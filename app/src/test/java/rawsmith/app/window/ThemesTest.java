package rawsmith.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ThemesTest {
    /** JavaFX would walk up from every new node of the window to the root, to find whether the rule is meant for it. */
    @Test
    void noRuleIsForEveryNodeBeneathAnother() throws IOException {
        Path resources = Path.of(System.getProperty("rawsmith.root"), "app/src/main/resources/rawsmith/app");
        for (String sheet : Themes.SHEETS) {
            assertThat(Files.readString(resources.resolve(sheet)))
                    .as(sheet)
                    .doesNotContainPattern("[\\w-] +(\\*|:[\\w-]+)(:[\\w-]+)* *(\\{|,\\n)");
        }
    }

    /** The manual has a window of its own. */
    @Test
    void everyFeaturesStyleSheetIsLoadedAtTheStart() throws IOException {
        Path resources = Path.of(System.getProperty("rawsmith.root"), "app/src/main/resources/rawsmith/app");
        try (Stream<Path> files = Files.walk(resources.resolve("features"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".css") && !file.endsWith("manual.css"))
                            .toList())
                    .isNotEmpty()
                    .isSubsetOf(Themes.SHEETS.stream().map(resources::resolve).toList());
        }
    }
}
