package rawsmith.app.workbench;

import java.util.List;
import java.util.function.Consumer;
import rawsmith.parser.mods.problem.Problem;

/** Lets a feature list problems that the analysis does not find, such as those of the game's error log. */
public interface ExtraProblems {
    /** Replaces the problems from this source, whose spans fit the present text, and shows the Problems pane. */
    void set(String source, List<Problem> problems);

    /** The analysis's own problems, without those whose code is switched off. */
    List<Problem> listed();

    /** Tells the listener of each problem that the user chooses in the list, after the editor has gone to it. */
    void onChosen(Consumer<Problem> listener);
}
