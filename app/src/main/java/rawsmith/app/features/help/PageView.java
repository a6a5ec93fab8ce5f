package rawsmith.app.features.help;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.Cell;
import org.fxmisc.flowless.VirtualFlow;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.jspecify.annotations.Nullable;

/** One page at a time. Only the passages in sight are built, since a page of tokens has hundreds of rows. */
final class PageView extends StackPane {
    private static final PseudoClass SOUGHT = PseudoClass.getPseudoClass("sought");
    private static final double LINE = 40;

    private final PassageViews views;
    private @Nullable VirtualFlow<ManualPlace, Cell<ManualPlace, Region>> flow;
    private @Nullable ManualPlace shown;

    PageView(Consumer<String> follow) {
        views = new PassageViews(follow);
        setId("manual-page");
        setFocusTraversable(true);
        setOnMousePressed(event -> requestFocus());
        addEventHandler(KeyEvent.KEY_PRESSED, this::scroll);
    }

    /** Brings the place to the top, and marks it unless it is the top of its page. */
    void show(ManualPlace place) {
        boolean hadFocus = isFocusWithin();
        if (flow != null) {
            flow.dispose();
        }
        shown = place;
        flow = VirtualFlow.createVertical(
                FXCollections.observableArrayList(Manual.places(place.page()).toList()), each -> {
                    Region view = views.of(each.passage());
                    view.pseudoClassStateChanged(SOUGHT, each.index() == place.index() && place.index() > 0);
                    return Cell.wrapNode(view);
                });
        getChildren()
                .setAll(new VirtualizedScrollPane<>(
                        flow, ScrollPane.ScrollBarPolicy.NEVER, ScrollPane.ScrollBarPolicy.ALWAYS));
        flow.showAsFirst(place.index());
        if (hadFocus) {
            requestFocus();
        }
    }

    /** Where the reader has scrolled to. */
    Optional<ManualPlace> place() {
        return flow == null || shown == null
                ? Optional.empty()
                : Optional.of(new ManualPlace(shown.page(), Math.max(0, flow.getFirstVisibleIndex())));
    }

    void scroll(KeyEvent key) {
        if (flow == null || shown == null || key.isAltDown()) {
            return;
        }
        switch (key.getCode()) {
            case UP -> flow.scrollYBy(-LINE);
            case DOWN -> flow.scrollYBy(LINE);
            case PAGE_UP -> flow.scrollYBy(LINE - getHeight());
            case PAGE_DOWN -> flow.scrollYBy(getHeight() - LINE);
            case HOME -> flow.showAsFirst(0);
            case END -> flow.showAsLast(shown.page().passages().size() - 1);
            default -> {
                return;
            }
        }
        key.consume();
    }
}
