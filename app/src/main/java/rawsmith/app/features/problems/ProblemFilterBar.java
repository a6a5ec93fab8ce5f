package rawsmith.app.features.problems;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rawsmith.app.editing.analysis.ProblemCounts;
import rawsmith.app.workbench.controls.Icons;
import rawsmith.app.workbench.controls.MenuItems;
import rawsmith.app.workbench.text.Document;
import rawsmith.parser.mods.problem.Severity;

/** The filters above the Problems list. */
final class ProblemFilterBar extends HBox {
    private final ProblemsViewModel model;

    ProblemFilterBar(ProblemsViewModel model, ObservableValue<@Nullable Document> active) {
        this.model = model;
        getStyleClass().add("tool-row");
        MenuButton files = menu("problem-files", "Filter by file", () -> fileChoices(active.getValue()));
        files.textProperty()
                .bind(model.filter().map(filter -> filter.file() == null ? "All files" : name(filter.file())));
        MenuButton codes = menu("problem-codes", "Filter by code, or switch codes back on", this::codeChoices);
        codes.textProperty()
                .bind(Bindings.createStringBinding(
                        this::codeLabel, model.filter(), model.codesOff().codes()));
        MenuButton grouping = menu(
                "problem-grouping",
                "Group the problems",
                () -> List.of(
                        MenuItems.plain("By cause", () -> model.byFile().set(false)),
                        MenuItems.plain("By file", () -> model.byFile().set(true))));
        grouping.textProperty().bind(model.byFile().map(byFile -> byFile ? "By file" : "By cause"));
        HBox sources = new HBox(4);
        model.extras().subscribe(() -> showSources(sources));
        showSources(sources);
        getChildren()
                .addAll(
                        toggle(Severity.ERROR, "Show errors", ProblemCounts::errors),
                        toggle(Severity.WARNING, "Show warnings", ProblemCounts::warnings),
                        toggle(Severity.INFO, "Show advice", ProblemCounts::infos),
                        grouping,
                        files,
                        codes,
                        sources);
    }

    private ToggleButton toggle(Severity severity, String description, ToIntFunction<ProblemCounts> count) {
        ToggleButton toggle = Icons.describe(new ToggleButton(null, SeverityStyle.icon(severity)), description);
        toggle.setId("show-" + severity.label());
        toggle.getStyleClass().addAll(Styles.FLAT, "severity-toggle");
        toggle.setMinWidth(USE_PREF_SIZE);
        toggle.setSelected(model.filter().get().severities().contains(severity));
        toggle.selectedProperty().subscribe((before, shown) -> change(filter -> filter.withSeverity(severity, shown)));
        toggle.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> model.counted().getValue()
                                ? Integer.toString(count.applyAsInt(
                                        model.listing().getValue().total()))
                                : "",
                        model.counted(),
                        model.listing()));
        return toggle;
    }

    private static MenuButton menu(String id, String description, Supplier<List<MenuItem>> items) {
        MenuButton menu = Icons.describe(new MenuButton(), description);
        menu.setId(id);
        menu.setMnemonicParsing(false);
        menu.getStyleClass().add(Styles.FLAT);
        menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
        return menu;
    }

    private List<MenuItem> fileChoices(@Nullable Document active) {
        List<MenuItem> items = new ArrayList<>();
        items.add(MenuItems.plain("All files", () -> change(filter -> filter.withFile(null))));
        if (active != null) {
            Path path = active.path();
            items.add(MenuItems.plain("The open file", () -> change(filter -> filter.withFile(path))));
        }
        items.add(new SeparatorMenuItem());
        for (Path file : model.listing().getValue().files()) {
            items.add(MenuItems.plain(name(file), () -> change(filter -> filter.withFile(file))));
        }
        return items;
    }

    private List<MenuItem> codeChoices() {
        List<MenuItem> items = new ArrayList<>();
        items.add(MenuItems.plain("All codes", () -> change(filter -> filter.withCode(null))));
        for (String code : model.listing().getValue().codes()) {
            items.add(MenuItems.plain(code, () -> change(filter -> filter.withCode(code))));
        }
        Set<String> off = new TreeSet<>(model.codesOff().codes().getValue());
        if (!off.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        off.forEach(code -> items.add(MenuItems.plain(
                "Switch " + code + " back on", () -> model.codesOff().set(code, false))));
        return items;
    }

    private String codeLabel() {
        int off = model.codesOff().codes().getValue().size();
        return Objects.requireNonNullElse(model.filter().get().code(), "All codes")
                + (off == 0 ? "" : " (" + off + " off)");
    }

    private void showSources(HBox sources) {
        sources.getChildren().clear();
        for (String source : model.extras().keySet()) {
            Button clear = Icons.button(Feather.X, "Remove the problems from " + source, () -> model.extras()
                    .remove(source));
            clear.setMnemonicParsing(false);
            clear.setText(source);
            sources.getChildren().add(clear);
        }
    }

    private void change(UnaryOperator<ProblemFilter> change) {
        model.filter().set(change.apply(model.filter().get()));
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
