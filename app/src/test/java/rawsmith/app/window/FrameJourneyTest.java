package rawsmith.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import rawsmith.app.base.Version;
import rawsmith.app.base.store.Log;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;

class FrameJourneyTest {
    private final AtomicInteger panesBuilt = new AtomicInteger();

    @RegisterExtension
    final WindowHarness window =
            new WindowHarness(workbench -> workbench.panes().add(PaneArea.BOTTOM, "extra", "Extra", () -> {
                panesBuilt.incrementAndGet();
                return new Label("Extra content");
            }));

    @BeforeEach
    void start() {
        window.open("info.txt");
    }

    @Test
    void aPaneIsBuiltWhenItIsFirstShown() {
        assertThat(panesBuilt).hasValue(0);

        window.click("_View");
        // The headless robot cannot open a submenu, so its entry is fired directly.
        window.onFx(() -> ((MenuBar) window.stage().getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> "Panes".equals(item.getText()))
                        .flatMap(panes -> ((Menu) panes).getItems().stream())
                        .filter(item -> "Extra".equals(item.getText()))
                        .forEach(MenuItem::fire));

        window.find("Extra content");
        assertThat(panesBuilt).hasValue(1);
    }

    @Test
    void sizesCollapsedPanesThemeAndTextSizeAreRemembered() {
        double usual = treeWidth();
        Bounds tree = window.get(() ->
                window.find("#mod-tree").localToScreen(window.find("#mod-tree").getLayoutBounds()));
        window.robot().drag(tree.getMaxX() + 1, tree.getCenterY()).dropBy(80, 0);
        window.await(() -> treeWidth() > usual + 70);
        window.robot().push(KeyCode.SHORTCUT, KeyCode.J).push(KeyCode.SHORTCUT, KeyCode.EQUALS);
        window.await(() -> window.editor().area().getStyle().contains("15.0px"));
        window.run("view.dark");

        window.stop();
        window.open("info.txt");

        window.await(() -> treeWidth() > usual + 70);
        assertThat(window.get(() -> window.stage().getScene().lookup("#problems")))
                .isNull();
        assertThat(window.get(() -> window.workbench().appearance().dark().getValue()))
                .isFalse();
        assertThat(window.get(() -> window.editor().area().getStyle())).contains("15.0px");
    }

    @Test
    void everyStartShowsTheProblemsAtTheBottom() {
        Runnable addPane = () -> window.workbench().panes().add(PaneArea.BOTTOM, "other", "Other", Label::new);
        window.onFx(addPane);
        window.run("view.other");

        window.stop();
        window.open("info.txt");
        window.onFx(addPane);

        TabPane bottom =
                window.get(() -> Stream.iterate(window.stage().getScene().lookup("#problems"), Node::getParent)
                        .filter(TabPane.class::isInstance)
                        .map(TabPane.class::cast)
                        .findFirst()
                        .orElseThrow());
        assertThat(window.get(() -> bottom.getSelectionModel().getSelectedItem().getText()))
                .isEqualTo("Problems");
    }

    @Test
    void aNoticeThatStaysCoversNoProblem() {
        window.onFx(() -> window.workbench().notices().show(Notice.warning("It stays.")));

        Node notice = window.find(".notice");
        Node problems = window.find("#problems");
        assertThat(window.get(
                        () -> notice.localToScene(notice.getLayoutBounds()).getMinY()))
                .isGreaterThanOrEqualTo(window.get(
                        () -> problems.localToScene(problems.getLayoutBounds()).getMaxY()));
    }

    @Test
    void slowWorkShowsItsProgressAndCanBeCancelled() throws InterruptedException {
        CountDownLatch interrupted = new CountDownLatch(1);
        CompletableFuture<Boolean> work =
                window.get(() -> window.workbench().tasks().run("Digging", progress -> {
                    try {
                        return new CountDownLatch(1).await(10, TimeUnit.MINUTES);
                    } finally {
                        interrupted.countDown();
                    }
                }));
        window.find("Digging…");

        window.click(".task-progress .button");

        assertThat(interrupted.await(90, TimeUnit.SECONDS)).isTrue();
        assertThat(work).isCancelled();
        assertThat(window.notices()).isEmpty();
    }

    @Test
    void aRecurringBugIsOneNoticeAndTypingGoesOn() throws IOException {
        window.expectBugs();
        for (int i = 0; i < 2; i++) {
            window.onFx(() -> window.editor().addStyler((line, start, text, sink) -> {
                throw new IllegalStateException("planted");
            }));
        }
        window.await(() -> !window.notices().isEmpty());

        window.robot().write("x");

        window.await(() -> window.text().startsWith("x"));
        assertThat(window.notices()).hasSize(1);
        assertThat(Files.readString(Log.file())).contains("planted");
    }

    @Test
    void aShortcutRunsItsCommandOnceEvenAfterItsMenuWasOpened() {
        AtomicInteger runs = new AtomicInteger();
        window.onFx(() -> window.workbench()
                .commands()
                .add(Command.of("help.count", MenuGroup.HELP, "Count", runs::incrementAndGet)
                        .shortcut("F9")));
        window.click("_Help");
        window.click("Count");

        window.robot().type(KeyCode.F9).write("x");

        window.await(() -> window.text().startsWith("x"));
        assertThat(runs).hasValue(2);
    }

    @Test
    void aboutNamesTheVersionAndWhatFeaturesAdd() {
        window.onFx(() -> window.workbench().addAboutLine("Renderer", new SimpleStringProperty("Quill and ink")));

        window.run("help.about");

        window.find("Quill and ink");
        assertThat(((DialogPane) window.find(".dialog-pane")).getHeaderText()).contains(Version.current());
    }

    private double treeWidth() {
        return window.get(() ->
                window.stage().getScene().lookup("#mod-tree").getLayoutBounds().getWidth());
    }
}
