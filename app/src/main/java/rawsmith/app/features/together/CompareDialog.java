package rawsmith.app.features.together;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.base.store.Settings;
import rawsmith.app.base.store.StoredPaths;
import rawsmith.app.workbench.FilePicker;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.mods.load.AvailableMod;
import rawsmith.parser.mods.load.AvailableMods;
import rawsmith.parser.mods.load.ComparedVersions;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.GameFinder;
import rawsmith.parser.objects.compare.Differences;
import rawsmith.parser.objects.compare.ObjectChange;

/** Compare Versions: the objects that differ between two mods or releases, and the tokens of the chosen one. */
final class CompareDialog {
    private static final String PATHS = "together.compared";

    private record Compared(ComparedVersions sides, List<ObjectChange> changes) {}

    private final Workbench workbench;
    private final GameFinder finder;
    private final TextField old = new TextField();
    private final TextField current = new TextField();
    private final TextField filter = new TextField();
    private final Label summary = new Label();
    private final Label placeholder = new Label("Choose the two mods, or releases of the game, to compare.");
    private final ListView<ObjectChange> objects = DialogParts.objects(
            "changed-objects",
            "Objects that differ",
            change -> change.change().label(),
            ObjectChange::key,
            change -> "");
    private final ListView<ObjectChange.Line> lines = DialogParts.tokens(
            "Tokens that differ",
            ObjectChange.Line::shown,
            line -> line.change().label(),
            this::open);
    private final LatestWork work;
    private final Dialog<ButtonType> dialog;
    private @Nullable Compared compared;

    CompareDialog(Workbench workbench, GameFinder finder) {
        this.workbench = workbench;
        this.finder = finder;
        work = new LatestWork(workbench.tasks(), this::showNothing);
        dialog = DialogParts.dialog(workbench, "Compare Versions", layOut());
        dialog.setOnHidden(event -> work.cancel());
    }

    /** Starts with the pair of last time, or else with the open mod and another version of it that is installed. */
    void show() {
        List<Path> open = workbench.project().paths().getValue();
        List<Path> last = StoredPaths.get(settings(), PATHS);
        dialog.show();
        old.requestFocus();
        if (last.size() == 2) {
            old.setText(last.get(0).toString());
            current.setText(last.get(1).toString());
            compare();
        } else if (!open.isEmpty()) {
            current.setText(open.get(0).toString());
            Path game = workbench.project().gameFolder().getValue();
            work.start("Looking for an earlier version", progress -> earlierVersion(open.get(0), game), found -> {
                if (found.isPresent() && old.getText().isEmpty()) {
                    old.setText(found.get().toString());
                    compare();
                }
            });
        }
    }

    private Settings settings() {
        return Objects.requireNonNullElse(
                workbench.project().workspaceSettings().getValue(), workbench.settings());
    }

    private Optional<Path> earlierVersion(Path mod, @Nullable Path game) throws IOException {
        List<AvailableMod> all = AvailableMods.of(finder, game, List.of(mod));
        return all.stream()
                .filter(each -> each.root().equals(mod))
                .flatMap(own ->
                        all.stream().filter(other -> other.id().equals(own.id()) && other.version() < own.version()))
                .max(Comparator.comparing(AvailableMod::version))
                .map(AvailableMod::root);
    }

    private Region layOut() {
        GridPane paths = new GridPane(8, 6);
        addRow(paths, 0, "Old", old);
        addRow(paths, 1, "New", current);
        paths.add(Icons.button(Feather.REPEAT, "Swap old and new", this::swap), 4, 0);
        paths.add(DialogParts.button("Compare", this::compare), 4, 1);

        filter.setId("change-filter");
        filter.setPromptText("Filter by object or token");
        filter.setAccessibleText("Filter the objects");
        filter.textProperty().subscribe(this::list);
        placeholder.getStyleClass().add("hint");
        objects.setPlaceholder(placeholder);
        objects.getSelectionModel().selectedItemProperty().subscribe((before, change) -> {
            lines.getItems().setAll(change == null ? List.of() : change.lines());
            lines.scrollTo(0);
        });
        lines.setId("changed-tokens");
        VBox left = new VBox(8, filter, objects);
        left.getStyleClass().add("object-side");
        VBox.setVgrow(objects, Priority.ALWAYS);
        HBox.setHgrow(lines, Priority.ALWAYS);
        HBox results = new HBox(14, left, lines);
        VBox.setVgrow(results, Priority.ALWAYS);

        summary.setId("compare-summary");
        summary.getStyleClass().add(Styles.TEXT_BOLD);
        return new VBox(8, paths, DialogParts.bar(summary, DialogParts.spacer(), work.bar()), results);
    }

    private void addRow(GridPane grid, int row, String name, TextField field) {
        Label label = new Label(name);
        label.setLabelFor(field);
        label.setMinWidth(Region.USE_PREF_SIZE);
        field.setId("compare-" + name.toLowerCase(Locale.ROOT));
        field.setPromptText("A mod, a zip, a raw file or an install");
        field.setOnAction(event -> compare());
        GridPane.setHgrow(field, Priority.ALWAYS);
        FilePicker picker = workbench.dialogs().files();
        String title = "Choose the " + name + " Version";
        Consumer<Path> take = path -> {
            field.setText(path.toString());
            compare();
        };
        grid.addRow(
                row,
                label,
                field,
                DialogParts.button(
                        "Folder…", () -> picker.openFolder(title, null).ifPresent(take)),
                DialogParts.button("Zip or File…", () -> picker.openFile(title, null, "*.zip", "*.txt")
                        .ifPresent(take)));
    }

    private void swap() {
        String former = old.getText();
        old.setText(current.getText());
        current.setText(former);
        compare();
    }

    private void compare() {
        if (old.getText().isBlank() || current.getText().isBlank()) {
            return;
        }
        try {
            List<Path> both = List.of(pathIn(old), pathIn(current));
            Path folder = workbench.project().gameFolder().getValue();
            GameChoice game = folder == null ? GameChoice.BUNDLED : new GameChoice.Folder(folder);
            showNothing("Comparing…");
            work.start(
                    "Comparing versions",
                    progress -> {
                        ComparedVersions sides = ComparedVersions.load(both.get(0), both.get(1), game, null, progress);
                        return new Compared(sides, Differences.between(sides));
                    },
                    result -> {
                        StoredPaths.put(settings(), PATHS, both);
                        compared = result;
                        summary.setText(Differences.summary(result.changes()));
                        list();
                    });
        } catch (InvalidPathException unusable) {
            work.cancel();
            showNothing(unusable.getInput() + " is not a usable path.");
        }
    }

    /** Explorer's "Copy as path" puts quotes around it. */
    private static Path pathIn(TextField field) {
        return Path.of(field.getText().strip().replaceAll("^\"(.*)\"$", "$1"));
    }

    private void showNothing(String why) {
        compared = null;
        summary.setText("");
        placeholder.setText(why);
        objects.getItems().clear();
    }

    private void list() {
        if (compared != null) {
            String words = filter.getText();
            placeholder.setText(compared.changes().isEmpty() ? "The objects are the same." : "Nothing matches.");
            objects.getSelectionModel().clearSelection();
            objects.getItems()
                    .setAll(compared.changes().stream()
                            .filter(change -> words.isBlank() || matches(change, words))
                            .toList());
            objects.getSelectionModel().selectFirst();
            objects.scrollTo(0);
        }
    }

    private static boolean matches(ObjectChange change, String words) {
        String name = change.change().label() + " " + change.key();
        return DialogParts.matches(words, name)
                || (change.change() == ObjectChange.Change.CHANGED
                        && change.lines().stream()
                                .anyMatch(line -> DialogParts.matches(words, name + " " + line.text())));
    }

    private void open(ObjectChange.Line line) {
        if (compared != null) {
            ComparedVersions sides = compared.sides();
            DialogParts.reveal(
                    workbench,
                    dialog,
                    line.change() == ObjectChange.Change.REMOVED ? sides.old() : sides.current(),
                    line.source());
        }
    }
}
