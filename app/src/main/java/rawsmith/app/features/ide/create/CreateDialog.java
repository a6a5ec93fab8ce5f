package rawsmith.app.features.ide.create;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.Dialogs;
import rawsmith.app.workbench.controls.DropDowns;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.objects.scaffold.ScaffoldException;
import rawsmith.parser.source.change.WorkspaceEdit;

/** A dialog of labelled fields that stays open, with the reason shown, while what was typed cannot be made. */
public final class CreateDialog {

    /** Works out what to write from the fields as they are now. */
    public interface Plan {
        WorkspaceEdit make() throws ScaffoldException;
    }

    /** A plan that is slow or reads files. It must not touch the fields. */
    public interface SlowPlan {
        WorkspaceEdit make() throws ScaffoldException, IOException;
    }

    private final ButtonType confirm;
    private final GridPane grid = new GridPane(12, 8);
    private final Label reason = Rows.wrapped("", Styles.DANGER);
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private @Nullable BooleanSupplier create;
    private boolean createWhenReady;

    CreateDialog() {
        this("Create");
    }

    public CreateDialog(String verb) {
        confirm = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        ColumnConstraints labels = new ColumnConstraints();
        labels.setMinWidth(Region.USE_PREF_SIZE);
        grid.getColumnConstraints()
                .addAll(labels, new ColumnConstraints(200, 380, Double.MAX_VALUE, Priority.ALWAYS, null, true));
    }

    <T extends Node> T add(String label, T field) {
        Label name = new Label(label);
        name.setLabelFor(field);
        grid.addRow(grid.getRowCount(), name, field);
        return field;
    }

    public TextField text(String id, String label, String example) {
        TextField field = add(label, new TextField());
        field.setId(id);
        field.setPromptText(example);
        field.textProperty().subscribe((before, now) -> reason.setText(""));
        return field;
    }

    /** A field that is filled in from another until the user types in it. */
    TextField derived(String id, String label, TextField source, UnaryOperator<String> derive) {
        TextField field = text(id, label, derive.apply(source.getPromptText()));
        source.textProperty().subscribe((before, now) -> {
            if (field.getText().equals(derive.apply(before))) {
                field.setText(derive.apply(now));
            }
        });
        return field;
    }

    /** A list that is empty until {@link #offer}. */
    <T> ComboBox<T> choice(String id, String label, Function<T, String> name) {
        ComboBox<T> box = add(label, DropDowns.of(List.of(), name));
        box.setPromptText(Ide.STILL_CHECKING);
        box.setId(id);
        box.setMaxWidth(Double.MAX_VALUE);
        box.valueProperty().subscribe((before, now) -> reason.setText(""));
        return box;
    }

    static <T> void offer(ComboBox<T> box, List<T> items) {
        box.getItems().setAll(items);
        box.getSelectionModel().selectFirst();
    }

    /** Takes keys from now on. A Create that comes before {@link #ready} waits for it. */
    public void show(Dialogs dialogs, String title, Node focus) {
        reason.setId("form-reason");
        reason.setMaxWidth(460);
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(new VBox(10, grid, reason));
        dialog.getDialogPane().getButtonTypes().addAll(confirm, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(confirm).addEventFilter(ActionEvent.ACTION, event -> {
            createWhenReady = create == null;
            if (create == null || !create.getAsBoolean()) {
                event.consume();
            }
        });
        dialogs.adopt(dialog);
        dialog.show();
        focus.requestFocus();
    }

    public void ready(String title, Plan plan, Consumer<WorkspaceEdit> then) {
        dialog.setTitle(title);
        create = () -> {
            try {
                WorkspaceEdit edit = plan.make();
                Platform.runLater(() -> then.accept(edit));
                return true;
            } catch (ScaffoldException refusal) {
                showReason(String.valueOf(refusal.getMessage()));
                return false;
            }
        };
        if (createWhenReady && dialog.isShowing() && create.getAsBoolean()) {
            dialog.close();
        }
    }

    /** As {@link #ready}. The supplier reads the fields, and the dialog stays up while its plan is worked out. */
    public void readyInBackground(Ide ide, String title, Supplier<SlowPlan> fields, Consumer<WorkspaceEdit> then) {
        dialog.setTitle(title);
        Button button = (Button) dialog.getDialogPane().lookupButton(confirm);
        create = () -> {
            SlowPlan plan = fields.get();
            button.setDisable(true);
            Futures.detach(ide.workbench()
                    .tasks()
                    .run(title, progress -> outcome(plan, then))
                    .whenComplete((outcome, failure) -> button.setDisable(false))
                    .thenAccept(outcome -> {
                        if (dialog.isShowing()) {
                            outcome.run();
                        }
                    }));
            return false;
        };
        if (createWhenReady && dialog.isShowing()) {
            button.fire();
        }
    }

    /** What is left to do on the JavaFX thread. */
    private Runnable outcome(SlowPlan plan, Consumer<WorkspaceEdit> then) {
        try {
            WorkspaceEdit edit = plan.make();
            return () -> {
                dialog.close();
                Platform.runLater(() -> then.accept(edit));
            };
        } catch (ScaffoldException | IOException refusal) {
            return () -> showReason(String.valueOf(refusal.getMessage()));
        }
    }

    /** Says why nothing can be made, whatever is typed. */
    public void refuse(String why) {
        grid.setDisable(true);
        dialog.getDialogPane().lookupButton(confirm).setDisable(true);
        showReason(why);
    }

    private void showReason(String text) {
        reason.setText(text);
        if (dialog.isShowing()) {
            dialog.getDialogPane().getScene().getWindow().sizeToScene();
        }
    }
}
