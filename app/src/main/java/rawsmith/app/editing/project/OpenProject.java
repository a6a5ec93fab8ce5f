package rawsmith.app.editing.project;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Settings;
import rawsmith.app.base.store.StoredPaths;
import rawsmith.app.base.store.UserFolders;
import rawsmith.app.editing.document.OpenDocuments;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.Project;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.SaveHook;
import rawsmith.parser.live.WorkspaceReloader;
import rawsmith.parser.mods.workspace.Workspace;

/** Decides what opening a path means: a tab in this workspace, or a change to another one. */
public final class OpenProject implements Project {
    private record Prepared(OpenPlan opening, @Nullable WorkspaceReloader loads) {}

    private final LoadedMods mods;
    private final OpenDocuments documents;
    private final Settings settings;
    private final Tasks tasks;
    private final Notices notices;
    private final RecentPaths recent;
    private final List<Path> imagesToShow = new ArrayList<>();
    private @Nullable Consumer<Path> imageViewer;
    private @Nullable Consumer<Path> imageImporter;
    private List<Path> roots = List.of();
    private boolean switching;
    private boolean wantsFirstFile;

    public OpenProject(LoadedMods mods, OpenDocuments documents, Settings settings, Tasks tasks, Notices notices) {
        this.mods = mods;
        this.documents = documents;
        this.settings = settings;
        this.tasks = tasks;
        this.notices = notices;
        recent = new RecentPaths(settings);
        documents.all().subscribe(this::rememberTabs);
        documents.active().subscribe((before, now) -> rememberTabs());
        mods.workspace().subscribe((before, now) -> openFirstFile(now));
        documents.addSaveHook(new SaveHook() {
            @Override
            public void afterSave(Document document) {
                mods.refresh();
            }
        });
    }

    /** Shows the files at once, and leaves the mods to {@link #load}. */
    public void start(OpenPlan opening) {
        enter(opening, new WorkspaceReloader());
    }

    public void load() {
        if (!roots.isEmpty()) {
            mods.load();
        }
    }

    public RecentPaths recent() {
        return recent;
    }

    /** What the user opened, without the mods that were added to it. */
    public List<Path> roots() {
        return roots;
    }

    @Override
    public ObservableValue<@Nullable Settings> workspaceSettings() {
        return mods.ownSettings();
    }

    @Override
    public ObservableValue<List<Path>> paths() {
        return mods.paths();
    }

    @Override
    public ObservableValue<@Nullable Path> gameFolder() {
        return mods.gameFolder();
    }

    @Override
    public ObservableValue<@Nullable Path> modsFolder() {
        return mods.modsFolder();
    }

    @Override
    public ObservableValue<Boolean> settled() {
        return mods.settled();
    }

    @Override
    public void filesChanged() {
        mods.refresh();
    }

    @Override
    public void watchDisk(Consumer<Document> mayHaveChanged) {
        mods.live().watchDisk(path -> documents.find(path).ifPresent(mayHaveChanged));
    }

    @Override
    public void setImageViewer(Consumer<Path> viewer) {
        imageViewer = viewer;
        showImages(List.of());
    }

    @Override
    public void setImageImporter(Consumer<Path> importer) {
        imageImporter = importer;
    }

    @Override
    public void drop(List<Path> paths) {
        if (imageImporter != null && !roots.isEmpty() && paths.size() == 1 && FileKinds.isImage(paths.get(0))) {
            imageImporter.accept(paths.get(0));
        } else {
            Futures.detach(open(paths));
        }
    }

    @Override
    public CompletableFuture<Boolean> open(List<Path> paths) {
        Workspace workspace = mods.workspace().getValue();
        if (paths.size() == 1 && workspace != null && workspace.file(paths.get(0)) != null) {
            return documents.open(paths.get(0)).thenApply(Optional::isPresent);
        }
        return open(() -> paths);
    }

    public CompletableFuture<Boolean> openSample() {
        return open(() -> List.of(SampleMod.copyInto(UserFolders.data())));
    }

    /** Another workspace is read before this one is given up, so a wrong folder costs nothing. */
    private CompletableFuture<Boolean> open(Callable<List<Path>> paths) {
        List<Path> current = mods.paths().getValue();
        return tasks.run("Opening", progress -> {
                    OpenPlan opening = OpenPlan.of(paths.call(), settings);
                    if (current.containsAll(opening.roots())) {
                        return new Prepared(opening, null);
                    }
                    WorkspaceReloader loads = new WorkspaceReloader();
                    loads.loadMods(opening.mods(), null, WindowHost.loadProgress(progress));
                    return new Prepared(opening, loads);
                })
                .thenCompose(this::carryOut)
                .exceptionally(Futures.orElse(false));
    }

    private CompletableFuture<Boolean> carryOut(Prepared prepared) {
        WorkspaceReloader loads = prepared.loads();
        if (loads == null) {
            show(prepared.opening());
            // An image by itself has no roots, and brings nothing new to load.
            if (!prepared.opening().roots().isEmpty()) {
                mods.refresh();
            }
            return completedFuture(true);
        }
        return documents.mayDropAll().thenApply(agreed -> {
            if (agreed) {
                enter(prepared.opening(), loads);
                load();
            }
            return agreed;
        });
    }

    private void enter(OpenPlan opening, WorkspaceReloader loads) {
        if (!opening.roots().isEmpty()) {
            switching = true;
            documents.drop(documents.all());
            roots = opening.roots();
            mods.switchTo(opening, loads);
            switching = false;
            wantsFirstFile = opening.tabs().isEmpty();
            StoredPaths.put(settings, OpenPlan.LAST, roots);
            recent.add(roots.get(0));
        }
        show(opening);
    }

    private void show(OpenPlan opening) {
        List<OpenPlan.Tab> tabs = opening.tabs();
        tabs.forEach(tab -> documents.add(tab.path(), tab.content()));
        tabs.stream()
                .max(Comparator.comparing(OpenPlan.Tab::active))
                .flatMap(tab -> documents.find(tab.path()))
                .ifPresent(documents::activate);
        opening.faults().forEach(fault -> notices.show(Notice.error(fault)));
        showImages(opening.images());
    }

    private void showImages(List<Path> images) {
        imagesToShow.addAll(images);
        if (imageViewer != null) {
            List<Path> due = List.copyOf(imagesToShow);
            imagesToShow.clear();
            due.forEach(imageViewer);
        }
    }

    private void openFirstFile(@Nullable Workspace workspace) {
        if (workspace != null && wantsFirstFile) {
            wantsFirstFile = false;
            if (documents.all().isEmpty()) {
                FirstFile.of(workspace, roots.get(0))
                        .ifPresent(file -> documents.activate(documents.add(file.path(), file.content())));
            }
        }
    }

    private void rememberTabs() {
        Settings own = mods.ownSettings().getValue();
        if (own != null && !switching) {
            Document active = documents.active().getValue();
            StoredPaths.putOne(own, OpenPlan.ACTIVE_TAB, active == null ? null : active.path());
            StoredPaths.put(
                    own,
                    OpenPlan.TABS,
                    documents.all().stream()
                            .filter(document -> !document.isReadOnly())
                            .map(Document::path)
                            .toList());
        }
    }
}
