package rawsmith.app.workbench.controls;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;

/** Follows observable lists, and searches sorted ones. */
public final class Lists {
    private Lists() {}

    /** Calls {@code added} for each item that is there now or comes later, and {@code removed} for each that goes. */
    public static <T> void follow(ObservableList<T> list, Consumer<? super T> added, Consumer<? super T> removed) {
        List.copyOf(list).forEach(added);
        list.addListener((ListChangeListener<T>) change -> {
            while (change.next()) {
                change.getRemoved().forEach(removed);
                change.getAddedSubList().forEach(added);
            }
        });
    }

    /** The index of the first item that passes, or the size if none does. All later items must pass too. */
    public static <T> int firstWhere(List<T> sorted, Predicate<? super T> test) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(sorted.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
