package rawsmith.app.editing.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.util.Subscription;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.document.OpenDocument;
import rawsmith.app.workbench.Notices;
import rawsmith.app.workbench.commands.Command;
import rawsmith.app.workbench.text.Document;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.app.workbench.text.HoverSource;
import rawsmith.app.workbench.text.LineStyler;
import rawsmith.app.workbench.text.ScrollMark;
import rawsmith.parser.syntax.Span;

/** A RichTextFX area tied to a document. All else that it does is plugged in. */
final class CodeEditor implements Editor {
    private final OpenDocument document;
    private final FoldingArea area;
    private final VBox view = new VBox();
    private final StackPane layers = new StackPane();
    private final List<IntFunction<? extends @Nullable Node>> gutter = new ArrayList<>();
    private final List<Subscription> owned = new ArrayList<>();
    private final List<Command> contextCommands = new ArrayList<>();
    private final VisibleStyles styles;
    private final HoverBox hover;
    private final ScrollMarks marks;

    CodeEditor(OpenDocument document, DocumentLink.Content content, Notices notices) {
        this.document = document;
        area = DocumentLink.areaWith(content);
        area.setAccessibleText("Text of " + document.name());
        area.setEditable(!document.isReadOnly());
        // A typed letter takes its neighbour's style, so that most keys need no restyling.
        area.setUseInitialStyleForInsertion(false);
        own(DocumentLink.connect(document, area));
        styles = new VisibleStyles(area, notices);
        own(document.onChange(styles::changed));
        own(styles::dispose);
        hover = new HoverBox(area);
        own(hover::hide);
        own(EditorContextMenu.install(area, contextCommands));
        marks = new ScrollMarks(area, this::reveal);
        area.onFoldsChanged(this::restyle);
        area.onFoldsChanged(this::rebuildGutter);
        // Overlays come later among the children, and must not cover it.
        hover.setViewOrder(-1);
        layers.getChildren().addAll(scrollPane(), marks, hover);
        layers.setMinSize(0, 0);
        VBox.setVgrow(layers, Priority.ALWAYS);
        view.getChildren().add(layers);
    }

    /** Unmanaged, so that a key's layout stops here and spares the tabs and bars around it. */
    private Node scrollPane() {
        VirtualizedScrollPane<FoldingArea> pane = new VirtualizedScrollPane<>(area);
        pane.setManaged(false);
        layers.layoutBoundsProperty().subscribe(room -> {
            double width = Math.max(0, room.getWidth() - ScrollMarks.WIDTH);
            pane.resize(width, room.getHeight());
            marks.resizeRelocate(width, 0, ScrollMarks.WIDTH, room.getHeight());
        });
        return pane;
    }

    Node view() {
        return view;
    }

    @Override
    public Document document() {
        return document;
    }

    @Override
    public FoldingArea area() {
        return area;
    }

    @Override
    public void reveal(Span span) {
        styles.prepareFor(area.rowAt(span.start()));
        Scrolling.select(area, span);
        area.requestFocus();
    }

    @Override
    public void addGutter(IntFunction<? extends @Nullable Node> column) {
        gutter.add(column);
        rebuildGutter();
    }

    private void rebuildGutter() {
        List<IntFunction<? extends @Nullable Node>> columns = List.copyOf(gutter);
        area.setParagraphGraphicFactory(line -> gutterRow(columns, line));
    }

    private @Nullable Node gutterRow(List<IntFunction<? extends @Nullable Node>> columns, int line) {
        if (area.isHidden(line)) {
            return blankingItsRow();
        }
        GutterRow row = new GutterRow();
        for (IntFunction<? extends @Nullable Node> column : columns) {
            Node cell = column.apply(line);
            if (cell != null) {
                row.getChildren().add(cell);
            }
        }
        return row;
    }

    /** The text of a fold would be laid out though unseen, and widen the area. The gutter is the one way to its node. */
    private static Node blankingItsRow() {
        Node anchor = new Group();
        anchor.parentProperty().subscribe(row -> {
            if (row != null) {
                row.lookupAll(".collapse > .text").forEach(text -> ((Text) text).setText(""));
            }
        });
        return anchor;
    }

    @Override
    public void markBesideScrollBar(ScrollMark kind, List<Span> places) {
        marks.set(kind, places);
    }

    @Override
    public void addStyler(LineStyler styler) {
        styles.add(styler);
    }

    @Override
    public void restyle() {
        styles.invalidate();
    }

    @Override
    public void addHover(HoverSource source) {
        hover.add(source);
    }

    @Override
    public boolean showHover(int offset) {
        hover.show(offset);
        return hover.isVisible();
    }

    @Override
    public void addOverlay(Node overlay) {
        layers.getChildren().add(overlay);
    }

    @Override
    public void addBar(Node bar) {
        view.getChildren().add(view.getChildren().size() - 1, bar);
    }

    @Override
    public void addToContextMenu(Command command) {
        contextCommands.add(command);
    }

    @Override
    public void own(Subscription subscription) {
        owned.add(subscription);
    }

    void dispose() {
        owned.forEach(Subscription::unsubscribe);
        owned.clear();
        area.dispose();
    }
}
