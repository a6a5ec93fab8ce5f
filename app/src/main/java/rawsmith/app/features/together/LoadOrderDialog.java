package rawsmith.app.features.together;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.StoredPaths;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.MenuItems;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.mods.load.AvailableMod;
import rawsmith.parser.mods.load.AvailableMods;
import rawsmith.parser.mods.load.GameFinder;
import rawsmith.parser.mods.load.LoadProgress;
import rawsmith.parser.mods.load.Preset;
import rawsmith.parser.mods.load.PresetFile;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.conflict.Conflict;
import rawsmith.parser.objects.conflict.ConflictReport;
import rawsmith.parser.objects.scaffold.CompatibilityPatch;
import rawsmith.parser.syntax.Token;

/** Load Order and Conflicts: the installed mods on the left, and what the ticked ones contest on the right. */
final class LoadOrderDialog {
    private static final String TICKED = "together.mods";
    private static final String OPEN_THEN = "together.open";
    private static final String FOLDERS = "together.folders";
    private static final int MOST_NOTES = 3;

    private record Found(List<AvailableMod> mods, List<Preset> presets, String trouble) {}

    private record CheckedOrder(ConflictReport report, int leftAfterSorting) {}

    private final Workbench workbench;
    private final GameFinder finder;
    private final WorkspaceLoader loader = new WorkspaceLoader();
    private final ModListViewModel model = new ModListViewModel();
    private final ModListView mods = new ModListView(model);
    private final ConflictsView conflicts = new ConflictsView(this::open, this::keepInAPatch);
    private final MenuButton presets = new MenuButton("Presets");
    private final TextField presetName = new TextField();
    private final Button sort = DialogParts.button("Sort", this::sort);
    private final Label summary = new Label();
    private final Label notes = DialogParts.paragraph("together-notes");
    private final Label message = DialogParts.paragraph("together-message");
    private final LatestWork work;
    private final Dialog<ButtonType> dialog;
    private List<AvailableMod> available = List.of();
    private @Nullable ConflictReport report;
    /** The last list that was read. Moving or unticking a mod needs nothing more from the disk. */
    private @Nullable Workspace loaded;

    LoadOrderDialog(Workbench workbench, GameFinder finder) {
        this.workbench = workbench;
        this.finder = finder;
        work = new LatestWork(workbench.tasks(), why -> {
            summary.setText("The mods could not be compared.");
            message.setText(why);
        });
        dialog = DialogParts.dialog(workbench, "Load Order and Conflicts", layOut());
        model.onChange(this::check);
    }

    void show() {
        dialog.show();
        mods.takeFocus();
        // The game may be found only after the dialog has opened.
        Subscription following = workbench.project().gameFolder().subscribe(game -> findMods(this::firstChoice));
        dialog.setOnHidden(event -> {
            following.unsubscribe();
            work.cancel();
        });
    }

    private Region layOut() {
        Icons.describe(sort, "Obeys every REQUIRES, cures what order can, and moves as few mods as possible");
        sort.setDisable(true);
        presets.setId("presets");
        presets.setMinWidth(Region.USE_PREF_SIZE);
        presetName.setId("preset-name");
        presetName.setPromptText("Name for DFHack");
        presetName.setAccessibleText("Name of the preset");
        HBox.setHgrow(presetName, Priority.ALWAYS);
        Button save = DialogParts.button("Save Preset", this::savePreset);
        save.disableProperty().bind(presetName.textProperty().map(String::isBlank));
        presetName.setOnAction(event -> save.fire());
        VBox left = new VBox(
                8,
                DialogParts.bar(
                        presets, DialogParts.button("Add Folder…", this::addFolder), DialogParts.spacer(), sort),
                mods,
                DialogParts.bar(presetName, save));
        left.getStyleClass().add("mod-side");
        VBox.setVgrow(mods, Priority.ALWAYS);

        summary.setId("together-summary");
        summary.getStyleClass().add(Styles.TEXT_BOLD);
        HBox heading = DialogParts.bar(summary, DialogParts.spacer(), work.bar());
        heading.minHeightProperty().bind(sort.heightProperty());
        VBox right = new VBox(8, heading, notes, conflicts, message);
        right.setMinWidth(0);
        VBox.setVgrow(conflicts, Priority.ALWAYS);
        HBox.setHgrow(right, Priority.ALWAYS);
        return new HBox(14, left, right);
    }

    /** Lists the mods anew, and ticks those that the function picks. */
    private void findMods(Function<Found, List<AvailableMod>> choice) {
        List<Path> further = new ArrayList<>(workbench.project().paths().getValue());
        further.addAll(StoredPaths.get(workbench.settings(), FOLDERS));
        Optional.ofNullable(workbench.project().modsFolder().getValue()).ifPresent(further::add);
        Path game = workbench.project().gameFolder().getValue();
        summary.setText("Looking for mods…");
        work.start("Looking for mods", progress -> find(game, further), found -> {
            available = found.mods();
            loaded = null;
            offer(found.presets());
            if (!found.trouble().isEmpty()) {
                message.setText(found.trouble());
            }
            model.show(available, choice.apply(found));
        });
    }

    private Found find(@Nullable Path game, List<Path> further) throws IOException {
        List<AvailableMod> all = AvailableMods.of(finder, game, further);
        try {
            return new Found(all, game == null ? List.of() : PresetFile.read(PresetFile.of(finder, game)), "");
        } catch (IOException damaged) {
            return new Found(all, List.of(), String.valueOf(damaged.getMessage()));
        }
    }

    /** The list of last time, or else DFHack's default. Mods that have been opened since then join it. */
    private List<AvailableMod> firstChoice(Found found) {
        List<AvailableMod> recalled =
                ModListViewModel.recall(workbench.settings().get(TICKED, List.of()), available);
        List<Path> open = workbench.project().paths().getValue();
        if (!recalled.stream().allMatch(AvailableMod::isVanilla)) {
            List<Path> openedSince = new ArrayList<>(open);
            openedSince.removeAll(StoredPaths.get(workbench.settings(), OPEN_THEN));
            return with(recalled, openedSince);
        }
        return found.presets().stream()
                .filter(Preset::isDefault)
                .findFirst()
                .map(preset -> with(preset.pickFrom(available), open))
                .orElseGet(() -> with(recalled, open));
    }

    /** The list, followed by the mods that lie in some folders. */
    private List<AvailableMod> with(List<AvailableMod> list, List<Path> folders) {
        return Stream.concat(list.stream(), available.stream().filter(mod -> folders.stream()
                        .anyMatch(mod.root()::startsWith)))
                .distinct()
                .toList();
    }

    private void offer(List<Preset> stored) {
        presets.getItems().clear();
        for (Preset preset : stored) {
            presets.getItems().add(MenuItems.plain(preset.name(), () -> {
                List<String> missing = preset.missingFrom(available);
                presetName.setText(preset.name());
                model.show(available, preset.pickFrom(available));
                message.setText(missing.isEmpty() ? "" : "Not installed, and so left out: " + shortened(missing, "; "));
            }));
        }
        presets.setDisable(stored.isEmpty());
    }

    private void addFolder() {
        workbench
                .dialogs()
                .files()
                .openFolder("Add a Mod or a Folder of Mods", null)
                .ifPresent(this::include);
    }

    private void include(Path folder) {
        remember(folder);
        List<String> ticked = model.remembered();
        findMods(found -> with(ModListViewModel.recall(ticked, available), List.of(folder)));
    }

    private void remember(Path folder) {
        Set<Path> folders = new LinkedHashSet<>(StoredPaths.get(workbench.settings(), FOLDERS));
        folders.add(folder);
        StoredPaths.put(workbench.settings(), FOLDERS, List.copyOf(folders));
    }

    private void check() {
        List<AvailableMod> list = model.loadList();
        Workspace earlier = loaded;
        workbench.settings().put(TICKED, model.remembered());
        StoredPaths.put(
                workbench.settings(), OPEN_THEN, workbench.project().paths().getValue());
        sort.setDisable(true);
        conflicts.setDisable(true);
        summary.setText("Comparing the mods…");
        work.start(
                "Comparing the mods",
                progress -> {
                    Workspace rearranged = earlier == null ? null : rearranged(earlier, list);
                    ConflictReport made =
                            ConflictReport.of(rearranged != null ? rearranged : loader.loadList(list, null, progress));
                    return new CheckedOrder(made, made.leftAfterSorting());
                },
                this::showReport);
    }

    /** Null if the list has a mod that was not loaded. */
    private static @Nullable Workspace rearranged(Workspace earlier, List<AvailableMod> list) {
        Map<Path, Mod> byRoot = earlier.mods().stream().collect(Collectors.toMap(Mod::root, mod -> mod));
        List<Mod> picked = list.stream()
                .flatMap(mod -> Stream.ofNullable(byRoot.get(mod.root())))
                .toList();
        return picked.size() < list.size() ? null : new Workspace(picked, earlier.version(), earlier.usesBundledIds());
    }

    private void showReport(CheckedOrder checked) {
        ConflictReport now = checked.report();
        report = now;
        loaded = now.workspace();
        int ticked = (int) now.order().stream().filter(mod -> !mod.isVanilla()).count();
        int found = now.conflicts().size();
        String better = now.isInOrder()
                ? ""
                : checked.leftAfterSorting() == found
                        ? " Sort would mend the order."
                        : String.format(Locale.ROOT, " Sort would leave %,d.", checked.leftAfterSorting());
        summary.setText((found == 0 ? "No conflicts" : Counts.of(found, "conflict")) + " among "
                + Counts.of(ticked, "ticked mod") + "." + better);
        notes.setText(shortened(now.notes(), "\n"));
        notes.setTooltip(now.notes().size() > MOST_NOTES ? new Tooltip(String.join("\n", now.notes())) : null);
        sort.setDisable(now.isInOrder());
        conflicts.setDisable(false);
        conflicts.show(
                now.conflicts(),
                ticked < 2
                        ? "Tick the mods that you want to play together."
                        : "These mods take nothing from each other.");
        mods.showCounts(now.conflicts().stream()
                .flatMap(conflict -> conflict.modIds().stream())
                .collect(Collectors.groupingBy(id -> id, Collectors.counting())));
    }

    private static String shortened(List<String> all, String separator) {
        return all.size() <= MOST_NOTES
                ? String.join(separator, all)
                : String.join(separator, all.subList(0, MOST_NOTES)) + " (And " + (all.size() - MOST_NOTES) + " more.)";
    }

    private void sort() {
        if (report != null) {
            mods.takeFocus();
            model.reorder(report.order().stream().map(Mod::root).toList());
        }
    }

    private void open(Token token) {
        if (report != null) {
            DialogParts.reveal(workbench, dialog, report.workspace(), token);
        }
    }

    private void savePreset() {
        Path install = workbench.project().gameFolder().getValue();
        List<AvailableMod> list = model.loadList();
        if (install == null || list.stream().noneMatch(AvailableMod::isVanilla)) {
            message.setText(
                    "A preset is kept in the game's folder and lists its modules. Choose the game in File > Game and Mods.");
            return;
        }
        String name = presetName.getText().strip();
        List<String> ticked = model.remembered();
        write(
                "Saving the preset",
                progress -> {
                    Path file = PresetFile.of(finder, install);
                    Path backup = PresetFile.save(file, name, list);
                    List<String> absent =
                            Preset.of(name, list).missingFrom(AvailableMods.of(finder, install, List.of()));
                    return "Saved \"" + name + "\" in " + file + "."
                            + (backup == null
                                    ? ""
                                    : " The file as it was is beside it, as " + backup.getFileName() + ".")
                            + (absent.isEmpty()
                                    ? ""
                                    : " Put these in mods/ before you use it: " + shortened(absent, "; "));
                },
                () -> findMods(found -> ModListViewModel.recall(ticked, available)));
    }

    private void keepInAPatch(Conflict conflict, Conflict.Claim claim) {
        Optional<Path> chosen = Optional.ofNullable(
                        workbench.project().modsFolder().getValue())
                .or(() -> available.stream()
                        .filter(mod -> mod.root().endsWith(CompatibilityPatch.ID))
                        .findFirst()
                        .map(mod -> mod.root().getParent()))
                .or(() -> workbench.dialogs().files().openFolder("Choose Where to Keep the Compatibility Patch", null));
        chosen.ifPresent(parent -> {
            Path root = parent.resolve(CompatibilityPatch.ID);
            List<String> others = model.remembered().stream()
                    .filter(line -> !line.endsWith(" " + CompatibilityPatch.ID))
                    .toList();
            write(
                    "Writing the compatibility patch",
                    progress -> {
                        PatchFolder.write(parent, conflict, claim);
                        return "Wrote " + conflict.key().id() + " as "
                                + claim.mod().id() + " has it into " + root + ", which is ticked last.";
                    },
                    () -> {
                        remember(root);
                        workbench.project().filesChanged();
                        findMods(found -> with(ModListViewModel.recall(others, available), List.of(root)));
                    });
        });
    }

    /** Shows what the work says of itself, or why it failed. Nothing else can be started meanwhile. */
    private void write(String title, LatestWork.Job<String> writing, Runnable afterwards) {
        Node content = dialog.getDialogPane().getContent();
        content.setDisable(true);
        Futures.detach(workbench
                .tasks()
                .runToEnd(title, progress -> writing.run(LoadProgress.NONE))
                .whenComplete((said, failure) -> {
                    content.setDisable(false);
                    mods.takeFocus();
                    if (failure == null) {
                        message.setText(said);
                        if (dialog.isShowing()) {
                            afterwards.run();
                        }
                    } else {
                        message.setText(
                                failure instanceof IOException
                                        ? String.valueOf(failure.getMessage())
                                        : title + " failed.");
                    }
                }));
    }
}
