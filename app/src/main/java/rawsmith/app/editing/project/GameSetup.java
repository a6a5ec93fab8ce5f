package rawsmith.app.editing.project;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Settings;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;

/** The Game and Mods dialog, the status item that names the game in use, and the hints when none is found or it does not suit the mod. */
public final class GameSetup {
    private static final String HINT_SHOWN = "game.hintShown";

    private final Workbench workbench;
    private final LoadedMods mods;
    private final OpenProject project;
    private @Nullable Path warnedOf;
    private Subscription noGameHint = Subscription.EMPTY;
    private Subscription olderModWarning = Subscription.EMPTY;

    private GameSetup(Workbench workbench, LoadedMods mods, OpenProject project) {
        this.workbench = workbench;
        this.mods = mods;
        this.project = project;
    }

    public static void install(Workbench workbench, LoadedMods mods, OpenProject project) {
        GameSetup setup = new GameSetup(workbench, mods, project);
        workbench
                .commands()
                .add(Command.of("file.game", MenuGroup.FILE_TOOLS, "Game and Mods…", setup::showDialog)
                        .shortcut("Shortcut+Comma"));
        Button status = Icons.describe(new Button(), "The game that the mod is checked against; click to choose");
        status.setId("game-status");
        status.getStyleClass().add(Styles.FLAT);
        status.setOnAction(event -> setup.showDialog());
        status.textProperty().bind(mods.workspace().map(GameSetup::describe));
        status.visibleProperty().bind(mods.workspace().map(loaded -> true).orElse(false));
        workbench.status().add(15, status);
        mods.settled().subscribe(settled -> {
            setup.hintOnce();
            setup.warnOfAnOlderMod();
        });
    }

    private static String describe(Workspace workspace) {
        return workspace.usesBundledIds() ? "No game" : "Game " + workspace.version();
    }

    /** This notice is shown once, since the status bar keeps showing the same fact. It goes when there is a game. */
    private void hintOnce() {
        Workspace workspace = mods.workspace().getValue();
        Settings settings = workbench.settings();
        boolean missing = mods.settled().getValue() && workspace != null && workspace.usesBundledIds();
        if (missing
                && GameOptions.read(settings).source() == GameOptions.Source.FIND
                && !settings.get(HINT_SHOWN, false)) {
            settings.put(HINT_SHOWN, true);
            noGameHint = workbench
                    .notices()
                    .show(Notice.info(
                                    "Dwarf Fortress was not found. Choose its folder to check against vanilla in full.")
                            .withAction("Choose Game Folder…", this::chooseGameFolder));
        } else if (workspace != null && !workspace.usesBundledIds()) {
            noGameHint.unsubscribe();
            noGameHint = Subscription.EMPTY;
        }
    }

    /** A chosen game serves every mod, and finds many faults in one that is right for 0.47. */
    private void warnOfAnOlderMod() {
        Workspace workspace = mods.workspace().getValue();
        if (!mods.settled().getValue() || workspace == null) {
            return;
        }
        boolean newer = GameVersion.V47.isBefore(workspace.version()) && mods.chosenVersion() == null;
        Mod older = workspace.mods().stream()
                .filter(mod -> newer && !mod.game() && mod.layout() == Mod.Layout.RAW_FOLDER)
                .findFirst()
                .orElse(null);
        if (older == null) {
            olderModWarning.unsubscribe();
            warnedOf = null;
        } else if (!older.root().equals(warnedOf)) {
            olderModWarning.unsubscribe();
            warnedOf = older.root();
            olderModWarning = workbench
                    .notices()
                    .show(Notice.warning(
                                    older.id() + " has no info.txt, as in version 0.47, but is checked against game "
                                            + workspace.version() + ".")
                            .withAction("Game and Mods…", this::showDialog));
        }
    }

    private void chooseGameFolder() {
        workbench.dialogs().files().openFolder("Choose the Game's Folder", null).ifPresent(folder -> {
            GameSetupViewModel model = currentChoices();
            model.chooseGame(folder);
            apply(model);
        });
    }

    private void showDialog() {
        GameSetupViewModel model = currentChoices();
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle("Game and Mods");
        dialog.getDialogPane()
                .setContent(new GameSetupView(model, workbench.dialogs().files(), project));
        dialog.getDialogPane().getButtonTypes().addAll(List.of(ButtonType.OK, ButtonType.CANCEL));
        dialog.setOnHidden(event -> {
            if (ButtonType.OK.equals(dialog.getResult())) {
                apply(model);
            }
        });
        workbench.dialogs().adopt(dialog);
        dialog.show();
    }

    private GameSetupViewModel currentChoices() {
        return new GameSetupViewModel(
                GameOptions.read(workbench.settings()),
                mods.chosenVersion(),
                mods.paths().getValue(),
                project.roots());
    }

    private void apply(GameSetupViewModel model) {
        mods.configure(model.mods, model.version.get().orElse(null), model.options());
    }
}
