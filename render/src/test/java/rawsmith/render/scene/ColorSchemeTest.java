package rawsmith.render.scene;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ColorSchemeTest {
    @Test
    void brightnessLiftsOnlyTheForeground() {
        assertThat(ColorScheme.V50.glyph(4, 1, 1)).isEqualTo(Tint.glyph(0xFF7111, 0x207DF1));
        assertThat(ColorScheme.V50.glyph(12, 9, 0)).isEqualTo(Tint.glyph(0xFF7111, 0x8C66FF));
    }

    @Test
    void colorsTxtCountsOnlyTokensInTheFirstColumn() {
        ColorScheme scheme = ColorScheme.CLASSIC
                .overriddenBy(
                        """
                [BLUE_R:16]
                 [BLUE_G:99]
                [RED_B:1][RED_G:99]
                [BLACK_G:999]
                """)
                .orElseThrow();
        assertThat(scheme.colors()).startsWith(0x00FF00, 0x100080, 0x008000, 0x008080, 0x800001);
    }

    @Test
    void textThatSetsNoColourIsNoScheme() {
        assertThat(ColorScheme.V50.overriddenBy("[CREATURE:DOG]\n[PINK_R:1]")).isEmpty();
    }
}
