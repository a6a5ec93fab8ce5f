package rawsmith.app.base.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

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
    void aChosenHomeWins() {
        assertThat(config("Linux", OTHER.toString(), Map.of("XDG_CONFIG_HOME", HOME.toString())))
                .isEqualTo(OTHER.resolve("config"));
    }
}
