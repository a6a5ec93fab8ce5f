package rawsmith.app.features.studio.sheet;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.image.ImageLibrary;
import rawsmith.app.features.studio.sheet.SheetState.Subject;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.scene.Transform;

/** The sheet in view and the tiles chosen on it, which the Sheet and Map tabs share. It has no controls. */
public final class SheetViewModel {
    private final Workbench workbench;
    private final SheetReader reader;
    private final Refresher<Optional<SheetState>> refresher;
    private final ObjectProperty<SheetState> state = new SimpleObjectProperty<>(SheetState.EMPTY);
    private final ObjectProperty<@Nullable Cells> selection = new SimpleObjectProperty<>();
    private final ObjectProperty<Transform> transform = new SimpleObjectProperty<>(Transform.NONE);
    private final Set<Object> viewers = new HashSet<>();
    private @Nullable Subject chosen;
    private Place chosenAt = Place.NOWHERE;
    private Place shownAt = Place.NOWHERE;

    private record Place(@Nullable Path file, int offset) {
        static final Place NOWHERE = new Place(null, 0);
    }

    public SheetViewModel(Workbench workbench, ImageLibrary images) {
        this.workbench = workbench;
        this.reader = new SheetReader(images.newSet(this::refresh));
        this.refresher = new Refresher<>(
                workbench.tasks(), "Reading the sheet", this::job, read -> read.ifPresent(this::accept));
        workbench.analyses().atCaret().subscribe((before, now) -> refresh());
        workbench.analyses().atRest().subscribe((before, now) -> refresh());
    }

    public ObservableValue<SheetState> state() {
        return state;
    }

    /** Null only while there is no sheet. */
    public ObjectProperty<@Nullable Cells> selection() {
        return selection;
    }

    public ObjectProperty<Transform> transform() {
        return transform;
    }

    /** The model follows the caret only while some view of it is in sight. */
    public void setInSight(Object viewer, boolean inSight) {
        if (inSight) {
            viewers.add(viewer);
        } else {
            viewers.remove(viewer);
        }
        refresher.request();
    }

    void open(Path image) {
        choose(new Subject("", new SheetSource.Loose(image.toAbsolutePath().normalize(), 0, 0)));
    }

    /** Shows a sheet until the caret next moves onto something that has one. */
    void choose(Subject subject) {
        chosen = subject;
        chosenAt = caretPlace();
        refresh();
    }

    private void refresh() {
        if (!viewers.isEmpty()) {
            refresher.request();
        }
    }

    private Place caretPlace() {
        AnalysedCaret caret = workbench.analyses().atCaret().getValue();
        return caret == null ? Place.NOWHERE : new Place(caret.path(), caret.offset());
    }

    private Supplier<Optional<SheetState>> job() {
        if (viewers.isEmpty()) {
            return () -> {
                reader.rest();
                return Optional.empty();
            };
        }
        AnalysedCaret caret = workbench.analyses().atCaret().getValue();
        Place place = caretPlace();
        chosen = place.equals(chosenAt) ? chosen : null;
        SheetReader.Request request = new SheetReader.Request(
                caret == null ? workbench.analyses().latest().getValue() : caret.analysis(),
                place.file(),
                place.offset(),
                chosen == null ? state.get().subject() : chosen,
                chosen != null);
        return () -> Optional.of(reader.read(request));
    }

    /** The selection follows the text when that names other cells or the caret moves; otherwise it is the user's. */
    private void accept(SheetState next) {
        SheetState before = state.get();
        boolean moved = !caretPlace().equals(shownAt) || !Objects.equals(next.marked(), before.marked());
        boolean sameSheet = next.subject().name().equals(before.subject().name());
        shownAt = caretPlace();
        Cells wanted =
                next.marked() != null && (moved || !sameSheet) ? next.marked() : sameSheet ? selection.get() : null;
        ShownSheet shown = next.shown();
        if (shown != null && (wanted == null || !shown.holds(wanted))) {
            wanted = shown.firstSprite();
        }
        state.set(next);
        if (!Objects.equals(wanted, selection.get())) {
            selection.set(wanted);
        }
    }
}
