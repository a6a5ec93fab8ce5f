package rawsmith.app.features.problems;

import java.nio.file.Path;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.controls.LazyTooltips;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;

/** Draws a row of the Problems list: a file, a cause or a place. */
final class ProblemCell extends ListCell<ProblemRow> {
    /** What a row can ask of its list. */
    interface Owner {
        boolean isOpen(ProblemRow row);

        void toggle(ProblemRow row);

        void choose(ProblemRow row);

        void offerFixes(ProblemRow row, Node button);

        /** The line that a problem marks; empty if its file is not loaded. */
        String lineOf(Problem problem);

        /** The folder of the problem's mod if another open mod has a file of the same name, or else empty. */
        String modToTellApart(Problem problem);
    }

    private static final PseudoClass PLACE = PseudoClass.getPseudoClass("place");
    private static final int INDENT = 20;
    private static final int PLACE_INDENT = 12;
    private static final int LONGEST_NAME = 28;

    private final Owner owner;
    private final FontIcon chevron = new FontIcon();
    private final StackPane arrow = new StackPane(chevron);
    private final Label message = new Label();
    private final Label count = new Label();
    private final Hyperlink fix = new Hyperlink("Fix…");
    private final Label code = new Label();
    private final Label place = new Label();
    private final HBox box;

    ProblemCell(Owner owner) {
        this.owner = owner;
        Region gap = new Region();
        HBox.setHgrow(gap, Priority.ALWAYS);
        box = new HBox(arrow, message, count, fix, gap, code, place);
        box.getStyleClass().add("problem-row");
        // No wider than the list, so that a long message is cut short and the place stays in sight.
        setPrefWidth(0);
        for (Labeled part : List.of(count, fix, code, place)) {
            part.setMinWidth(USE_PREF_SIZE);
            part.managedProperty().bind(part.visibleProperty());
        }
        code.visibleProperty().bind(widthProperty().greaterThan(1000));
        arrow.getStyleClass().add("problem-arrow");
        count.getStyleClass().add("problem-count");
        code.getStyleClass().add("problem-code");
        place.getStyleClass().add("problem-place");
        fix.setFocusTraversable(false);
        fix.setOnAction(event -> owner.offerFixes(getItem(), fix));
        fix.setOnMouseClicked(MouseEvent::consume);
        arrow.setOnMouseClicked(this::arrowClicked);
        count.setOnMouseClicked(this::arrowClicked);
        setOnMouseClicked(event -> {
            if (getItem() != null && event.getButton() == MouseButton.PRIMARY) {
                owner.choose(getItem());
            }
        });
    }

    private void arrowClicked(MouseEvent event) {
        if (getItem() != null && getItem().opens() && event.getButton() == MouseButton.PRIMARY) {
            owner.toggle(getItem());
            event.consume();
        }
    }

    @Override
    protected void updateItem(@Nullable ProblemRow row, boolean empty) {
        super.updateItem(row, empty);
        setGraphic(row == null ? null : box);
        if (row == null) {
            setAccessibleText(null);
            return;
        }
        boolean isPlace = row instanceof ProblemRow.OfPlace;
        pseudoClassStateChanged(PLACE, isPlace);
        HBox.setMargin(arrow, new Insets(0, 0, 0, row.depth() * INDENT + (isPlace ? PLACE_INDENT : 0)));
        chevron.setVisible(row.opens());
        chevron.setIconCode(owner.isOpen(row) ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT);
        count.setVisible(row.opens());
        if (row instanceof ProblemRow.OfFile file) {
            showFile(file);
        } else {
            showProblem(row);
        }
    }

    private void showFile(ProblemRow.OfFile row) {
        Path file = row.file();
        message.setText(String.valueOf(file.getFileName()));
        message.setGraphic(SeverityStyle.icon(row.severity()));
        count.setText(Counts.of(row.causes().size(), "problem"));
        fix.setVisible(false);
        code.setText("");
        // Two folders, since the mods of one workspace often have files of one name.
        int names = file.getNameCount();
        place.setText(names < 3 ? "" : file.subpath(names - 3, names - 1).toString());
        LazyTooltips.set(message, file.toString());
        setAccessibleText(message.getText() + ", " + count.getText());
    }

    private void showProblem(ProblemRow row) {
        Problem problem = row.problem();
        Severity severity = problem.severity();
        String text = problem.message();
        if (row instanceof ProblemRow.OfCause cause) {
            severity = cause.cause().severity();
            count.setText(Counts.of(cause.cause().problems().size(), "place"));
        } else if (row instanceof ProblemRow.OfPlace one
                && text.equals(one.parent().problem().message())) {
            // The row above has said it, and the line itself tells more.
            String line = owner.lineOf(problem);
            text = line.isEmpty() ? text : line;
        }
        message.setText(text);
        message.setGraphic(row instanceof ProblemRow.OfCause ? SeverityStyle.icon(severity) : null);
        fix.setVisible(!problem.fixes().isEmpty());
        code.setText(problem.code().id());
        String name = String.valueOf(problem.file().getFileName());
        String mod = owner.modToTellApart(problem);
        place.setText((mod.isEmpty() ? "" : shortened(mod) + " · ") + shortened(name) + ":" + problem.line());
        LazyTooltips.set(message, problem.message() + "\n" + problem.code().id() + " in " + name);
        setAccessibleText(severity.label() + ": " + problem.message() + " "
                + (row.opens() ? count.getText() + ", such as " : "") + name + ":" + problem.line());
    }

    /** The start of a long name gives way to the message. It is mostly the type's prefix, which many files share. */
    private static String shortened(String name) {
        return name.length() <= LONGEST_NAME ? name : "…" + name.substring(name.length() - LONGEST_NAME + 1);
    }
}
