package rawsmith.app.window;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.workbench.Notice;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.commands.MenuGroup;
import rawsmith.app.workbench.controls.Icons;

/** Shows notices. One that passes floats in a corner; one that stays gets a bar, so that it hides nothing. */
final class NoticeView extends VBox {
    private final ObservableList<Notice> notices;
    private final Runnable refocus;

    private NoticeView(ObservableList<Notice> notices, boolean passing, Runnable refocus) {
        this.notices = notices;
        this.refocus = refocus;
        Runnable rebuild = () -> getChildren()
                .setAll(notices.stream()
                        .filter(notice -> notice.isPassing() == passing)
                        .map(this::card)
                        .toList());
        notices.subscribe(rebuild);
        rebuild.run();
    }

    static Node passing(ObservableList<Notice> notices, Runnable refocus) {
        NoticeView view = new NoticeView(notices, true, refocus);
        view.getStyleClass().add("passing-notices");
        view.setPickOnBounds(false);
        view.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setAlignment(view, Pos.BOTTOM_RIGHT);
        return view;
    }

    static NoticeView staying(ObservableList<Notice> notices, Runnable refocus) {
        NoticeView view = new NoticeView(notices, false, refocus);
        view.setMinSize(0, USE_PREF_SIZE);
        return view;
    }

    /** A notice never takes the keys by itself, so this is the keyboard's way to its buttons. */
    Command goToCommand() {
        Runnable focus = () ->
                getChildren().get(getChildren().size() - 1).lookup(".button").requestFocus();
        return Command.of("navigate.notice", MenuGroup.NAVIGATE_PROBLEMS, "Go to the Last Notice", focus)
                .shortcut("Shortcut+Shift+A")
                .enabledWhen(Bindings.isNotEmpty(getChildren()));
    }

    private Node card(Notice notice) {
        Label text = new Label(notice.text());
        text.setWrapText(true);
        text.setMinHeight(USE_PREF_SIZE);
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        FontIcon icon = new FontIcon(
                switch (notice.level()) {
                    case INFO -> Feather.INFO;
                    case WARNING -> Feather.ALERT_TRIANGLE;
                    case ERROR -> Feather.X_CIRCLE;
                });
        HBox card = new HBox(8, icon, text);
        notice.actions().forEach(action -> card.getChildren().add(button(notice, action)));
        card.getChildren().add(Icons.button(Feather.X, "Dismiss", () -> dismiss(notice)));
        card.getStyleClass().addAll("notice", notice.level().name().toLowerCase(Locale.ROOT));
        card.setAccessibleText(notice.text());
        return card;
    }

    /** The clicked button has the focus, and is about to vanish with it. */
    private void dismiss(Notice notice) {
        refocus.run();
        notices.remove(notice);
    }

    private Button button(Notice notice, Notice.Action action) {
        Button button = new Button(action.label());
        button.setMnemonicParsing(false);
        button.setMinWidth(USE_PREF_SIZE);
        button.getStyleClass().add(Styles.SMALL);
        button.setOnAction(event -> {
            dismiss(notice);
            action.run().run();
        });
        return button;
    }
}
