package rawsmith.app.features.safety;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.junit.jupiter.api.Test;
import rawsmith.app.base.store.Log;
import rawsmith.app.base.store.UserFolders;

class SafetyFeatureTest extends SafetyJourney {
    private MenuButton status(String id) {
        return window.get(() -> window.robot().lookup("#" + id).query());
    }

    private void choose(String id, String... labels) {
        window.onFx(() -> {
            List<MenuItem> items = status(id).getItems();
            for (String label : labels) {
                MenuItem item = items.stream()
                        .filter(each -> each.getText().startsWith(label))
                        .findFirst()
                        .orElseThrow();
                if (item instanceof Menu menu) {
                    items = menu.getItems();
                } else {
                    item.fire();
                }
            }
        });
    }

    @Test
    void theStatusBarConvertsEncodingAndLineEnds() {
        window.write(NAME, "é\n".getBytes(UTF_8));
        window.open(NAME);
        assertThat(status("encoding").getText()).isEqualTo("UTF-8");
        choose("encoding", "Convert To", "CP437");
        choose("line-ends", "Convert to CRLF");
        assertThat(status("line-ends").getText()).isEqualTo("CRLF");
        assertThat(save()).isTrue();
        assertThat(file).hasBinaryContent("\u0082\r\n".getBytes(ISO_8859_1));
    }

    @Test
    void aConversionThatWouldLoseACharacterIsRefused() {
        window.write(NAME, "a\n5 €".getBytes(UTF_8));
        window.open(NAME);
        choose("encoding", "Convert To", "CP437");
        awaitNotice("line 2");
        assertThat(modified()).isFalse();
    }

    @Test
    void reopeningReadsTheSameBytesAnotherWay() {
        window.write(NAME, "é".getBytes(UTF_8));
        window.open(NAME);
        choose("encoding", "Reopen As", "CP437");
        awaitText("├⌐");
        assertThat(modified()).isFalse();
        choose("encoding", "Reopen As", "UTF-16 LE");
        awaitNotice("its bytes are not UTF-16");
    }

    @Test
    void anEarlierVersionComesBackFromTheHistoryUnsaved() {
        window.open(NAME);
        type("later");
        assertThat(save()).isTrue();
        window.await(() -> new LocalHistory(UserFolders.data().resolve("history"))
                        .versions(file)
                        .size()
                == 2);
        window.run("file.history");
        press("Restore This Version");
        awaitText(OLD);
        assertThat(file).hasContent(OLD + "later");
    }

    @Test
    void aZipIsReadOnlyUntilItIsUnpacked() throws IOException {
        Path zip = window.mod().resolveSibling("moss.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String name : List.of("info.txt", NAME)) {
                out.putNextEntry(new ZipEntry(name));
                Files.copy(window.mod().resolve(name), out);
            }
        }
        window.start(zip);
        window.await(() -> document() != null);
        assertThat(document().isReadOnly()).isTrue();
        window.dialogs().pick(zip.getParent());
        press("Unpack…");
        window.await(() -> document() != null && document().path().startsWith(zip.resolveSibling("moss")));
        assertThat(document().isReadOnly()).isFalse();
    }

    @Test
    void anUncaughtBugIsOneNoticeAndALogEntryAndSavingGoesOn() throws InterruptedException {
        window.expectBugs();
        window.open(NAME);
        for (int i = 0; i < 3; i++) {
            Thread thread = new Thread(() -> {
                throw new IllegalStateException("cave-in");
            });
            thread.start();
            thread.join();
        }
        awaitNotice(Log.file().toString());
        assertThat(window.notices())
                .filteredOn(notice -> notice.contains(Log.file().toString()))
                .hasSize(1);
        assertThat(Log.file()).content().contains("cave-in");
        type("x");
        assertThat(save()).isTrue();
    }

    @Test
    void theFormatMenusLetGoOfTheLastDocument() {
        window.open(NAME);
        List<MenuButton> menus = List.of(status("encoding"), status("line-ends"));
        window.join(() -> window.workbench().documents().close(document()));
        window.onFx(() -> assertThat(menus).flatMap(MenuButton::getItems).isEmpty());
    }
}
