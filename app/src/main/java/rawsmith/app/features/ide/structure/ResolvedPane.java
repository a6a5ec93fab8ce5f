package rawsmith.app.features.ide.structure;

import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.navigation.ResolvedView;
import rawsmith.parser.objects.catalog.RawObject;

/** Shows the object at the caret as the game assembles it. A click on a token goes to where it was written. */
public final class ResolvedPane {
    private final Ide ide;
    private final PaneHandle pane;
    private final BooleanProperty changesOnly = new SimpleBooleanProperty();
    private final StringProperty title = new SimpleStringProperty("");
    private final ObjectProperty<List<ResolvedView.Line>> lines = new SimpleObjectProperty<>(List.of());
    private @Nullable Analysis shownAnalysis;
    private @Nullable RawObject shownObject;
    private boolean following;

    private ResolvedPane(Ide ide) {
        this.ide = ide;
        pane = ide.workbench().panes().add(PaneArea.BOTTOM, "resolved", "Resolved", this::view);
    }

    public static void install(Ide ide) {
        ResolvedPane resolved = new ResolvedPane(ide);
        ide.workbench().analyses().atCaret().subscribe(caret -> resolved.follow());
        resolved.pane.showing().subscribe(showing -> resolved.follow());
        ide.addToContextMenus(ide.addCommand(
                "navigate.resolved",
                MenuGroup.NAVIGATE_CODE,
                "Show as the Game Assembles It",
                editor -> resolved.pane.focus(),
                "Shortcut+R"));
    }

    private Node view() {
        ListView<ResolvedView.Line> list = Rows.list("resolved-list", "The assembled object", ResolvedPane::row);
        list.setPlaceholder(Rows.label("", "hint"));
        ((Label) list.getPlaceholder())
                .textProperty()
                .bind(Bindings.when(title.isEmpty())
                        .then(
                                "Put the caret in an object to see it with its copies, variations, templates and patches applied.")
                        .otherwise("No mod changes what the game says of this object."));
        Runnable fill = () -> list.getItems()
                .setAll(lines.get().stream()
                        .filter(line -> !changesOnly.get() || line.change() != ResolvedView.Change.SAME)
                        .toList());
        lines.subscribe(any -> fill.run());
        changesOnly.subscribe(fill);
        // Following one of the pane's links must not switch it to another object.
        Rows.onChoose(list, line -> {
            following = true;
            ide.reveal(line.origin());
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        Label heading = Rows.label("", "ide-title");
        heading.textProperty().bind(title);
        CheckBox filter =
                Icons.describe(new CheckBox("Only changes from vanilla"), "Show only what the mods added or removed");
        filter.selectedProperty().bindBidirectional(changesOnly);
        HBox bar = new HBox(16, heading, filter);
        bar.getStyleClass().add("tool-row");
        return new VBox(bar, list);
    }

    private void follow() {
        AnalysedCaret caret = ide.workbench().analyses().atCaret().getValue();
        if (!pane.showing().getValue()
                || (following && caret != null && caret.analysis().equals(shownAnalysis) && isAtAnOrigin(caret))) {
            return;
        }
        following = false;
        RawObject object = caret == null ? null : caret.analysis().catalog().objectAt(caret.path(), caret.offset());
        if (caret == null || object == null || object.kind().isEmpty()) {
            shownObject = null;
            title.set("");
            lines.set(List.of());
        } else if (!object.equals(shownObject) || !caret.analysis().equals(shownAnalysis)) {
            shownObject = object;
            shownAnalysis = caret.analysis();
            ide.inBackground("Assembling", () -> ResolvedView.againstVanilla(caret.analysis(), object), found -> {
                if (object.equals(shownObject) && caret.analysis().equals(shownAnalysis)) {
                    title.set(object
                            + (caret.analysis().assembly(object).isComplete()
                                    ? ""
                                    : " (in part: what it builds on is not loaded)"));
                    lines.set(found);
                }
            });
        }
    }

    private boolean isAtAnOrigin(AnalysedCaret caret) {
        return lines.get().stream()
                .map(ResolvedView.Line::origin)
                .anyMatch(origin -> origin.file().equals(caret.path())
                        && (caret.offset() == 0 || origin.span().touches(caret.offset())));
    }

    private static Node row(ResolvedView.Line line) {
        String sign =
                switch (line.change()) {
                    case SAME -> "";
                    case ADDED -> "+ ";
                    case REMOVED -> "− ";
                };
        HBox row = Rows.row(
                sign + line.token().text(), (line.via() + "   " + line.origin().label()).strip());
        row.getStyleClass().add("ide-" + line.change().name().toLowerCase(Locale.ROOT));
        row.setPadding(new Insets(0, 0, 0, 16.0 * line.depth()));
        return row;
    }
}
