package rawsmith.app.window;

import java.util.List;
import java.util.StringJoiner;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.Futures;
import rawsmith.app.workbench.Workbench;
import rawsmith.parser.query.Outline;

/** The object and section around the caret, such as "CAVE_MOTH › caste QUEEN", in the status bar. */
final class PlaceStatus {
    private final Workbench workbench;
    private final Label label = new Label();
    private boolean working;

    private PlaceStatus(Workbench workbench) {
        this.workbench = workbench;
    }

    static void install(Workbench workbench) {
        PlaceStatus place = new PlaceStatus(workbench);
        place.label.setId("caret-place");
        place.label.setMaxWidth(460);
        place.label.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        workbench.status().add(-10, place.label);
        workbench.analyses().atCaret().subscribe(caret -> place.update());
    }

    /** An object can be thousands of lines long, so this runs in the background and skips carets that it is too slow for. */
    private void update() {
        AnalysedCaret caret = workbench.analyses().atCaret().getValue();
        if (caret == null) {
            label.setText("");
        } else if (!working) {
            working = true;
            Futures.detach(workbench
                    .tasks()
                    .run(
                            "Finding the caret's place",
                            progress -> describe(Outline.trail(caret.analysis(), caret.path(), caret.offset())))
                    .exceptionally(Futures.orElse(""))
                    .thenAccept(text -> {
                        working = false;
                        label.setText(text);
                        if (!caret.equals(workbench.analyses().atCaret().getValue())) {
                            update();
                        }
                    }));
        }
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
