package rawsmith.app.window;

import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.Dialogs;
import rawsmith.app.workbench.FilePicker;

/** The real dialogs, owned by the window. */
public final class StageDialogs implements Dialogs, FilePicker {
    private final Stage stage;

    public StageDialogs(Stage stage) {
        this.stage = stage;
    }

    @Override
    public CompletableFuture<Optional<String>> ask(String question, String detail, String... choices) {
        Alert alert = new Alert(Alert.AlertType.CONFIRMATION);
        alert.setTitle("Rawsmith");
        alert.setHeaderText(question);
        alert.setContentText(detail);
        alert.getButtonTypes().clear();
        for (String choice : choices) {
            alert.getButtonTypes()
                    .add(new ButtonType(
                            choice,
                            choice.equals(choices[0]) ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.LEFT));
        }
        alert.getButtonTypes().add(ButtonType.CANCEL);
        adopt(alert);
        CompletableFuture<Optional<String>> answer = new CompletableFuture<>();
        // The answer may open another dialog or close the window, so it waits until this one has gone.
        alert.setOnHidden(event -> Platform.runLater(() -> answer.complete(Optional.ofNullable(alert.getResult())
                .filter(button -> !button.equals(ButtonType.CANCEL))
                .map(ButtonType::getText))));
        alert.show();
        return answer;
    }

    @Override
    public FilePicker files() {
        return this;
    }

    @Override
    public void adopt(Dialog<?> dialog) {
        dialog.initOwner(stage);
        DialogInput.route(stage, dialog);
        // A list that has the focus would keep Escape to itself.
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && event.getTarget() instanceof ListView<?>) {
                event.consume();
                dialog.close();
            }
        });
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        stage.getScene().getRoot().getStyleClass().stream()
                .filter(Set.of("dark", "light")::contains)
                .forEach(dialog.getDialogPane().getStyleClass()::add);
    }

    @Override
    public Optional<Path> openFile(String title, @Nullable Path folder, String... patterns) {
        FileChooser chooser = fileChooser(title, folder);
        if (patterns.length > 0) {
            chooser.getExtensionFilters()
                    .addAll(List.of(
                            new FileChooser.ExtensionFilter(String.join(", ", patterns), patterns),
                            new FileChooser.ExtensionFilter("All files", "*")));
        }
        return Optional.ofNullable(chooser.showOpenDialog(front())).map(File::toPath);
    }

    @Override
    public Optional<Path> openFolder(String title, @Nullable Path folder) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(existing(folder));
        return Optional.ofNullable(chooser.showDialog(front())).map(File::toPath);
    }

    @Override
    public Optional<Path> saveFile(String title, @Nullable Path folder, String name) {
        FileChooser chooser = fileChooser(title, folder);
        chooser.setInitialFileName(name);
        return Optional.ofNullable(chooser.showSaveDialog(front())).map(File::toPath);
    }

    private static FileChooser fileChooser(String title, @Nullable Path folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(existing(folder));
        return chooser;
    }

    /** A chooser that a dialog opens must block that dialog, not the window behind it. */
    private Window front() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .findFirst()
                .orElse(stage);
    }

    /** The choosers throw if they are to start in a folder that is gone, and with none GTK's takes no typed path. */
    private static @Nullable File existing(@Nullable Path folder) {
        return Stream.of(folder, Path.of(System.getProperty("user.home")))
                .filter(Objects::nonNull)
                .filter(path -> path.getFileSystem().equals(FileSystems.getDefault()) && Files.isDirectory(path))
                .findFirst()
                .map(Path::toFile)
                .orElse(null);
    }
}
