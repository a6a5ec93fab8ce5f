package rawsmith.app.features.art;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.render.image.PixelImage;

class CellSizeGuessTest {
    /** Each cell holds a square that stops two pixels short of its edges. */
    @ParameterizedTest
    @CsvSource({"32, 8, 4", "32, 3, 3", "32, 1, 1", "16, 8, 4", "96, 2, 3", "96, 1, 1", "24, 5, 3", "20, 7, 1"})
    void findsTheGridBetweenThePictures(int side, int columns, int rows) {
        int width = side * columns;
        int[] pixels = new int[width * side * rows];
        Arrays.setAll(pixels, at -> isInside(at % width, side) && isInside(at / width, side) ? 0xFF336699 : 0);

        assertThat(CellSizeGuess.of(PixelImage.wrap(width, side * rows, pixels)))
                .isEqualTo(new CellSizeGuess(side, side));
    }

    @ParameterizedTest
    @CsvSource({"64, 64, 32, 32", "37, 11, 37, 11"})
    void anEmptySheetHasTheUsualCellsIfTheyFit(int width, int height, int cellWidth, int cellHeight) {
        assertThat(CellSizeGuess.of(PixelImage.wrap(width, height, new int[width * height])))
                .isEqualTo(new CellSizeGuess(cellWidth, cellHeight));
    }

    private static boolean isInside(int position, int side) {
        return position % side >= 2 && position % side < side - 2;
    }
}
