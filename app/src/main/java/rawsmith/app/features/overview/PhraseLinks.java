package rawsmith.app.features.overview;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.syntax.Token;

/** Makes the words, bars and points of an overview lead to their lines, by mouse and by keyboard. */
final class PhraseLinks {
    private static final int SHOWN_AT_FIRST = 12;

    private final OverviewViewModel model;
    private final Consumer<String> status;
    private final Consumer<Node> bringIntoSight;

    /** @param status is told of what the mouse or the focus is on, and gets an empty text when it leaves */
    PhraseLinks(OverviewViewModel model, Consumer<String> status, Consumer<Node> bringIntoSight) {
        this.model = model;
        this.status = status;
        this.bringIntoSight = bringIntoSight;
    }

    static Text plain(String words, String... styles) {
        Text text = new Text(words);
        text.getStyleClass().add("overview-text");
        text.getStyleClass().addAll(styles);
        return text;
    }

    Text text(Phrase phrase) {
        return linked(plain(phrase.text()), phrase, "");
    }

    /** @param caption what the node shows, if it has no words of its own */
    <T extends Node> T linked(T node, Phrase phrase, String caption) {
        Token source = phrase.source();
        if (source != null) {
            // A chart binds these on its bars and points.
            node.accessibleTextProperty().unbind();
            node.focusTraversableProperty().unbind();
            node.setAccessibleText(caption.isEmpty() ? phrase.text() : caption);
            actOn(node, () -> model.reveal(source));
            Consumer<Boolean> tell = on ->
                    status.accept(on ? (caption.isEmpty() ? "" : caption + "  ·  ") + model.describe(source) : "");
            node.hoverProperty().subscribe((before, now) -> tell.accept(now));
            node.focusedProperty().subscribe((before, now) -> tell.accept(now));
        }
        return node;
    }

    /** Words that show the rest of something long. */
    Text more(int count, Runnable showAll) {
        Text more = plain(String.format(Locale.ROOT, "%,d more…", count), "overview-more");
        actOn(more, showAll);
        return more;
    }

    private void actOn(Node node, Runnable action) {
        // Not a style class, since a chart replaces those of its nodes.
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass("link"), true);
        node.setCursor(Cursor.HAND);
        node.setAccessibleRole(AccessibleRole.HYPERLINK);
        node.setFocusTraversable(true);
        node.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                action.run();
            }
        });
        node.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                action.run();
                event.consume();
            }
        });
        node.focusVisibleProperty().subscribe((before, focused) -> {
            if (focused) {
                bringIntoSight.accept(node);
            }
        });
    }

    /** The phrases as running text after some other nodes. A long list shows its start until more is asked for. */
    TextFlow flow(List<? extends Node> lead, List<Phrase> phrases) {
        TextFlow flow = new TextFlow();
        flow.getChildren().addAll(lead);
        String separator = Phrase.separatorOf(phrases);
        int most = separator.isBlank() ? SHOWN_AT_FIRST / 3 : SHOWN_AT_FIRST;
        int count = phrases.size() > most + 2 ? most : phrases.size();
        append(flow, phrases.subList(0, count), separator);
        if (count < phrases.size()) {
            flow.getChildren().addAll(plain(separator), more(phrases.size() - count, () -> {
                flow.getChildren().remove(flow.getChildren().size() - 1);
                append(flow, phrases.subList(count, phrases.size()), separator);
            }));
        }
        return flow;
    }

    private void append(TextFlow flow, List<Phrase> phrases, String separator) {
        List<Node> nodes = new ArrayList<>();
        for (Phrase phrase : phrases) {
            if (!nodes.isEmpty()) {
                nodes.add(plain(separator));
            }
            nodes.add(text(phrase));
        }
        flow.getChildren().addAll(nodes);
    }
}
