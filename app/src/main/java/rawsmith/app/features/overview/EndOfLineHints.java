package rawsmith.app.features.overview;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.analysis.EditsSinceCheck;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Remembered;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.hints.LineHint;
import rawsmith.parser.editing.hints.LineHints;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.syntax.Span;

/**
 * Faint words after the lines whose numbers need translating. They float over the editor and are no part of its text.
 * A hint moves with its line, and goes while that line is being edited.
 */
final class EndOfLineHints extends Pane {
    private static final double GAP = 16;

    private record Placed(Span line, String text) {}

    /** The hints of one revision of the text, by the offset at which their lines end. */
    private record Found(long revision, Map<Integer, Placed> byLineEnd) {}

    private final Workbench workbench;
    private final Editor editor;
    private final CodeArea area;
    private final ObservableValue<Boolean> wanted;
    private final Refresher<Found> refresher;
    private final EditsSinceCheck editsSince = new EditsSinceCheck();
    private final Runnable afterLayout = this::placeIfMoved;
    private Map<Integer, Placed> hints = Map.of();
    private boolean moved;

    private EndOfLineHints(Workbench workbench, Editor editor, ObservableValue<Boolean> wanted) {
        this.workbench = workbench;
        this.editor = editor;
        this.wanted = wanted;
        area = editor.area();
        refresher = new Refresher<>(workbench.tasks(), "Translating numbers", this::job, this::take);
        setManaged(false);
        setMouseTransparent(true);
        styleProperty().bind(area.styleProperty());
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(area.widthProperty());
        clip.heightProperty().bind(area.heightProperty());
        setClip(clip);
    }

    static void install(Workbench workbench) {
        BooleanProperty wanted = Remembered.flag(workbench.settings(), "editor.hints", true);
        workbench.editors().addPlugin(editor -> new EndOfLineHints(workbench, editor, wanted).attach());
        workbench
                .commands()
                .add(Command.of(
                                "view.hints",
                                MenuGroup.VIEW_EDITOR,
                                "Hints in Everyday Units",
                                () -> wanted.set(!wanted.get()))
                        .checkedWhen(wanted));
    }

    private void attach() {
        editor.addOverlay(this);
        // Lists and boxes that float over the text must cover the hints.
        getParent().getChildrenUnmodifiable().get(0).setViewOrder(2);
        setViewOrder(1);
        editor.own(editor.document().onChange(change -> {
            if (!hints.isEmpty()) {
                editsSince.add(change);
                moved = true;
            }
        }));
        editor.own(area.viewportDirtyEvents().subscribe(event -> moved = true)::unsubscribe);
        area.getVisibleParagraphs().addListener((InvalidationListener) paragraphs -> moved = true);
        editor.own(workbench.analyses().atRest().subscribe((before, now) -> refresh()));
        editor.own(wanted.subscribe((before, now) -> refresh()));
        editor.own(area.sceneProperty().subscribe(this::moveBetween));
        editor.own(() -> moveBetween(area.getScene(), null));
        moveBetween(null, area.getScene());
    }

    private void moveBetween(@Nullable Scene before, @Nullable Scene now) {
        if (before != null) {
            before.removePostLayoutPulseListener(afterLayout);
        }
        if (now != null) {
            now.addPostLayoutPulseListener(afterLayout);
            refresh();
        }
    }

    private void refresh() {
        if (!wanted.getValue()) {
            take(new Found(editor.document().revision(), Map.of()));
        } else if (area.getScene() != null) {
            refresher.request();
        }
    }

    private Supplier<Found> job() {
        Analysis analysis = workbench.analyses().fresh().orElse(null);
        Path path = editor.document().path();
        long revision = editor.document().revision();
        RawFile file = analysis == null ? null : analysis.workspace().file(path);
        if (analysis == null
                || file == null
                || !file.text().equals(editor.document().text())) {
            return () -> new Found(-1, Map.of());
        }
        return () -> {
            Map<Integer, Placed> found = new HashMap<>();
            for (LineHint hint : LineHints.in(analysis, path)) {
                found.put(hint.offset(), new Placed(file.tree().lines().span(hint.line()), hint.text()));
            }
            return new Found(revision, found);
        };
    }

    // Hints of an older text are dropped, since the analysis of the newer one will ask again.
    private void take(Found found) {
        if (found.revision == editor.document().revision()) {
            hints = wanted.getValue() ? found.byLineEnd : Map.of();
            editsSince.clear();
            moved = true;
            Platform.requestNextPulse();
        }
    }

    /** Runs between layout and painting, so that the hints never lag behind the lines as those scroll. */
    private void placeIfMoved() {
        if (!moved) {
            return;
        }
        int used = 0;
        if (!hints.isEmpty() && !area.getVisibleParagraphs().isEmpty()) {
            int last = area.lastVisibleParToAllParIndex();
            for (int line = Math.max(0, area.firstVisibleParToAllParIndex()); line <= last; line++) {
                used += place(line, used) ? 1 : 0;
            }
        }
        for (int i = used; i < getChildren().size(); i++) {
            getChildren().get(i).setVisible(false);
        }
        moved = false;
    }

    private boolean place(int line, int index) {
        if (area.isFolded(line)) {
            return false;
        }
        int end = area.getAbsolutePosition(line, area.getParagraphLength(line));
        Placed hint = hints.get(editsSince.toAnalysed(end));
        Span now = hint == null ? null : editsSince.untouched(hint.line);
        if (hint == null || now == null || now.end() != end) {
            return false;
        }
        Bounds lastLetter = area.getCharacterBoundsOnScreen(end - 1, end)
                .map(this::screenToLocal)
                .orElse(null);
        if (lastLetter == null) {
            return false;
        }
        Text text = textAt(index);
        text.setText(hint.text);
        text.setX(Math.rint(lastLetter.getMaxX() + GAP));
        text.setY(Math.rint(lastLetter.getCenterY()));
        text.setVisible(true);
        return true;
    }

    private Text textAt(int index) {
        if (index == getChildren().size()) {
            Text text = new Text();
            text.getStyleClass().add("line-hint");
            text.setTextOrigin(VPos.CENTER);
            text.setManaged(false);
            getChildren().add(text);
            text.applyCss();
        }
        return (Text) getChildren().get(index);
    }
}
