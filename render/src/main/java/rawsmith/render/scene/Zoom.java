package rawsmith.render.scene;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** So many screen pixels for so many scene pixels: a ratio, so that every renderer rounds alike. */
public record Zoom(int screen, int scene) {
    public static final Zoom ACTUAL = new Zoom(1, 1);

    /** Above actual size only whole numbers, which keep pixel art crisp. */
    private static final List<Zoom> STEPS = Stream.of(
                    IntStream.of(128, 64, 32, 16, 12, 10, 8, 7, 6, 5, 4, 3, 2).mapToObj(n -> new Zoom(1, n)),
                    Stream.of(new Zoom(2, 3), new Zoom(3, 4)),
                    IntStream.of(1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 24, 32, 48, 64)
                            .mapToObj(n -> new Zoom(n, 1)))
            .flatMap(steps -> steps)
            .toList();

    public Zoom {
        if (screen < 1 || scene < 1) {
            throw new IllegalArgumentException("no zoom is " + screen + ":" + scene);
        }
    }

    /** The largest step at which the scene fits in so many screen pixels. */
    public static Zoom toFit(Scene scene, int width, int height) {
        Zoom best = STEPS.get(0);
        for (Zoom step : STEPS) {
            if (step.toScreen(scene.width()) <= width && step.toScreen(scene.height()) <= height) {
                best = step;
            }
        }
        return best;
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
