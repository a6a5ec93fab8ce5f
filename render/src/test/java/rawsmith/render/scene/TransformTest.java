package rawsmith.render.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rawsmith.render.Pictures;
import rawsmith.render.image.PixelImage;
import rawsmith.render.software.SoftwareRenderer;

class TransformTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            none                   | AB/CD | 1,0 0,0 0,1 1,0 0,1 1,1
            flip-horizontal        | BA/DC | 0,0 1,0 1,1 0,0 1,1 0,1
            flip-vertical          | CD/AB | 1,1 0,1 0,0 1,1 0,0 1,0
            rotate-90-left         | BD/AC | 1,1 1,0 0,0 1,1 0,0 0,1
            rotate-90-left-mirror  | DB/CA | 1,0 1,1 0,1 1,0 0,1 0,0
            rotate-180             | DC/BA | 0,1 1,1 1,0 0,1 1,0 0,0
            rotate-90-right        | CA/DB | 0,0 0,1 1,1 0,0 1,1 1,0
            rotate-90-right-mirror | AC/BD | 0,1 0,0 1,0 0,1 1,0 1,1
            """)
    void givesThePictureAndTheUvsOfItsName(String label, String picture, String uvs) {
        Transform transform = Transform.valueOf(label.toUpperCase(Locale.ROOT).replace('-', '_'));
        assertThat(transform.label()).isEqualTo(label);
        assertThat(Pictures.letters(drawn(Pictures.of("AB/CD"), transform))).isEqualTo(picture);

        float[] actual = Sprite.of(Pictures.of("AB/CD")).with(transform).uvs();
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < actual.length; i += 2) {
            pairs.add((int) actual[i] + "," + (int) actual[i + 1]);
        }
        assertThat(String.join(" ", pairs)).isEqualTo(uvs);
    }

    @Property(seed = "1")
    void composingEqualsDrawingTwice(@ForAll Transform first, @ForAll Transform second) {
        PixelImage tile = Pictures.of("ABC/DEF");
        assertThat(Pictures.letters(drawn(tile, first.then(second))))
                .isEqualTo(Pictures.letters(drawn(drawn(tile, first), second)));
    }

    @Property(seed = "2")
    void composingIsAssociative(@ForAll Transform a, @ForAll Transform b, @ForAll Transform c) {
        assertThat(a.then(b).then(c)).isEqualTo(a.then(b.then(c)));
    }

    @Property(seed = "3")
    void noneChangesNothingAndEachHasOneInverse(@ForAll Transform transform) {
        assertThat(transform.then(Transform.NONE)).isEqualTo(transform);
        assertThat(Transform.NONE.then(transform)).isEqualTo(transform);
        assertThat(Transform.values())
                .filteredOn(other -> transform.then(other) == Transform.NONE)
                .hasSize(1);
    }

    private static PixelImage drawn(PixelImage tile, Transform transform) {
        Scene scene = Scene.of(Sprite.of(tile).with(transform));
        return new SoftwareRenderer().render(scene, Viewport.whole(scene, 1));
    }
}
