package rawsmith.app.features.ide.navigate;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.parser.editing.Location;
import rawsmith.parser.editing.navigation.Usages;
import rawsmith.parser.editing.search.TextSearch;
import rawsmith.parser.mods.problem.Quote;

/** A summary line over a list of places in files, each with its text and the match marked. */
final class PlaceList {
    private static final int CONTEXT = 60;

    private final String id;
    private final String hint;
    private final Consumer<Location> open;
    private final StringProperty summary = new SimpleStringProperty("");
    private final ObservableList<TextSearch.Hit> places = FXCollections.observableArrayList();
    private final ListView<TextSearch.Hit> list;

    PlaceList(String id, String hint, Consumer<Location> open) {
        this.id = id;
        this.hint = hint;
        this.open = open;
        list = Rows.list(id + "-list", id, PlaceList::row);
        list.setItems(places);
    }

    static List<TextSearch.Hit> of(List<Usages.Usage> usages) {
        return usages.stream()
                .map(usage -> new TextSearch.Hit(usage.location(), usage.lineText()))
                .toList();
    }

    void show(String text, List<TextSearch.Hit> hits) {
        summary.set(text);
        if (!hits.equals(places)) {
            // When an edit has only moved the places, the chosen row stays chosen.
            int chosen = hits.size() == places.size() ? list.getSelectionModel().getSelectedIndex() : -1;
            places.setAll(hits);
            list.getSelectionModel().select(chosen);
        }
    }

    VBox view() {
        Label placeholder = Rows.label(hint, "hint");
        placeholder.visibleProperty().bind(summary.isEmpty());
        list.setPlaceholder(placeholder);
        Rows.onChoose(list, hit -> open.accept(hit.location()));
        VBox.setVgrow(list, Priority.ALWAYS);
        Label heading = Rows.wrapped("", "ide-summary");
        heading.setId(id + "-summary");
        heading.textProperty().bind(summary);
        heading.managedProperty().bind(summary.isNotEmpty());
        return new VBox(heading, list);
    }

    private static Node row(TextSearch.Hit hit) {
        String line = hit.lineText();
        int start = Math.min(hit.location().column() - 1, line.length());
        int end = Math.min(line.length(), start + Math.min(hit.location().span().length(), CONTEXT));
        String before = (start > CONTEXT ? "…" + line.substring(start - CONTEXT, start) : line.substring(0, start))
                .stripLeading();
        Label place = Rows.label(hit.location().label(), Styles.TEXT_MUTED, "ide-place");
        place.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        Label match = Rows.label(line.substring(start, end), "ide-match");
        match.setMinWidth(Region.USE_PREF_SIZE);
        HBox row = new HBox(
                place,
                Rows.label(before),
                match,
                Rows.label(line.substring(end, Math.min(line.length(), end + 2 * CONTEXT))));
        row.setAlignment(Pos.CENTER_LEFT);
        row.setAccessibleText(hit.location().label() + " " + Quote.shortened(line.strip()));
        return row;
    }
}
