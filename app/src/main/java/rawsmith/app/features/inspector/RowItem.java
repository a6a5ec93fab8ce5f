package rawsmith.app.features.inspector;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.property.editor.PropertyEditor;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.editing.form.ArgumentValues;
import rawsmith.parser.editing.form.Form;
import rawsmith.parser.editing.form.FormRow;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.SignatureText;

/**
 * One row of the sheet, and its editor. The text is the only store of values, so the sheet's own binding of values is
 * unused: a change goes to the view model, and comes back in the next form.
 */
final class RowItem implements PropertySheet.Item, PropertyEditor<Object> {
    private static final PseudoClass INHERITED = PseudoClass.getPseudoClass("inherited");
    private static final int LABEL_COLUMNS = 17;

    private final Studio studio;
    private final InspectorViewModel model;
    private final VBox node = new VBox();
    private final HBox line = new HBox();
    private final CheckBox flag = new CheckBox();
    private final ArgumentsEditor arguments;
    private final Button remove;
    private final Hyperlink origin = new Hyperlink();
    private Form form;
    private FormRow row;
    private boolean hasControls;
    private boolean hasAllControls;

    RowItem(Studio studio, InspectorViewModel model, Form form, FormRow row, Consumer<String> describe) {
        this.studio = studio;
        this.model = model;
        this.form = form;
        this.row = row;
        arguments = new ArgumentsEditor(studio, row, this::commit);
        remove = Icons.button(Feather.X, "Remove " + row.name(), () -> change(null));
        flag.setAccessibleText(row.name());
        flag.setOnAction(event -> change(flag.isSelected() ? List.of() : null));
        origin.setMnemonicParsing(false);
        origin.managedProperty().bind(origin.visibleProperty());
        origin.setOnAction(event -> revealOrigin());
        HBox.setHgrow(arguments, Priority.ALWAYS);
        line.getChildren().addAll(row.spec().isFlag() ? List.<Node>of(flag, origin) : List.<Node>of(arguments, remove));
        node.setId("row-" + row.key().replaceAll("\\W", "-"));
        node.getStyleClass().add("row");
        line.getStyleClass().add("line");
        node.setOnMouseEntered(event -> describe.accept(description()));
        node.focusWithinProperty().subscribe(focused -> {
            if (focused) describe.accept(description());
        });
        reset();
    }

    String key() {
        return row.key();
    }

    /** Whether it can show that row with the controls that it has. */
    boolean fits(FormRow other) {
        return other.spec().equals(row.spec());
    }

    /** What is half typed survives a new form, as long as that is of the same section and has the same value. */
    void show(Form newForm, FormRow newRow) {
        boolean same = Objects.equals(newRow.arguments(), row.arguments())
                && newForm.section().anchor().equals(form.section().anchor());
        form = newForm;
        row = newRow;
        if (same) {
            arguments.follow(newForm);
            showState();
        } else {
            reset();
        }
    }

    boolean lacksControls() {
        return !hasAllControls;
    }

    /** Takes its controls out until {@link #makeControls}. What is half typed in them is lost. */
    void dropControls() {
        hasControls = false;
        hasAllControls = false;
        node.getChildren().clear();
    }

    /** Adds at most so many of the controls that it lacks, and gives their number. */
    int makeControls(int most) {
        if (!hasControls) {
            hasControls = true;
            arguments.holdBack();
            node.getChildren().addAll(row.spec().isFlag() ? List.<Node>of(line) : List.<Node>of(line, origin));
            reset();
        }
        int added = row.spec().isFlag() ? 0 : arguments.showMore(most);
        hasAllControls = row.spec().isFlag() || !arguments.isHeldBack();
        return Math.max(1, added);
    }

    private void reset() {
        if (hasControls && !row.spec().isFlag()) arguments.show(new ArgumentValues(form, row));
        showState();
    }

    private void showState() {
        boolean locked = model.isReadOnly(form) || !row.isChangeable();
        flag.setSelected(row.isSet());
        flag.setDisable(locked);
        arguments.setDisable(locked);
        remove.setVisible(row.isRemovable() && !locked);
        FormRow.Origin from = row.origin();
        origin.setVisible(from != null);
        origin.setText(from == null ? "" : (row.isInherited() ? "from " : "overridden in ") + from.object());
        node.pseudoClassStateChanged(INHERITED, row.isInherited());
    }

    private void commit(ArgumentValues draft) {
        if (draft.isEmpty()) {
            change(null);
        } else if (draft.isComplete()) {
            change(draft.values());
        }
    }

    private void change(@Nullable List<String> values) {
        model.change(form, row, values, this::reset);
        // The row for adding is blank again at once, since the new token gets a row of its own.
        if (row.isForAdding()) reset();
    }

    private void revealOrigin() {
        FormRow.Origin from = row.origin();
        if (from != null) studio.workbench().editors().reveal(from.file(), from.span());
    }

    @Override
    public Node getEditor() {
        return node;
    }

    @Override
    public String getName() {
        return broken(row.isForAdding() ? "+ " + row.name() : row.name());
    }

    /** A long name goes on after an underscore in the next line, since JavaFX finds no place to wrap it. */
    private static String broken(String name) {
        int cut = name.lastIndexOf('_', LABEL_COLUMNS - 1) + 1;
        return name.length() <= LABEL_COLUMNS || cut == 0
                ? name
                : name.substring(0, cut) + "\n" + broken(name.substring(cut));
    }

    @Override
    public String getCategory() {
        return row.group();
    }

    /** None, or the sheet would make a tooltip for every row. The line beneath the sheet has {@link #description}. */
    @Override
    public String getDescription() {
        return "";
    }

    String description() {
        List<String> arguments = row.arguments();
        Fields token = arguments == null
                ? null
                : Fields.of(
                        Stream.concat(Stream.of(row.name()), arguments.stream()).toList());
        return "[" + row.name() + SignatureText.of(row.spec().parameters()) + "] "
                + row.spec().description()
                + row.spec().briefAdvice(token).stream()
                        .map(advice -> " " + advice)
                        .collect(Collectors.joining());
    }

    @Override
    public Class<?> getType() {
        return Object.class;
    }

    @Override
    public Object getValue() {
        return row.key();
    }

    @Override
    public void setValue(Object value) {}

    @Override
    public Optional<ObservableValue<?>> getObservableValue() {
        return Optional.empty();
    }
}
