package rawsmith.app.features.inspector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PropertySheet;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.LazyTooltips;
import rawsmith.app.workbench.tasks.Frames;
import rawsmith.parser.editing.form.Form;
import rawsmith.parser.editing.form.FormRow;
import rawsmith.parser.editing.tokens.Section;
import rawsmith.parser.syntax.Span;
import rawsmith.parser.syntax.SyntaxTree;

/** The inspector's pane: the way to the section, a group and a search, the sheet, and a line about the row in hand. */
final class InspectorView extends VBox {
    private static final int ROWS_AT_A_TIME = 40;
    private static final int CONTROLS_IN_THE_FIRST_FRAME = 2;
    private static final int CONTROLS_IN_A_FRAME = 5;
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

    private final Studio studio;
    private final InspectorViewModel model;
    private final RowFilter filter = new RowFilter();
    private final HBox trail = new HBox();
    private final ComboBox<String> group = new ComboBox<>();
    private final TextField search = Icons.describe(new TextField(), "Search all tokens by name or description");
    private final PropertySheet sheet = new PropertySheet();
    private final Label hint = new Label();
    private final Hyperlink more = new Hyperlink();
    private final Label about = new Label();
    private final HBox tools = new HBox(group, search);
    private final StringProperty description = new SimpleStringProperty("");
    private List<RowItem> items = List.of();
    private int limit = ROWS_AT_A_TIME;

    InspectorView(Studio studio, InspectorViewModel model) {
        this.studio = studio;
        this.model = model;
        getStyleClass().add("inspector");
        trail.getStyleClass().add("trail");
        tools.getStyleClass().add("tool-row");
        more.getStyleClass().add("more");
        hint.getStyleClass().add("hint");
        about.getStyleClass().add("about");
        search.setId("inspector-search");
        search.setPromptText("Search tokens");
        group.setId("inspector-group");
        group.setAccessibleText("Group of tokens");
        group.setValue(RowFilter.IN_USE);
        sheet.setModeSwitcherVisible(false);
        sheet.setSearchBoxVisible(false);
        sheet.setPropertyEditorFactory(RowItem.class::cast);
        sheet.addEventFilter(MouseEvent.MOUSE_ENTERED_TARGET, this::describeRowOfLabel);
        StackPane body = new StackPane(sheet, hint);
        body.setMinHeight(0);
        about.setMinHeight(USE_PREF_SIZE);
        HBox.setHgrow(search, Priority.ALWAYS);
        setVgrow(body, Priority.ALWAYS);
        HBox.setHgrow(trail, Priority.ALWAYS);
        more.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(List.of(new HBox(trail, more), tools, body, about));
        for (Region part : List.of(trail, tools, more, about))
            part.managedProperty().bind(part.visibleProperty());

        more.setOnAction(event -> showRows(limit + ROWS_AT_A_TIME));
        group.setOnAction(event -> {
            search.clear();
            showRows(ROWS_AT_A_TIME);
        });
        search.textProperty().subscribe((before, now) -> showRows(ROWS_AT_A_TIME));
        search.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) search.clear();
        });
        description.subscribe(text -> showAbout());
        model.refusal().subscribe(text -> showAbout());
        model.form().subscribe(this::show);
    }

    @Override
    public void requestFocus() {
        search.requestFocus();
    }

    private void show(@Nullable Form form) {
        trail.setVisible(form != null);
        tools.setVisible(form != null);
        if (form != null) {
            showTrail(form.section());
            List<String> groups = RowFilter.groups(form);
            if (!groups.equals(group.getItems())) {
                String chosen = groups.contains(chosenGroup()) ? chosenGroup() : RowFilter.IN_USE;
                group.getItems().setAll(groups);
                group.setValue(chosen);
                limit = ROWS_AT_A_TIME;
            }
        }
        showRows(limit);
    }

    private void showTrail(Section innermost) {
        trail.getChildren().clear();
        for (Section section = innermost; section != null; section = section.parent()) {
            SyntaxTree tree = section.text().tree();
            Span start = Span.at(tree.span(section.anchor()).start());
            Hyperlink link = Icons.describe(new Hyperlink(section.title()), "Inspect " + section.title());
            link.setMnemonicParsing(false);
            link.setOnAction(event -> studio.workbench().editors().reveal(tree.file(), start));
            if (!trail.getChildren().isEmpty()) trail.getChildren().add(0, new Label("›"));
            trail.getChildren().add(0, link);
        }
    }

    /** The sheet makes all its controls anew for any change of its list, so it is left alone while the rows are the same. */
    private void showRows(int newLimit) {
        limit = newLimit;
        Form form = model.form().getValue();
        List<FormRow> all = form == null ? List.of() : filter.rows(form, chosenGroup(), search.getText());
        List<FormRow> rows = all.subList(0, Math.min(limit, all.size()));
        Map<String, RowItem> reusable = new HashMap<>();
        items.forEach(item -> reusable.put(item.key(), item));
        List<RowItem> wanted = new ArrayList<>();
        for (FormRow row : rows) {
            RowItem item = reusable.get(row.key());
            if (item == null || !item.fits(row))
                item = new RowItem(studio, model, Objects.requireNonNull(form), row, description::set);
            item.show(Objects.requireNonNull(form), row);
            wanted.add(item);
        }
        if (!wanted.equals(items)) {
            items = wanted;
            description.set("");
            // The sheet would style all their controls again in this one frame.
            if (!sheet.isFocusWithin()) wanted.forEach(RowItem::dropControls);
            sheet.getItems().setAll(wanted);
            makeControls(wanted, CONTROLS_IN_THE_FIRST_FRAME);
        }
        more.setText("Show more (" + (all.size() - rows.size()) + ")");
        more.setVisible(rows.size() < all.size());
        sheet.setVisible(!rows.isEmpty());
        hint.setVisible(rows.isEmpty());
        hint.setText(hintFor(form));
        showAbout();
    }

    /** Controls are slow to make, so rows get theirs a few in a frame, and keys and clicks get through between. */
    private void makeControls(List<RowItem> rows, int count) {
        if (!rows.equals(items)) return;
        Scene scene = getScene();
        int left = scene == null ? Integer.MAX_VALUE : count;
        for (RowItem row : rows) {
            if (left > 0 && row.lacksControls()) left -= row.makeControls(left);
        }
        if (scene != null && rows.stream().anyMatch(RowItem::lacksControls))
            Frames.afterNext(scene, () -> makeControls(rows, CONTROLS_IN_A_FRAME));
    }

    private void describeRowOfLabel(MouseEvent event) {
        if (event.getTarget() instanceof Label label)
            items.stream()
                    .filter(item -> item.getEditor().equals(label.getLabelFor()))
                    .forEach(item -> description.set(item.description()));
    }

    private String hintFor(@Nullable Form form) {
        if (form == null) return "Put the caret in an object to see and change its tokens here.";
        return search.getText().isBlank()
                ? "Nothing is set here yet. Choose a group, or search for a token."
                : "No token of " + form.section().scope().label() + " matches.";
    }

    private void showAbout() {
        String refusal = model.refusal().getValue();
        String text = !refusal.isEmpty()
                ? refusal
                : description.get().isEmpty() ? "Point at a token to read what it does." : description.get();
        about.setText(text);
        LazyTooltips.set(about, text);
        about.setVisible(!items.isEmpty());
        about.pseudoClassStateChanged(REFUSED, !refusal.isEmpty());
    }

    private String chosenGroup() {
        return Objects.requireNonNullElse(group.getValue(), RowFilter.IN_USE);
    }
}
