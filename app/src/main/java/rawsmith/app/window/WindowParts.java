package rawsmith.app.window;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Settings;
import rawsmith.app.editing.analysis.LiveAnalysis;
import rawsmith.app.editing.document.OpenDocuments;
import rawsmith.app.editing.editor.EditorTabs;
import rawsmith.app.editing.project.LoadedMods;
import rawsmith.app.editing.project.OpenProject;
import rawsmith.app.editing.project.WorkspaceFacts;
import rawsmith.app.features.problems.HiddenCodes;
import rawsmith.app.features.problems.ProblemsPane;
import rawsmith.app.window.dock.Dock;
import rawsmith.app.workbench.Analyses;
import rawsmith.app.workbench.Appearance;
import rawsmith.app.workbench.Dialogs;
import rawsmith.app.workbench.ExtraProblems;
import rawsmith.app.workbench.ManualLinks;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.Panes;
import rawsmith.app.workbench.Project;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Commands;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.app.workbench.text.Documents;
import rawsmith.app.workbench.text.Editors;

/** Makes the parts of the window and hands them to each other. It is the {@link Workbench} that features see. */
final class WindowParts implements Workbench {
    final NoticeBoard notices = new NoticeBoard();
    final BackgroundTasks tasks = new BackgroundTasks(notices);
    final AboutBox about = new AboutBox();
    final List<Runnable> closeActions = new ArrayList<>();
    final LoadedMods mods;
    final OpenDocuments documents;
    final EditorTabs editors;
    final OpenProject project;
    final LiveAnalysis analyses;
    final Dock dock;

    private final Commands commands = new Commands();
    private final ManualLinks manual = new ManualLinks();
    private final Settings settings;
    private final Dialogs dialogs;
    private final Themes themes;
    private final HiddenCodes codesOff;
    private @Nullable StatusLine status;
    private @Nullable ProblemsPane problems;

    WindowParts(Scene scene, Settings settings, Dialogs dialogs) {
        this.settings = settings;
        this.dialogs = dialogs;
        themes = new Themes(scene, settings, commands);
        mods = new LoadedMods(settings, tasks, notices);
        closeActions.add(mods.live()::stop);
        documents = new OpenDocuments(tasks, notices, dialogs, new WorkspaceFacts(mods, () -> analyses()
                .latest()
                .getValue()));
        editors = new EditorTabs(documents, notices);
        project = new OpenProject(mods, documents, settings, tasks, notices);
        codesOff = new HiddenCodes(mods.ownSettings());
        analyses = new LiveAnalysis(documents, mods, editors.caret(), codesOff.codes());
        dock = new Dock(editors.view(), settings, commands, notices);
    }

    @Override
    public Commands commands() {
        return commands;
    }

    @Override
    public Panes panes() {
        return dock;
    }

    @Override
    public StatusLine status() {
        if (status == null) {
            status = new StatusLine(tasks.slow());
        }
        return status;
    }

    @Override
    public Documents documents() {
        return documents;
    }

    @Override
    public Editors editors() {
        return editors;
    }

    @Override
    public Analyses analyses() {
        return analyses;
    }

    @Override
    public Project project() {
        return project;
    }

    /** The first call adds the Problems pane. */
    @Override
    public ExtraProblems problems() {
        if (problems == null) {
            problems = new ProblemsPane(this, analyses, codesOff);
        }
        return problems;
    }

    @Override
    public Notices notices() {
        return notices;
    }

    @Override
    public Tasks tasks() {
        return tasks;
    }

    @Override
    public Dialogs dialogs() {
        return dialogs;
    }

    @Override
    public Appearance appearance() {
        return themes;
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public ManualLinks manual() {
        return manual;
    }

    @Override
    public void addAboutLine(String label, ObservableValue<String> value) {
        about.addLine(label, value);
    }

    @Override
    public void onClose(Runnable action) {
        closeActions.add(action);
    }
}
