package rawsmith.app.workbench.controls;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import rawsmith.app.base.store.Settings;

/** Properties that start from a setting and write each change back to it. */
public final class Remembered {
    private Remembered() {}

    public static BooleanProperty flag(Settings settings, String key, boolean usual) {
        BooleanProperty flag = new SimpleBooleanProperty(settings.get(key, usual));
        flag.subscribe((before, now) -> settings.put(key, now));
        return flag;
    }

    /** A stored number outside the range gives way to the usual one. */
    public static DoubleProperty number(Settings settings, String key, double usual, double least, double most) {
        double stored = settings.get(key, usual);
        DoubleProperty number = new SimpleDoubleProperty(stored >= least && stored <= most ? stored : usual);
        number.subscribe((before, now) -> settings.put(key, now.doubleValue()));
        return number;
    }
}
