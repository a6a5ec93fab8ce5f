package rawsmith.app.base.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PathKeysTest {
    private static final Path TYPED = Path.of("mods/moss");
    private static final Path CHOSEN = Path.of("Mods/Moss");

    @Test
    void letterCaseCountsJustWhereItTellsPathsApart() {
        assertThat(PathKeys.of(TYPED, true)).isEqualTo(PathKeys.of(CHOSEN, true));
        assertThat(PathKeys.of(TYPED, false)).isNotEqualTo(PathKeys.of(CHOSEN, false));
        assertThat(PathKeys.of(TYPED).equals(PathKeys.of(CHOSEN))).isEqualTo(TYPED.equals(CHOSEN));
    }
}
