package rawsmith.app.features.inspector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.parser.editing.form.ArgumentValues;
import rawsmith.parser.editing.form.Form;
import rawsmith.parser.editing.form.FormRow;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.DisplayColors;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.ValueType;

/** A control for each argument of a token. The controls follow the draft, since one keyword decides what comes after it. */
final class ArgumentsEditor extends FlowPane {
    /** The slot that a control starts at and the number of fields that it covers; no slot for a line of text. */
    private record Place(Parameter.@Nullable Slot slot, int field, int count) {}

    private static final double LEAST_WIDTH = 140;
    private static final double FIELD_PADDING = 14;
    private static final double ARROW_WIDTH = 20;

    private final Studio studio;
    private final String token;
    private final String usage;
    private final Consumer<ArgumentValues> onChange;
    private Map<Place, CaptionedControl> controls = Map.of();
    private @Nullable ArgumentValues draft;
    private int allowed = Integer.MAX_VALUE;

    ArgumentsEditor(Studio studio, FormRow row, Consumer<ArgumentValues> onChange) {
        this.studio = studio;
        this.token = row.name();
        this.usage = SignatureText.of(row.spec().parameters()).replaceFirst(":", "");
        this.onChange = onChange;
        getStyleClass().add("arguments");
        setPrefWrapLength(LEAST_WIDTH);
        setMinWidth(LEAST_WIDTH);
        widthProperty().subscribe(this::shareTheWidth);
    }

    /** Keeps the controls that are still wanted, and with them the keyboard's focus. */
    void show(ArgumentValues shown) {
        draft = shown;
        Map<Place, CaptionedControl> wanted = new LinkedHashMap<>();
        List<Place> places = places(shown);
        for (Place place : places.subList(0, Math.min(allowed, places.size()))) {
            CaptionedControl control = controls.get(place);
            wanted.put(place, control == null ? new CaptionedControl(control(place), caption(place)) : control);
        }
        getChildren()
                .retainAll(wanted.values().stream().map(ArgumentControl::node).toList());
        int index = 0;
        for (Map.Entry<Place, CaptionedControl> entry : wanted.entrySet()) {
            entry.getValue().show(valuesAt(shown, entry.getKey()));
            // The row's own label says enough about a lone argument.
            entry.getValue().showCaption(places.size() > 1);
            if (!getChildren().contains(entry.getValue().node()))
                getChildren().add(index, entry.getValue().node());
            index++;
        }
        controls = wanted;
        shareTheWidth();
    }

    /** Shows no controls until {@link #showMore} is called. A token can have more than one frame has time for. */
    void holdBack() {
        allowed = 0;
        getChildren().clear();
    }

    boolean isHeldBack() {
        return allowed != Integer.MAX_VALUE;
    }

    /** Adds at most so many of the controls that are held back, and gives their number. */
    int showMore(int most) {
        int lacking = Math.max(0, places(draft()).size() - allowed);
        allowed = lacking <= most ? Integer.MAX_VALUE : allowed + most;
        show(draft());
        return Math.min(lacking, most);
    }

    /** Moves on to a later form and leaves the controls as they are. */
    void follow(Form form) {
        if (draft != null) draft = draft.in(form);
    }

    private static List<Place> places(ArgumentValues draft) {
        if (draft.isPlainText()) return List.of(new Place(null, 1, 1));
        List<Place> places = new ArrayList<>();
        List<Argument> slots = draft.slots();
        for (int i = 0; i < slots.size(); i += places.get(places.size() - 1).count) {
            places.add(new Place(slots.get(i).slot(), i + 1, DisplayColors.fieldCount(slots.get(i))));
        }
        return places;
    }

    private static String caption(Place place) {
        return place.slot == null ? "" : place.count > 1 ? "colour" : SignatureText.words(place.slot.name());
    }

    private static List<String> valuesAt(ArgumentValues draft, Place place) {
        if (place.slot == null) return List.of(String.join(":", draft.values()));
        List<String> values = new ArrayList<>();
        for (int i = place.field - 1; i < place.field - 1 + place.count; i++)
            values.add(i < draft.values().size() ? draft.values().get(i) : "");
        return values;
    }

    private ArgumentControl control(Place place) {
        Parameter.Slot slot = place.slot;
        if (slot == null) return ArgumentFields.text(token, usage, text -> changed(draft().withText(text)));
        String name = token + " " + slot.name();
        Consumer<String> set = value -> changed(draft().with(place.field, List.of(value)));
        if (place.count > 1) {
            return GlyphButtons.color(
                    studio, token + " colour", place.count == 3, values -> changed(draft().with(place.field, values)));
        }
        if (slot.types().contains(ValueType.Plain.TILE)) return GlyphButtons.glyph(studio, name, set);
        for (ValueType type : slot.types()) {
            if (type instanceof ValueType.WholeNumber range) return ArgumentFields.number(name, slot, range, set);
        }
        boolean refers = slot.types().stream()
                .anyMatch(type ->
                        type instanceof ValueType.Id id && !id.defines() && id.reach() != ValueType.Reach.LABEL);
        return refers || !slot.words().isEmpty()
                ? ArgumentFields.choice(name, slot, () -> candidates(place), set)
                : ArgumentFields.text(name, slot.name(), set);
    }

    /** Up to three texts or two other controls share a line, as long as each can be read. Buttons keep their own width. */
    private void shareTheWidth() {
        List<CaptionedControl> shown = List.copyOf(controls.values());
        int most = shown.stream().allMatch(each -> each.field() instanceof TextField) ? 3 : 2;
        double room = Math.max(getWidth(), LEAST_WIDTH) + getHgap();
        List<Double> needed = shown.stream()
                .map(each -> Math.max(each.captionWidth(), neededWidth(each.field())))
                .toList();
        for (int first = 0; first < needed.size(); ) {
            int count = Math.min(most, needed.size() - first);
            while (count > 1 && Collections.max(needed.subList(first, first + count)) + getHgap() > room / count)
                count--;
            for (CaptionedControl each : shown.subList(first, first + count)) {
                if (!(each.field() instanceof Button)) each.setWidth(Math.floor(room / count - getHgap()));
            }
            first += count;
        }
    }

    private static double neededWidth(Node control) {
        if (control instanceof ComboBox<?> choice) return neededWidth(choice.getEditor()) + ARROW_WIDTH;
        if (control instanceof Spinner<?> number) return neededWidth(number.getEditor()) + ARROW_WIDTH;
        if (!(control instanceof TextField field)) return 0;
        Text text = new Text(field.getText());
        text.setFont(field.getFont());
        return text.getLayoutBounds().getWidth() + FIELD_PADDING;
    }

    private CompletableFuture<List<String>> candidates(Place place) {
        ArgumentValues asked = draft();
        return studio.workbench()
                .tasks()
                .run(
                        "Listing the choices",
                        progress -> asked.candidates(asked.slots().get(place.field - 1)));
    }

    private void changed(ArgumentValues changed) {
        show(changed);
        onChange.accept(changed);
    }

    private ArgumentValues draft() {
        return Objects.requireNonNull(draft);
    }
}
