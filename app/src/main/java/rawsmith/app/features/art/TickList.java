package rawsmith.app.features.art;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;

/** Check boxes for some things, in rows that scroll when there are many. */
final class TickList<T> extends ScrollPane {
    private static final double TALLEST = 78;

    private final FlowPane boxes = new FlowPane(16, 6);
    private final Map<CheckBox, T> things = new LinkedHashMap<>();
    private final Runnable onChange;

    TickList(String id, Runnable onChange) {
        this.onChange = onChange;
        setId(id);
        setContent(boxes);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(USE_PREF_SIZE);
        prefHeightProperty().bind(boxes.heightProperty().map(height -> Math.min(TALLEST, height.doubleValue() + 2)));
    }

    void offer(List<T> offered, Function<T, String> label, Predicate<T> ticked) {
        things.clear();
        for (T thing : offered) {
            CheckBox box = new CheckBox(label.apply(thing));
            box.setMnemonicParsing(false);
            box.setSelected(ticked.test(thing));
            box.selectedProperty().subscribe((before, now) -> onChange.run());
            things.put(box, thing);
        }
        boxes.getChildren().setAll(things.keySet());
    }

    List<T> ticked() {
        return things.entrySet().stream()
                .filter(entry -> entry.getKey().isSelected())
                .map(Map.Entry::getValue)
                .toList();
    }
}
