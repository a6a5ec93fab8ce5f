package rawsmith.render.scene;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** So many screen pixels for so many scene pixels: a ratio, so that every renderer rounds alike. */
public record Zoom(int screen, int scene) {
    public static final Zoom ACTUAL = new Zoom(1, 1);

    private static final int LARGEST = 64;
    private static final int SMALLEST = 128;

    /** Above actual size only whole numbers, which keep pixel art crisp. */
    private static final List<Zoom> STEPS = Stream.of(
                    IntStream.of(SMALLEST, 64, 32, 16, 12, 10, 8, 7, 6, 5, 4, 3, 2)
                            .mapToObj(n -> new Zoom(1, n)),
                    Stream.of(new Zoom(2, 3), new Zoom(3, 4)),
                    IntStream.of(1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32, 48, LARGEST)
                            .mapToObj(n -> new Zoom(n, 1)))
            .flatMap(steps -> steps)
            .toList();

    public Zoom {
        if (screen < 1 || scene < 1) {
            throw new IllegalArgumentException("no zoom is " + screen + ":" + scene);
        }
    }

    /** The largest whole zoom at which a picture fits in so many screen pixels: n to 1, or else 1 to n. */
    public static Zoom toFit(int sceneWidth, int sceneHeight, int width, int height) {
        int across = Math.max(1, width);
        int down = Math.max(1, height);
        int times = Math.min(across / sceneWidth, down / sceneHeight);
        return times >= 1
                ? new Zoom(Math.min(times, LARGEST), 1)
                : new Zoom(
                        1,
                        Math.min(
                                SMALLEST,
                                Math.max((sceneWidth + across - 1) / across, (sceneHeight + down - 1) / down)));
    }

    public double factor() {
        return screen / (double) scene;
    }

    public Zoom larger() {
        return STEPS.stream()
                .filter(step -> step.factor() > factor())
                .findFirst()
                .orElse(this);
    }

    public Zoom smaller() {
        return STEPS.stream().filter(step -> step.factor() < factor()).reduce(this, (earlier, later) -> later);
    }

    /** The first screen pixel that shows this scene pixel or one after it. */
    public int toScreen(int scenePixel) {
        return -Math.floorDiv(-scenePixel * screen, scene);
    }

    /** The scene pixel that a screen pixel shows. */
    public int toScene(int screenPixel) {
        return Math.floorDiv(screenPixel * scene, screen);
    }
}
