package rawsmith.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.service.query.NodeQuery;
import org.testfx.util.WaitForAsyncUtils;
import rawsmith.app.base.store.Log;
import rawsmith.app.base.store.Settings;
import rawsmith.app.editing.project.GameOptions;
import rawsmith.app.editing.project.OpenPlan;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.Feature;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Frames;
import rawsmith.app.workbench.text.Caret;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.source.text.TextFile;
import rawsmith.parser.syntax.Span;

/**
 * Runs the real window on a temporary mod, with a home folder of its own and no game. Use it as a
 * {@code @RegisterExtension} field. A test fails if the window reported a bug while it ran.
 */
public final class WindowHarness implements BeforeEachCallback, AfterEachCallback {
    private static final int PATIENCE_SECONDS = 90;
    private static final String HOME = "rawsmith.home";
    private static final String INFO =
            """
            [ID:trial]
            [NUMERIC_VERSION:1]
            [DISPLAYED_VERSION:1]
            [EARLIEST_COMPATIBLE_NUMERIC_VERSION:1]
            [EARLIEST_COMPATIBLE_DISPLAYED_VERSION:1]
            [AUTHOR:A tester]
            [NAME:Trial]
            """;

    private final List<Feature> features;
    private final FxRobot robot = new FxRobot();
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private Path scratch;
    private String formerHome;
    private Settings settings;
    private MainWindow window;
    private Stage stage;
    private boolean bugsExpected;

    /** With the window's own parts and these features only; {@link Features#all()} has the product's. */
    public WindowHarness(Feature... features) {
        this.features = List.of(features);
    }

    @Override
    public void beforeEach(ExtensionContext context) throws Exception {
        scratch = Files.createTempDirectory("rawsmith-window").toRealPath();
        formerHome = System.setProperty(HOME, scratch.resolve("home").toString());
        settings = Settings.load();
        new GameOptions(GameOptions.Source.BUNDLED, null, null).write(settings);
        write("info.txt", INFO);
        FxToolkit.registerPrimaryStage();
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        try {
            robot.release(new KeyCode[0]).release(new MouseButton[0]);
            List<String> bugs = window == null
                    ? List.of()
                    : notices().stream()
                            .filter(text -> text.contains(Log.file().toString()))
                            .toList();
            stop();
            if (!bugs.isEmpty() && !bugsExpected) {
                throw new AssertionError(bugs + "\n" + Files.readString(Log.file()));
            }
        } finally {
            if (formerHome == null) {
                System.clearProperty(HOME);
            } else {
                System.setProperty(HOME, formerHome);
            }
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }

    /** For tests that inject a bug. */
    public void expectBugs() {
        bugsExpected = true;
    }

    /** The mod's folder. It starts with an info.txt, and what lies beside it is the test's too. */
    public Path mod() {
        return scratch.resolve("mod");
    }

    public Settings settings() {
        return settings;
    }

    /** Writes a file of the mod in CP437. */
    public Path write(String relative, String text) {
        try {
            return write(relative, TextFile.of(text).toBytes());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public Path write(String relative, byte[] bytes) {
        try {
            Path file = mod().resolve(relative).normalize();
            Files.createDirectories(file.getParent());
            return Files.write(file, bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Opens a file of the mod, starting the window if need be, and waits for the analysis. */
    public Analysis open(String relative) {
        Path file = mod().resolve(relative).normalize();
        if (window == null) {
            start(file);
        } else {
            assertThat(join(() -> workbench().project().open(List.of(file)))).isTrue();
        }
        return awaitAnalysis();
    }

    /** Starts the window as the command line would, and waits until it has loaded. No path means the sample mod. */
    public void start(Path... paths) {
        OpenPlan opening = OpenPlan.atStart(List.of(paths), settings);
        onFx(() -> {
            stage = new Stage();
            dialogs.fallBackOn(new StageDialogs(stage));
            window = new MainWindow(stage, settings, dialogs);
            window.show(opening, () -> features);
            stage.requestFocus();
        });
        await(window::isLoaded);
    }

    /** Closes the window without asking. It can be started again, with the same settings. */
    public void stop() {
        if (window != null) {
            onFx(() -> {
                window.close();
                List.copyOf(Window.getWindows()).forEach(Window::hide);
            });
            window = null;
        }
    }

    public Workbench workbench() {
        return window.workbench();
    }

    public Stage stage() {
        return stage;
    }

    public FxRobot robot() {
        return robot;
    }

    public ScriptedDialogs dialogs() {
        return dialogs;
    }

    public Editor editor() {
        return get(() -> workbench().editors().active().getValue());
    }

    /** The text of the active document. */
    public String text() {
        return get(() -> workbench().documents().active().getValue().text());
    }

    /** The line of the caret, from 1. */
    public int caretLine() {
        return get(() -> workbench().editors().caret().getValue().line());
    }

    /** How many nodes of the main window fit a selector. */
    public int countNodes(String selector) {
        return get(() -> stage.getScene().getRoot().lookupAll(selector).size());
    }

    public List<String> notices() {
        return get(() -> window.notices().stream().map(Notice::text).toList());
    }

    /** Puts the caret before the first occurrence of the text, or where a {@code |} in it says, and waits for the analysis. */
    public void caretAt(String place) {
        int found = text().indexOf(place.replace("|", ""));
        assertThat(found).as("the place of " + place).isNotNegative();
        onFx(() -> editor().reveal(Span.at(found + Math.max(0, place.indexOf('|')))));
        awaitAnalysis();
    }

    /** Waits for a node to be in sight and laid out in any window. The query is a label's text, or starts with # or a dot. */
    public Node find(String query) {
        return find(() -> lookup(query));
    }

    private NodeQuery lookup(String query) {
        return query.matches("[#.][a-z].*") ? robot.lookup(query) : robot.lookup((Node node) -> hasText(node, query));
    }

    /** A list may make its rows anew at any moment, so the node is found and measured in one go. */
    private void click(Supplier<NodeQuery> query) {
        find(query);
        AtomicReference<Point2D> centre = new AtomicReference<>();
        await(() -> {
            centre.set(query.get()
                    .match(WindowHarness::isInSight)
                    .tryQuery()
                    .map(node -> robot.point(node).query())
                    .orElse(null));
            return centre.get() != null;
        });
        robot.clickOn(centre.get());
    }

    public void click(String query) {
        click(() -> lookup(query));
    }

    /** Clicks the label with this text inside what the selector finds. */
    public void click(String selector, String text) {
        click(() -> robot.lookup(selector).lookup((Node node) -> hasText(node, text)));
    }

    private Node find(Supplier<NodeQuery> query) {
        AtomicReference<Node> found = new AtomicReference<>();
        await(() -> {
            found.set(query.get().match(WindowHarness::isInSight).tryQuery().orElse(null));
            return found.get() != null;
        });
        if (!Platform.isFxApplicationThread()) {
            CompletableFuture<Boolean> laidOut = new CompletableFuture<>();
            onFx(() -> Frames.afterNext(stage.getScene(), () -> laidOut.complete(true)));
            await(laidOut::isDone);
        }
        return found.get();
    }

    private static boolean hasText(Node node, String text) {
        return node instanceof Labeled labeled && text.equals(labeled.getText());
    }

    private static boolean isInSight(Node node) {
        return node.getLayoutBounds().getWidth() > 0
                && Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    /** Runs a command by its ID. */
    public void run(String command) {
        onFx(() -> workbench().commands().get(command).run());
    }

    /** Waits until nothing is loading and the analysis fits the text. */
    public Analysis awaitAnalysis() {
        AtomicReference<Analysis> fresh = new AtomicReference<>();
        await(() -> {
            fresh.set(workbench().analyses().fresh().orElse(null));
            AnalysedCaret caret = workbench().analyses().atCaret().getValue();
            return window.isLoaded() && fresh.get() != null && (caret == null || isAt(caret, fresh.get()));
        });
        WaitForAsyncUtils.waitForFxEvents();
        return fresh.get();
    }

    private boolean isAt(AnalysedCaret caret, Analysis analysis) {
        Caret now = workbench().editors().caret().getValue();
        return caret.equals(new AnalysedCaret(analysis, now.path(), now.offset()));
    }

    /** Waits until the condition, which is tested on the JavaFX thread, holds. */
    public void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!get(condition::getAsBoolean)) {
            if (System.nanoTime() > deadline) {
                throw new AssertionError("The condition never held. Notices: " + (window == null ? "" : notices()));
            }
            WaitForAsyncUtils.sleep(15, TimeUnit.MILLISECONDS);
        }
    }

    /** Fails if something still holds these. The JVM passes over a request to collect while native code is painting. */
    public void awaitCollected(Reference<?>... references) {
        await(() -> {
            System.gc();
            return Stream.of(references).allMatch(reference -> reference.get() == null);
        });
    }

    public void onFx(Runnable action) {
        get(Executors.callable(action));
    }

    /** Asks on the JavaFX thread. */
    public <T> T get(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        if (Platform.isFxApplicationThread()) {
            task.run();
        } else {
            Platform.runLater(task);
        }
        try {
            return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException failure) {
            throw new AssertionError(failure.getCause() == null ? failure : failure.getCause());
        }
    }

    /** Starts something on the JavaFX thread and waits for its result. */
    public <T> T join(Callable<CompletableFuture<T>> action) {
        return get(action).orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }
}
