package rawsmith.app.features.ide.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import org.junit.jupiter.api.Test;

class FoldLimitTest {
    private static BitSet folds(int count, int hiddenEach, int shownBetween) {
        BitSet hidden = new BitSet();
        for (int i = 0; i < count; i++) {
            int first = shownBetween + i * (hiddenEach + shownBetween);
            hidden.set(first, first + hiddenEach);
        }
        return hidden;
    }

    @Test
    void oneFoldMayReachTheLimitButNotPassIt() {
        assertThat(FoldLimit.allows(folds(1, FoldLimit.MOST_HIDDEN_ON_A_SCREEN, 1)))
                .isTrue();
        assertThat(FoldLimit.allows(folds(1, FoldLimit.MOST_HIDDEN_ON_A_SCREEN + 1, 1)))
                .isFalse();
    }

    @Test
    void onlyFoldsThatShareAScreenAddUp() {
        assertThat(FoldLimit.allows(folds(20, 700, 100))).isTrue();
        assertThat(FoldLimit.allows(folds(2000, 10, 2))).isTrue();
        assertThat(FoldLimit.allows(folds(2, 700, 2))).isFalse();
    }
}
