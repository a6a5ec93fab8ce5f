package rawsmith.app.features.studio.tileset;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.SceneBuilder;
import rawsmith.app.features.studio.image.ImageLibrary;
import rawsmith.app.features.studio.image.ImageSet;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.mods.load.GameFinder;
import rawsmith.parser.source.io.TextFiles;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.ColorScheme;
import rawsmith.render.scene.Sheet;

/** Keeps the {@link GlyphStyle} current: the files that the user chose, else the game's, else the built-in ones. */
public final class CurrentGlyphStyle {
    private static final String TILESET_SETTING = "glyphs.tileset";
    private static final String COLORS_SETTING = "glyphs.colors";
    private static final String BUILT_IN = "built in";

    private final Workbench workbench;
    private final ImageSet images;
    private final Sheet builtIn = builtInTileset();
    private final ObjectProperty<GlyphStyle> style =
            new SimpleObjectProperty<>(new GlyphStyle(builtIn, ColorScheme.V50, ""));
    private final ObservableValue<ColorScheme> usualColors;
    private int searches;

    /** A value, and the name of its file or the reason why a built-in one stands in. */
    private record Found<T>(T value, String source) {}

    public CurrentGlyphStyle(Workbench workbench, ImageLibrary library) {
        this.workbench = workbench;
        this.images = library.newSet(this::refresh);
        this.usualColors = workbench
                .analyses()
                .latest()
                .map(analysis -> SceneBuilder.usualColors(analysis.workspace().version()))
                .orElse(ColorScheme.V50);
        usualColors.subscribe((before, now) -> refresh());
        workbench.project().paths().subscribe((before, now) -> refresh());
        workbench.project().gameFolder().subscribe((before, now) -> refresh());
        refresh();
    }

    public ObservableValue<GlyphStyle> style() {
        return style;
    }

    /** The tileset that comes with Rawsmith, whose letters can be relied on. */
    public Sheet builtIn() {
        return builtIn;
    }

    public void chooseTileset() {
        choose(TILESET_SETTING, "Choose a CP437 Tileset", "*.png", "*.bmp");
    }

    public void chooseColors() {
        choose(COLORS_SETTING, "Choose a colors.txt", "*.txt");
    }

    public void forgetChoices() {
        workbench.settings().remove(TILESET_SETTING);
        workbench.settings().remove(COLORS_SETTING);
        refresh();
    }

    /** Looks for the files again, in the background. */
    public void refresh() {
        int search = ++searches;
        List<Path> opened = workbench.project().paths().getValue();
        Path game = workbench.project().gameFolder().getValue();
        Optional<Path> chosenTileset = chosen(TILESET_SETTING);
        Optional<Path> chosenColors = chosen(COLORS_SETTING);
        ColorScheme usual = usualColors.getValue();
        Futures.detach(workbench
                .tasks()
                .run("Reading the tileset", progress -> {
                    GameTilesetFinder files = new GameTilesetFinder(folders(opened, game));
                    Found<Sheet> tileset = tileset(chosenTileset.or(files::tileset));
                    Found<ColorScheme> colors =
                            colors(chosenColors.map(List::of).orElseGet(files::colors), usual);
                    return new GlyphStyle(
                            tileset.value(),
                            colors.value(),
                            "Tileset: " + tileset.source() + ". Colours: " + colors.source() + ".");
                })
                .thenAccept(found -> {
                    if (search == searches && !found.equals(style.get())) {
                        style.set(found);
                    }
                }));
    }

    private void choose(String setting, String title, String... patterns) {
        workbench
                .dialogs()
                .files()
                .openFile(title, workbench.project().gameFolder().getValue(), patterns)
                .ifPresent(file -> {
                    workbench.settings().put(setting, file.toString());
                    refresh();
                });
    }

    private Optional<Path> chosen(String setting) {
        try {
            return Optional.of(workbench.settings().get(setting, ""))
                    .filter(path -> !path.isEmpty())
                    .map(Path::of);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** A graphics pack for 0.47 brings its own data folder, beside its raw folder. */
    private static List<Path> folders(List<Path> opened, @Nullable Path game) {
        List<Path> folders = new ArrayList<>();
        for (Path path : opened) {
            Path pack = path.endsWith("raw") ? path.getParent() : path;
            if (pack != null && Files.isDirectory(pack.resolve("data"))) {
                folders.add(pack);
            }
        }
        if (game != null) {
            folders.addAll(GameFinder.onThisMachine().dataFolders(game));
        }
        return folders;
    }

    private Found<Sheet> tileset(Optional<Path> file) {
        images.use(file.stream().toList());
        if (file.isEmpty()) {
            return new Found<>(builtIn, BUILT_IN);
        }
        try {
            PixelImage image = images.read(file.get());
            if (Math.min(image.width(), image.height()) < Sheet.GLYPHS_PER_SIDE) {
                return standIn(builtIn, file.get().getFileName() + " is too small for 16 by 16 glyphs.");
            }
            return new Found<>(Sheet.ofGlyphs(image), String.valueOf(file.get().getFileName()));
        } catch (IOException e) {
            return standIn(builtIn, e.getMessage());
        }
    }

    private static Found<ColorScheme> colors(List<Path> files, ColorScheme usual) {
        Found<ColorScheme> found = new Found<>(usual, BUILT_IN);
        for (Path file : files) {
            Found<ColorScheme> beneath = found;
            String name = String.valueOf(file.getFileName());
            try {
                found = beneath.value()
                        .overriddenBy(TextFiles.read(file).text())
                        .map(colors -> new Found<>(colors, name))
                        .orElse(new Found<>(beneath.value(), beneath.source() + " (" + name + " sets no colours.)"));
            } catch (IOException e) {
                found = new Found<>(beneath.value(), beneath.source() + " (" + e.getMessage() + ")");
            }
        }
        return found;
    }

    private static <T> Found<T> standIn(T value, @Nullable String why) {
        return new Found<>(value, BUILT_IN + " (" + why + ")");
    }

    private static Sheet builtInTileset() {
        String name = "/rawsmith/app/bundled/cp437.png";
        try (InputStream in = Objects.requireNonNull(CurrentGlyphStyle.class.getResourceAsStream(name), name)) {
            return Sheet.ofGlyphs(Images.read(in, name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
