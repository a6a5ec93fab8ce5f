package rawsmith.app.workbench;

import java.util.List;
import java.util.function.Consumer;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;

/** Follows observable lists. */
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
}
