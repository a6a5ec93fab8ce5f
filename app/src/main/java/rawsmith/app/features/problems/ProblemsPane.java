package rawsmith.app.features.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.editing.analysis.CheckRound;
import rawsmith.app.editing.analysis.LiveAnalysis;
import rawsmith.app.workbench.ExtraProblems;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;

/** Puts the Problems list and the count in the status bar into the window. */
public final class ProblemsPane implements ExtraProblems {
    private final ProblemsViewModel model;
    private final PaneHandle pane;
    private final List<Consumer<Problem>> choiceListeners = new ArrayList<>();
    private final ObservableValue<List<Problem>> listed;

    /** Until the first round that checked everything, the list has the problems of the open files. */
    public ProblemsPane(Workbench workbench, LiveAnalysis analyses, HiddenCodes codesOff) {
        ObservableValue<@Nullable CheckRound> checked = analyses.checkedAtRest();
        ObservableValue<@Nullable CheckRound> checkedOpenFiles = analyses.checkedOpenFiles();
        ObservableValue<@Nullable CheckRound> best = Bindings.createObjectBinding(
                () -> checked.getValue() != null ? checked.getValue() : checkedOpenFiles.getValue(),
                checked,
                checkedOpenFiles);
        model = new ProblemsViewModel(best, codesOff, workbench.tasks(), workbench.settings());
        pane = workbench
                .panes()
                .add(PaneArea.BOTTOM, "problems", "Problems", () -> new ProblemsView(model, workbench, this::chosen));
        workbench
                .commands()
                .add(Command.of(
                                "navigate.problems",
                                MenuGroup.NAVIGATE_PROBLEMS,
                                "Go to the Problems List",
                                pane::focus)
                        .shortcut("Shortcut+Shift+M"));
        listed = analyses.checked().map(round -> round.problems().all()).orElse(List.of());
        ExtraProblemMarks.install(workbench, model.extras());
        workbench.status().add(-20, counts());
    }

    @Override
    public void set(String source, List<Problem> problems) {
        if (problems.isEmpty()) {
            model.extras().remove(source);
        } else {
            model.extras().put(source, List.copyOf(problems));
            pane.show();
        }
    }

    @Override
    public List<Problem> listed() {
        return listed.getValue();
    }

    @Override
    public void onChosen(Consumer<Problem> listener) {
        choiceListeners.add(listener);
    }

    private void chosen(Problem problem) {
        choiceListeners.forEach(listener -> listener.accept(problem));
    }

    /** The list's own totals, so that what Publish and the game's log add is counted too. */
    private Node counts() {
        Button counts = Icons.button(Feather.CHECK_CIRCLE, "Show the problems", pane::show);
        counts.setId("problem-counts");
        counts.accessibleTextProperty().bind(counts.textProperty());
        counts.visibleProperty().bind(model.counted());
        model.listing().map(ProblemListing::total).subscribe(tally -> {
            counts.setText(tally.summary());
            counts.setGraphic(
                    tally.errors() > 0
                            ? SeverityStyle.icon(Severity.ERROR)
                            : tally.warnings() > 0
                                    ? SeverityStyle.icon(Severity.WARNING)
                                    : new FontIcon(Feather.CHECK_CIRCLE));
        });
        return counts;
    }
}
