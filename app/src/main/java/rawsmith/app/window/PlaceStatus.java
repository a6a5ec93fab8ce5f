package rawsmith.app.window;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.parser.editing.navigation.Outline;

/** The object and section around the caret, such as "CAVE_MOTH › caste QUEEN", in the status bar. */
final class PlaceStatus {
    private final Workbench workbench;
    private final Label label = new Label();

    private PlaceStatus(Workbench workbench) {
        this.workbench = workbench;
    }

    static void install(Workbench workbench) {
        PlaceStatus place = new PlaceStatus(workbench);
        place.label.setId("caret-place");
        place.label.setMaxWidth(460);
        place.label.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        workbench.status().add(-10, place.label);
        // An object can be thousands of lines long.
        Refresher<String> refresher =
                new Refresher<>(workbench.tasks(), "Finding the caret's place", place::nextText, place.label::setText);
        workbench.analyses().atCaret().subscribe(caret -> refresher.request());
    }

    private Supplier<String> nextText() {
        AnalysedCaret caret = workbench.analyses().atCaret().getValue();
        return () -> caret == null ? "" : describe(Outline.trail(caret.analysis(), caret.path(), caret.offset()));
    }

    private static String describe(List<Outline> trail) {
        StringJoiner place = new StringJoiner("  ›  ");
        for (Outline part : trail) {
            place.add(
                    place.length() == 0 && !part.name().isEmpty()
                            ? part.name()
                            : (part.kind() + " " + part.name()).strip());
        }
        return place.toString();
    }
}
