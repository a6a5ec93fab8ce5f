package rawsmith.app.window;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rawsmith.app.workbench.Icons;
import rawsmith.app.workbench.Notice;

/** The notices, stacked in the lower right corner over the panes. */
final class NoticeView extends VBox {
    private final ObservableList<Notice> notices;
    private final Runnable refocus;

    NoticeView(ObservableList<Notice> notices, Runnable refocus) {
        this.notices = notices;
        this.refocus = refocus;
        getStyleClass().add("notices");
        setPickOnBounds(false);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setAlignment(this, Pos.BOTTOM_RIGHT);
        notices.subscribe(this::rebuild);
        rebuild();
    }

    private void rebuild() {
        getChildren().setAll(notices.stream().map(this::card).toList());
    }

    private Node card(Notice notice) {
        Label text = new Label(notice.text());
        text.setWrapText(true);
        text.setMinHeight(USE_PREF_SIZE);
        VBox body = new VBox(8, text);
        HBox.setHgrow(body, Priority.ALWAYS);
        if (!notice.actions().isEmpty()) {
            FlowPane buttons = new FlowPane(6, 6);
            buttons.setPrefWrapLength(280);
            notice.actions().forEach(action -> buttons.getChildren().add(button(notice, action)));
            body.getChildren().add(buttons);
        }
        FontIcon icon = new FontIcon(
                switch (notice.level()) {
                    case INFO -> Feather.INFO;
                    case WARNING -> Feather.ALERT_TRIANGLE;
                    case ERROR -> Feather.X_CIRCLE;
                });
        HBox card = new HBox(10, icon, body, Icons.button(Feather.X, "Dismiss", () -> dismiss(notice)));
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
        button.getStyleClass().add(Styles.SMALL);
        button.setOnAction(event -> {
            dismiss(notice);
            action.run().run();
        });
        return button;
    }
}
