package rawsmith.app.features.studio.map;

import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.util.Duration;

/** Ticks at a chosen rate, and costs nothing while it is stopped. */
final class FrameTimer {
    private final Timeline timeline;

    FrameTimer(Runnable tick) {
        timeline = new Timeline(new KeyFrame(Duration.seconds(1), event -> tick.run()));
        timeline.setCycleCount(Animation.INDEFINITE);
    }

    void set(boolean running, int ticksPerSecond) {
        timeline.setRate(ticksPerSecond);
        if (running) {
            timeline.play();
        } else {
            timeline.pause();
        }
    }
}
