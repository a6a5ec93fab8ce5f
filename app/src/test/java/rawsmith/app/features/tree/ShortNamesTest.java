package rawsmith.app.features.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ShortNamesTest {
    private static final String NAME = "graphics_creatures_portrait_goblin.txt";

    private static String fitted(String neighbour, int room) {
        return ShortNames.fitted(
                NAME, ShortNames.sharedLength(NAME, neighbour), List.of(neighbour), shown -> shown.length() <= room);
    }

    @Test
    void theSharedWordsGiveWayOneByOne() {
        String neighbour = "graphics_creatures_portrait_gorlak.txt";
        assertThat(fitted(neighbour, 38)).isEqualTo(NAME);
        assertThat(fitted(neighbour, 37)).isEqualTo("…creatures_portrait_goblin.txt");
        assertThat(fitted(neighbour, 20)).isEqualTo("…portrait_goblin.txt");
        assertThat(fitted(neighbour, 5)).isEqualTo("…goblin.txt");
    }

    @Test
    void aWordStaysIfAnotherFileEndsInWhatWouldBeLeft() {
        String neighbour = "graphics_creatures_portrait_gorlak.txt";
        List<String> others = List.of(neighbour, "tile_page_portrait_goblin.txt");
        assertThat(ShortNames.fitted(NAME, ShortNames.sharedLength(NAME, neighbour), others, shown -> false))
                .isEqualTo("…creatures_portrait_goblin.txt");
    }

    @Test
    void aWordThatTellsItFromItsNeighbourStays() {
        assertThat(fitted("graphics_creatures_statue_goblin.txt", 5)).isEqualTo("…portrait_goblin.txt");
        assertThat(fitted("tile_page_creatures.txt", 5)).isEqualTo(NAME);
    }
}
