package rawsmith.parser.checks.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import rawsmith.parser.source.text.TextFile;

class UnreadableFileCheckTest {
    @Test
    void theCauseIsReportedInTheFilesPlace() {
        assertThat(new StoredFile("objects/creature_a.txt", TextFile.unreadable("permission is denied")).problems())
                .singleElement()
                .asString()
                .startsWith("error unreadable-file")
                .contains("permission is denied");
    }
}
