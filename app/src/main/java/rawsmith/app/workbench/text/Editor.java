package rawsmith.app.workbench.text;

import java.util.List;
import java.util.function.IntFunction;
import javafx.scene.Node;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.commands.Command;
import rawsmith.parser.syntax.Span;

/** One document's text editor, as plug-ins see it. */
public interface Editor {
    Document document();

    /**
     * The control. Its offsets are the document's, and changing its text counts as typing. Set styles through
     * {@link #addStyler}, not here.
     */
    FoldingArea area();

    /** Selects the span, scrolls it into sight and takes the focus. */
    void reveal(Span span);

    /** Adds a column to the gutter. The function gets a {@linkplain FoldingArea row} and gives a node of a constant width, or null. */
    void addGutter(IntFunction<? extends @Nullable Node> column);

    void addStyler(LineStyler styler);

    /** Asks the stylers again about the lines in sight, and about the others when they come into sight. */
    void restyle();

    /** Replaces the marks of one kind. The places are in order. */
    void markBesideScrollBar(ScrollMark kind, List<Span> places);

    void addHover(HoverSource source);

    /** Shows the hover for an offset as if the mouse rested there. False if there is nothing to show. */
    boolean showHover(int offset);

    /** Adds a node that floats over the text, in coordinates of its parent. It must place and size itself. */
    void addOverlay(Node overlay);

    /** Adds a bar above the text, such as breadcrumbs. */
    void addBar(Node bar);

    /** Adds a command that was registered with {@link Commands} to the context menu. */
    void addToContextMenu(Command command);

    /** Ends the subscription when the editor closes. */
    void own(Subscription subscription);
}
