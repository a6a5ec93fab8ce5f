package rawsmith.app.features.release;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.present.Display;
import rawsmith.app.editing.analysis.ProblemCounts;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.Dialogs;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.parser.checks.analysis.ReleaseReview;
import rawsmith.parser.mods.install.ShippedMod;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.render.image.PixelImage;

/** The Publish dialog. It stays open, with the reason shown, while what was typed cannot be published. */
final class PublishView {
    private static final ButtonType STAGE = new ButtonType("Stage for the Workshop", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType ZIP = new ButtonType("Save as Zip…", ButtonBar.ButtonData.LEFT);
    private static final int PICTURE_SIDE = 200;
    private static final int WIDTH = 720;
    private static final int MOST_NAMED = 4;

    private final PublishViewModel model;
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final TextField title;
    private final ImageView picture = new ImageView();
    private final Label noPicture = new Label();
    private final Button makePicture = new Button("Make from Sprites");
    private final BooleanProperty pictureMade = new SimpleBooleanProperty();
    private final Label pictureNote = note("");
    private final VBox findings = new VBox(4, note("Checking…"));
    private final Label reason = Rows.wrapped("", Styles.DANGER);

    PublishView(PublishViewModel model) {
        this.model = model;
        title = field(
                new TextField(), "title", model.title, model.isOnTheWorkshop() ? "Keep the Workshop's title" : "");
        reason.setId("publish-reason");
        HBox top = new HBox(16, form(), picturePane());
        VBox content = new VBox(10, top, new Separator(), findings, reason);
        content.setPrefWidth(WIDTH);
        dialog.setTitle("Publish " + model.name());
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(ZIP, STAGE, ButtonType.CANCEL);
        dialog.getDialogPane().getButtonTypes().forEach(type -> ButtonBar.setButtonUniformSize(button(type), false));
    }

    private GridPane form() {
        TextField version = field(new TextField(), "version", model.version, "");
        version.setPrefColumnCount(5);
        TextField displayed = field(new TextField(), "displayed-version", model.displayedVersion, "1.0");
        Label shownAs = new Label("shown as");
        shownAs.setLabelFor(displayed);
        shownAs.setMinWidth(Region.USE_PREF_SIZE);
        HBox versions = new HBox(8, version, shownAs, displayed);
        versions.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(displayed, Priority.ALWAYS);
        TextArea description = field(
                lines(4),
                "description",
                model.description,
                model.isOnTheWorkshop()
                        ? "Leave this empty to keep the text of the Workshop page."
                        : "What the Workshop page says of the mod");

        // A field of one line would drop the line breaks that an author has written.
        TextInputControl changes = model.changes.get().contains("\n") ? lines(2) : new TextField();

        GridPane form = new GridPane(12, 8);
        ColumnConstraints labels = new ColumnConstraints();
        labels.setMinWidth(Region.USE_PREF_SIZE);
        form.getColumnConstraints()
                .addAll(labels, new ColumnConstraints(200, 380, Double.MAX_VALUE, Priority.ALWAYS, null, true));
        addRow(form, "Title", title);
        addRow(form, "Tags", field(new TextField(), "tags", model.tags, "With commas between: creature, graphics"));
        addRow(form, "Description", description);
        addRow(form, "Version", versions);
        addRow(form, "Changes", field(changes, "changes", model.changes, "What is new in this version"));
        form.add(note("Raise the version for each release."), 1, form.getRowCount());
        HBox.setHgrow(form, Priority.ALWAYS);
        return form;
    }

    private static TextArea lines(int rows) {
        TextArea area = new TextArea();
        area.setWrapText(true);
        area.setPrefRowCount(rows);
        return area;
    }

    private static void addRow(GridPane form, String name, Node field) {
        Label label = new Label(name);
        label.setLabelFor(field);
        form.addRow(form.getRowCount(), label, field);
    }

    private <T extends TextInputControl> T field(T field, String id, StringProperty text, String prompt) {
        field.setId("publish-" + id);
        field.setPromptText(prompt);
        field.textProperty().bindBidirectional(text);
        text.subscribe((before, now) -> reason.setText(""));
        return field;
    }

    private VBox picturePane() {
        picture.setId("publish-picture");
        picture.setFitWidth(PICTURE_SIDE);
        picture.setFitHeight(PICTURE_SIDE);
        picture.setPreserveRatio(true);
        noPicture.getStyleClass().add(Styles.TEXT_MUTED);
        StackPane frame = new StackPane(noPicture, picture);
        frame.getStyleClass().add(Styles.BG_SUBTLE);
        frame.setMinSize(PICTURE_SIDE, PICTURE_SIDE);
        makePicture.setId("publish-make-picture");
        makePicture.setMaxWidth(Double.MAX_VALUE);
        VBox pane = new VBox(8, frame, makePicture, pictureNote);
        pane.setMinWidth(PICTURE_SIDE);
        pane.setMaxWidth(PICTURE_SIDE);
        return pane;
    }

    /** Each action returns whether the dialog may close. */
    void show(Dialogs dialogs, BooleanSupplier stage, BooleanSupplier zip, Runnable make) {
        onPress(STAGE, () -> accepts(model.refusal()) && accepts(model.workshopRefusal()) && stage.getAsBoolean());
        onPress(ZIP, () -> accepts(model.refusal()) && zip.getAsBoolean());
        makePicture.setOnAction(event -> make.run());
        dialogs.adopt(dialog);
        dialog.show();
        title.requestFocus();
    }

    private void onPress(ButtonType type, BooleanSupplier action) {
        button(type).addEventFilter(ActionEvent.ACTION, event -> {
            if (!action.getAsBoolean()) {
                event.consume();
            }
        });
    }

    private Node button(ButtonType type) {
        return dialog.getDialogPane().lookupButton(type);
    }

    private boolean accepts(@Nullable String refusal) {
        reason.setText(Objects.requireNonNullElse(refusal, ""));
        fit();
        return refusal == null;
    }

    void showReview(ReleaseReview review) {
        ShippedMod mod = review.mod();
        Label files = Rows.wrapped("");
        files.textProperty()
                .bind(pictureMade.map(made -> "Players get "
                        + Counts.of(mod.files().size() + (made && mod.preview() == null ? 1 : 0), "file") + "."
                        + (mod.leftOut().isEmpty() ? "" : " Left out: " + firstFew(mod.leftOut()) + ".")));
        findings.getChildren().setAll(files);
        if (!review.rawErrors().isEmpty()) {
            findings.getChildren()
                    .add(Rows.wrapped(
                            "The mod has "
                                    + Counts.of(
                                            ProblemCounts.of(review.rawErrors()).errors(), "error")
                                    + ". You will be asked whether to go on.",
                            Styles.DANGER));
        }
        List<Problem> problems = review.problems();
        if (!problems.isEmpty()) {
            String more =
                    problems.size() == 1 ? "" : " There will be " + (problems.size() - 1) + " more under Problems.";
            findings.getChildren().add(Rows.wrapped(problems.get(0).message() + more, Styles.WARNING));
        }
        if (review.game() == null) {
            button(STAGE).setDisable(true);
            findings.getChildren()
                    .add(note("To stage it for the Workshop, first choose the game in File > Game and Mods."));
        }
        fit();
    }

    /** The picture that the mod has, unless one has been made meanwhile. */
    void showPresentPicture(@Nullable PixelImage image, String otherwise) {
        if (picture.getImage() == null) {
            picture.setImage(image == null ? null : Display.toImage(image));
            noPicture.setText(image == null ? otherwise : "");
        }
    }

    void showMadePicture(@Nullable PixelImage image) {
        if (image == null) {
            pictureNote.setText("The mod has no sprites that can be drawn.");
        } else {
            picture.setImage(Display.toImage(image));
            pictureMade.set(true);
            makePicture.setText("Try Other Sprites");
            pictureNote.setText("This becomes preview.png.");
        }
        fit();
    }

    private void fit() {
        if (dialog.isShowing()) {
            dialog.getDialogPane().getScene().getWindow().sizeToScene();
        }
    }

    private static String firstFew(List<String> names) {
        int more = names.size() - MOST_NAMED;
        return more <= 0
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + more + " more";
    }

    private static Label note(String text) {
        return Rows.wrapped(text, Styles.TEXT_MUTED);
    }
}
