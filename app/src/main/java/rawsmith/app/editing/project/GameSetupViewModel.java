package rawsmith.app.editing.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;

/** The choices of the Game and Mods dialog, until they are applied. */
final class GameSetupViewModel {
    final ObjectProperty<GameOptions.Source> source;
    final ObjectProperty<@Nullable Path> gameFolder;
    final ObjectProperty<@Nullable Path> modsFolder;
    /** Empty to work it out from the game. */
    final ObjectProperty<Optional<GameVersion>> version;

    final ObservableList<Path> mods;
    private final List<Path> roots;

    /** The roots are what the user opened: they can be moved but not taken out. */
    GameSetupViewModel(GameOptions game, @Nullable GameVersion version, List<Path> mods, List<Path> roots) {
        source = new SimpleObjectProperty<>(game.source());
        gameFolder = new SimpleObjectProperty<>(game.gameFolder());
        modsFolder = new SimpleObjectProperty<>(game.modsFolder());
        this.version = new SimpleObjectProperty<>(Optional.ofNullable(version));
        this.mods = FXCollections.observableArrayList(mods);
        this.roots = roots;
    }

    void chooseGame(Path folder) {
        gameFolder.set(folder);
        source.set(GameOptions.Source.FOLDER);
    }

    /** A new mod goes before the open one, which most likely builds on it. */
    void add(Path mod) {
        Path path = mod.toAbsolutePath().normalize();
        if (!mods.contains(path) && !roots.isEmpty()) {
            mods.add(mods.indexOf(roots.get(0)), path);
        }
    }

    boolean canRemove(@Nullable Path mod) {
        return mod != null && !roots.contains(mod);
    }

    void move(Path mod, int by) {
        int to = mods.indexOf(mod) + by;
        if (to >= 0 && to < mods.size() && mods.remove(mod)) {
            mods.add(to, mod);
        }
    }

    GameOptions options() {
        boolean noFolder = source.get() == GameOptions.Source.FOLDER && gameFolder.get() == null;
        return new GameOptions(noFolder ? GameOptions.Source.FIND : source.get(), gameFolder.get(), modsFolder.get());
    }
}
