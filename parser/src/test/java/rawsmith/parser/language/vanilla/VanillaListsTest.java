package rawsmith.parser.language.vanilla;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.parser.Corpus;
import rawsmith.parser.GeneratedRaws;

/** Writes and checks the bundled tables. -Drawsmith.install=DIR adds an install to the newest list of IDs. */
class VanillaListsTest {
    private static final String FOLDER = "parser/src/main/resources/rawsmith/parser/language/vanilla/";

    @ParameterizedTest
    @CsvSource({"0.47, 0.47.05", "50, 50.09 52.03"})
    void anOlderListHoldsTheIdsOfItsReleases(String list, String releases) throws IOException {
        GeneratedRaws.keepCurrent(FOLDER + "ids-" + list + ".tsv", VanillaListWriter.ids(releases(releases)));
    }

    @Test
    void theNewestListHoldsTheIdsOfItsReleases() throws IOException {
        // The copy of 53.15 has no graphics, so tile pages and palettes come from 52.03.
        List<Path> installs = releases("52.03 53.15");
        String install = System.getProperty("rawsmith.install");
        if (install != null) {
            installs.add(Path.of(install));
        }
        GeneratedRaws.keepCurrent(FOLDER + "ids-53.tsv", VanillaListWriter.ids(installs));
    }

    @Test
    void theFrequenciesAreThoseOfVanilla() throws IOException {
        GeneratedRaws.keepCurrent(FOLDER + "frequency.tsv", VanillaListWriter.frequency(Corpus.path("vanilla-52.03")));
    }

    private static List<Path> releases(String numbers) {
        List<Path> folders = new ArrayList<>();
        for (String number : numbers.split(" ", -1)) {
            folders.add(Corpus.path("vanilla-" + number));
        }
        return folders;
    }
}
