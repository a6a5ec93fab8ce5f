package rawsmith.app.features.studio.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rawsmith.app.base.store.Settings;
import rawsmith.app.features.studio.sheet.SheetSource;
import rawsmith.render.scene.Tint;
import rawsmith.render.scene.Transform;

class StoredMapTest {
    private static final int RED = 0xFFFF0000;

    private final List<String> warnings = new ArrayList<>();
    private final StampKeeper keeper = new StampKeeper(warnings::add);

    @TempDir
    Path folder;

    @Test
    void theSampleOfVersion1OpensWhole() throws IOException {
        StoredMap stored = StoredMap.read(sample());

        Stamp floor = new Stamp("GROTTO", List.of(new Stamp.Pose(0, 1, Transform.NONE)), null);
        assertThat(stored.map().layer(0).subList(863, 868)).containsExactly(null, floor, floor, floor, null);
        assertThat(stored.sources())
                .containsEntry("GROTTO", new SheetSource.OfPage("GROTTO", Path.of("grotto.png"), 8, 5));
        Stamp glyph = stored.map().layer(7).get(0);
        assertThat(stored.sources().get(glyph.sheet()))
                .isEqualTo(new SheetSource.Loose(Path.of("my tiles.png"), 8, 12));
        assertThat(glyph.poses())
                .containsExactly(new Stamp.Pose(1, 0, Transform.NONE), new Stamp.Pose(2, 0, Transform.ROTATE_90_RIGHT));
        assertThat(glyph.tint()).isEqualTo(Tint.glyph(0xFFE111, 0x0000FF));
        assertThat(stored.pictures()
                        .get(stored.map().layer(7).get(2279).sheet())
                        .image()
                        .argb(0, 0))
                .isEqualTo(RED);
    }

    @Test
    void whatIsWrittenIsReadBackTheSame() throws IOException {
        StoredMap stored = StoredMap.read(sample());

        StoredMap again = StoredMap.read(stored.lines());

        assertThat(again.map().layer(0)).isEqualTo(stored.map().layer(0));
        assertThat(again.map().layer(7)).isEqualTo(stored.map().layer(7));
        assertThat(again.sources()).isEqualTo(stored.sources());
        assertThat(again.pictures().values())
                .singleElement()
                .matches(picture -> picture.image().argb(0, 0) == RED);
    }

    @Test
    void theStampsOfANewerVersionAreLeftAlone() throws IOException {
        Settings settings = Settings.load(folder);
        settings.put(StampKeeper.KEY, List.of("rawsmith-map 2", "something new"));

        keeper.open(settings);
        keeper.keep(StoredMap.read(sample()));
        settings.flush();

        assertThat(settings.get(StampKeeper.KEY, List.<String>of())).containsExactly("rawsmith-map 2", "something new");
        assertThat(warnings).singleElement().asString().contains("newer Rawsmith");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "layer|0|0+1=5",
                "layer|9|0+1=0",
                "layer|0|2279+9=0",
                "stamp|0|1,1,SIDEWAYS|",
                "picture|1|1|AAAA",
                "hat|1"
            })
    void damagedStampsAreSetAside(String line) throws IOException {
        Settings settings = Settings.load(folder);
        List<String> lines = Stream.concat(sample().stream(), Stream.of(line)).toList();
        settings.put(StampKeeper.KEY, lines);

        assertThat(keeper.open(settings).map().stamps()).isEmpty();
        settings.flush();

        assertThat(settings.get(StampKeeper.DAMAGED_KEY, List.<String>of())).isEqualTo(lines);
        assertThat(warnings).singleElement().asString().contains("line " + lines.size() + " is damaged");
    }

    private static List<String> sample() throws IOException {
        try (InputStream in = StoredMapTest.class.getResourceAsStream("map-1.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }
}
