package rawsmith.app.features.inspector;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import javafx.util.converter.DefaultStringConverter;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.tasks.Futures;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.ValueType;

/** Text fields, spinners and choices. Each reports a value once it is settled: on Enter, on a pick, or as the focus leaves. */
final class ArgumentFields {
    /** Holding an arrow down is one change, and so one undo step. */
    private static final Duration SPIN_PAUSE = Duration.millis(300);

    private ArgumentFields() {}

    static ArgumentControl text(String name, String prompt, Consumer<String> onChange) {
        TextField field = Icons.describe(new TextField(), name);
        field.setPromptText(prompt);
        Settled settled = new Settled(field, field::getText, field::setText, onChange);
        field.setOnAction(event -> settled.report());
        return settled;
    }

    /** Its values are text, since many numbers may be a word such as NONE instead. */
    static ArgumentControl number(
            String name, Parameter.Slot slot, ValueType.WholeNumber range, Consumer<String> onChange) {
        Spinner<String> spinner = Icons.describe(new Spinner<>(), name + ": " + SignatureText.describe(slot));
        spinner.setEditable(true);
        spinner.setPromptText(slot.name());
        TextField field = spinner.getEditor();
        Settled settled = new Settled(
                spinner,
                field::getText,
                text -> {
                    spinner.getValueFactory().setValue(text);
                    field.setText(text);
                },
                onChange);
        PauseTransition pause = new PauseTransition(SPIN_PAUSE);
        pause.setOnFinished(event -> settled.report());
        spinner.setValueFactory(new SpinnerValueFactory<>() {
            @Override
            public void increment(int steps) {
                long next = GameNumbers.isInteger(field.getText())
                        ? (long) GameNumbers.readInt(field.getText()) + steps
                        : 0;
                setValue(Long.toString(Math.max(range.min(), Math.min(range.max(), next))));
                pause.playFromStart();
            }

            @Override
            public void decrement(int steps) {
                increment(-steps);
            }
        });
        spinner.getValueFactory().setConverter(new DefaultStringConverter());
        spinner.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) settled.report();
        });
        return settled;
    }

    /** The list is fetched as it opens. What has been typed since the last change narrows it. */
    static ArgumentControl choice(
            String name,
            Parameter.Slot slot,
            Supplier<CompletableFuture<List<String>>> candidates,
            Consumer<String> onChange) {
        ComboBox<String> box = new ComboBox<>();
        // No tooltip, which would cover the list.
        box.setAccessibleText(name);
        box.setEditable(true);
        box.setPromptText(slot.name());
        box.setPlaceholder(new Label("Nothing to choose from"));
        TextField field = box.getEditor();
        Settled settled = new Settled(
                box,
                field::getText,
                text -> {
                    box.setValue(text);
                    field.setText(text);
                },
                onChange);
        box.setOnShowing(event -> Futures.detach(candidates.get().thenAccept(all -> {
            String typed = field.getText();
            String wanted = settled.hasChanged() ? typed.toUpperCase(Locale.ROOT) : "";
            List<String> fitting = all.stream()
                    .filter(word -> word.toUpperCase(Locale.ROOT).contains(wanted))
                    .toList();
            if (!fitting.equals(box.getItems())) box.getItems().setAll(fitting);
            field.setText(typed);
        })));
        // Arrow keys in the open list change the value at every step; only the one it closes on counts.
        box.setOnHidden(event -> {
            if (box.getItems().contains(field.getText())) settled.report();
        });
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !box.isShowing()) settled.report();
        });
        return settled;
    }

    /** Reports a control's text when it differs from what was last shown or reported. */
    private static final class Settled implements ArgumentControl {
        private final Control control;
        private final Supplier<String> read;
        private final Consumer<String> write;
        private final Consumer<String> onChange;
        private String known = "";

        Settled(Control control, Supplier<String> read, Consumer<String> write, Consumer<String> onChange) {
            this.control = control;
            this.read = read;
            this.write = write;
            this.onChange = onChange;
            control.focusedProperty().subscribe((before, focused) -> {
                if (!focused) report();
            });
        }

        boolean hasChanged() {
            return !text().equals(known);
        }

        void report() {
            if (!hasChanged()) return;
            known = text();
            onChange.accept(known);
        }

        private String text() {
            return Objects.requireNonNullElse(read.get(), "");
        }

        @Override
        public Node node() {
            return control;
        }

        /** A value that has not changed does not undo what is being typed over it. */
        @Override
        public void show(List<String> values) {
            if (values.get(0).equals(known) && control.isFocused()) return;
            known = values.get(0);
            write.accept(known);
        }
    }
}
