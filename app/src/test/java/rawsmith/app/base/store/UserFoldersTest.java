package rawsmith.app.base.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import rawsmith.app.AppCorpus;

class UserFoldersTest {
    private static final Path HOME = Path.of("urist").toAbsolutePath();
    private static final Path OTHER = Path.of("other").toAbsolutePath();

    private static Path config(String os, String chosen, Map<String, String> environment) {
        Properties system = new Properties();
        system.putAll(Map.of("os.name", os, "user.home", HOME.toString(), "rawsmith.home", chosen));
        return new UserFolders(system, environment).folder("config", "XDG_CONFIG_HOME", ".config");
    }

    @Test
    void linuxFollowsXdgButNotARelativeValue() {
        assertThat(config("Linux", "", Map.of("XDG_CONFIG_HOME", OTHER.toString())))
                .isEqualTo(OTHER.resolve("rawsmith"));
        assertThat(config("Linux", "", Map.of("XDG_CONFIG_HOME", "here"))).isEqualTo(HOME.resolve(".config/rawsmith"));
    }

    @Test
    void windowsUsesAppData() {
        assertThat(config("Windows 11", "", Map.of("APPDATA", OTHER.toString())))
                .isEqualTo(OTHER.resolve("Rawsmith/config"));
    }

    @Test
    void noInstallerOwnsAFolderOfTheUsers() throws IOException {
        Properties system = new Properties();
        system.putAll(Map.of("os.name", "Windows 11", "user.home", HOME.toString()));
        UserFolders folders = new UserFolders(system, Map.of("LOCALAPPDATA", OTHER.toString()));
        Map<String, String> msi = new HashMap<>();
        for (String line : Files.readAllLines(AppCorpus.PROJECT.resolve("jpackage/windows/msi.options"))) {
            String[] option = (line + " ").split(" ", 2);
            msi.put(option[0], option[1].strip());
        }

        assertThat(msi).containsKey("--win-per-user-install").doesNotContainKey("--win-dir-chooser");
        assertThat(msi.get("--win-upgrade-uuid")).hasSize(36).isNotEqualTo("6f1d7c52-93b4-4e0a-a7d8-2c5be0419f63");
        assertThat(msi.get("--install-dir")).matches("\\w+");
        assertThat(folders.oldWindowsData()).isEqualTo(OTHER.resolve("Rawsmith"));
        List<String> deleted =
                List.of(lowerCase(OTHER.resolve(msi.get("--install-dir"))), lowerCase(OTHER.resolve("Rawsmith")));
        assertThat(deleted).doesNotHaveDuplicates();
        for (String kind : List.of("config", "data", "state", "cache")) {
            String own = lowerCase(folders.folder(kind, "", ""));
            assertThat(deleted).as(own).noneMatch(own::startsWith);
        }
    }

    private static String lowerCase(Path folder) {
        return (folder + File.separator).toLowerCase(Locale.ROOT);
    }

    @Test
    void aChosenHomeWins() {
        assertThat(config("Linux", OTHER.toString(), Map.of("XDG_CONFIG_HOME", HOME.toString())))
                .isEqualTo(OTHER.resolve("config"));
    }
}
