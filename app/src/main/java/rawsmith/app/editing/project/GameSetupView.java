package rawsmith.app.editing.project;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.FilePicker;
import rawsmith.app.workbench.Project;
import rawsmith.parser.language.GameVersion;

/** The content of the Game and Mods dialog. */
final class GameSetupView extends VBox {
    private final GameSetupViewModel model;
    private final FilePicker picker;
    private final Project project;

    GameSetupView(GameSetupViewModel model, FilePicker picker, Project project) {
        super(8);
        this.model = model;
        this.picker = picker;
        this.project = project;
        getStyleClass().add("form");
        setPrefWidth(620);
        getChildren().add(heading("The game"));
        getChildren().addAll(gameChoices());
        getChildren().addAll(heading("Your mods folder"), modsFolder());
        if (!model.mods.isEmpty()) {
            getChildren()
                    .addAll(
                            heading("This workspace"),
                            version(),
                            new Label("Mods in load order, after the game:"),
                            loadOrder());
        }
    }

    private List<Node> gameChoices() {
        ToggleGroup group = new ToggleGroup();
        Path found = model.source.get() == GameOptions.Source.FIND
                ? project.gameFolder().getValue()
                : null;
        String finding = model.source.get() != GameOptions.Source.FIND
                ? ""
                : found == null ? " (none found)" : " (" + found + ")";
        Button choose = button(
                "choose-game", "Choose…", () -> picker.openFolder("Choose the Game's Folder", model.gameFolder.get())
                        .ifPresent(model::chooseGame));
        return List.of(
                source(group, GameOptions.Source.FIND, "Find the install" + finding),
                row(
                        source(group, GameOptions.Source.FOLDER, "Use this folder:"),
                        path(model.gameFolder, "An install, or its data/vanilla folder"),
                        choose),
                source(
                        group,
                        GameOptions.Source.BUNDLED,
                        "Do without, and check against the built-in list of vanilla IDs"));
    }

    private RadioButton source(ToggleGroup group, GameOptions.Source source, String label) {
        RadioButton choice = new RadioButton(label);
        choice.setMnemonicParsing(false);
        choice.setToggleGroup(group);
        model.source.subscribe(chosen -> choice.setSelected(chosen == source));
        choice.selectedProperty().subscribe(selected -> {
            if (selected) {
                model.source.set(source);
            }
        });
        return choice;
    }

    private Node modsFolder() {
        Path found = model.modsFolder.get() == null ? project.modsFolder().getValue() : null;
        Button reset = button("reset-mods-folder", "Reset", () -> model.modsFolder.set(null));
        reset.disableProperty().bind(model.modsFolder.isNull());
        return row(
                path(model.modsFolder, found == null ? "The game's own, if there is one" : found.toString()),
                button("choose-mods-folder", "Choose…", () -> picker.openFolder(
                                "Choose Your Mods Folder", project.modsFolder().getValue())
                        .ifPresent(model.modsFolder::set)),
                reset);
    }

    private Node version() {
        List<Optional<GameVersion>> versions = Stream.concat(
                        Stream.of(Optional.<GameVersion>empty()),
                        Arrays.stream(GameVersion.values()).map(Optional::of))
                .toList();
        ChoiceBox<String> choice = new ChoiceBox<>();
        choice.setId("game-version");
        versions.forEach(version ->
                choice.getItems().add(version.map(GameVersion::toString).orElse("As the game and the mods suggest")));
        choice.getSelectionModel().select(versions.indexOf(model.version.get()));
        choice.getSelectionModel()
                .selectedIndexProperty()
                .subscribe(index -> model.version.set(versions.get(index.intValue())));
        Label label = new Label("Game version:");
        label.setLabelFor(choice);
        return row(label, choice);
    }

    private Node loadOrder() {
        ListView<Path> list = new ListView<>(model.mods);
        list.setId("load-order");
        list.setAccessibleText("Mods in load order");
        list.getStyleClass().add("compact");
        list.setPrefHeight(130);
        list.setCellFactory(view -> new ModRow());
        ObservableValue<Path> chosen = list.getSelectionModel().selectedItemProperty();
        IntConsumer move = by -> Optional.ofNullable(chosen.getValue()).ifPresent(mod -> {
            model.move(mod, by);
            list.getSelectionModel().select(mod);
        });
        Button add = button("add-mod", "Add Mod…", () -> picker.openFolder(
                        "Add a Mod", project.modsFolder().getValue())
                .ifPresent(model::add));
        Button remove = button("remove-mod", "Remove", () -> model.mods.remove(chosen.getValue()));
        Button earlier = button("load-earlier", "Load Earlier", () -> move.accept(-1));
        Button later = button("load-later", "Load Later", () -> move.accept(1));
        remove.disableProperty().bind(chosen.map(mod -> !model.canRemove(mod)).orElse(true));
        earlier.disableProperty()
                .bind(list.getSelectionModel().selectedIndexProperty().lessThan(1));
        later.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> chosen.getValue() == null
                                || model.mods.indexOf(chosen.getValue()) == model.mods.size() - 1,
                        chosen,
                        model.mods));
        HBox.setHgrow(list, Priority.ALWAYS);
        return new HBox(8, list, new VBox(4, add, remove, earlier, later));
    }

    private static Label heading(String text) {
        Label heading = new Label(text);
        heading.getStyleClass().add("form-heading");
        return heading;
    }

    private static TextField path(ObservableValue<@Nullable Path> path, String prompt) {
        TextField field = new TextField();
        field.setEditable(false);
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        field.textProperty().bind(path.map(Path::toString).orElse(""));
        HBox.setHgrow(field, Priority.ALWAYS);
        return field;
    }

    private static Button button(String id, String label, Runnable action) {
        Button button = new Button(label);
        button.setId(id);
        button.setMinWidth(USE_PREF_SIZE);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event -> action.run());
        return button;
    }

    private static HBox row(Node... parts) {
        HBox row = new HBox(8, parts);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    private static final class ModRow extends ListCell<Path> {
        @Override
        protected void updateItem(@Nullable Path mod, boolean empty) {
            super.updateItem(mod, empty);
            setPrefWidth(0);
            setText(mod == null ? null : mod.getFileName() + "   in " + mod.getParent());
        }
    }
}
