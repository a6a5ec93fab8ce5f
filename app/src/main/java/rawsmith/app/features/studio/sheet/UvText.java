package rawsmith.app.features.studio.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import rawsmith.render.scene.Sprite;

/** A sprite's texture coordinates as text, with a decimal point whatever the locale. */
final class UvText {
    private static final int SHOWN_DECIMALS = 3;

    private UvText() {}

    /** The pair of one of the six vertices, rounded to fit beside a corner. */
    static String brief(Sprite sprite, int vertex) {
        float[] uvs = sprite.uvs();
        return rounded(uvs[2 * vertex]) + ", " + rounded(uvs[2 * vertex + 1]);
    }

    /** All six pairs at full precision, one a line, ready to paste into an array. */
    static String full(Sprite sprite) {
        float[] uvs = sprite.uvs();
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < uvs.length; i += 2) {
            lines.add(exact(uvs[i]).toPlainString() + ", " + exact(uvs[i + 1]).toPlainString());
        }
        return String.join(",\n", lines);
    }

    private static String rounded(float value) {
        return exact(value)
                .setScale(SHOWN_DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static BigDecimal exact(float value) {
        return new BigDecimal(Float.toString(value));
    }
}
