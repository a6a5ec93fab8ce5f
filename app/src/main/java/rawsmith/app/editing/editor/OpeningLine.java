package rawsmith.app.editing.editor;

import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import rawsmith.app.editing.analysis.CheckedText;
import rawsmith.app.workbench.tasks.Frames;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.objects.catalog.FileOutline;
import rawsmith.parser.syntax.Span;

/** Keeps an object's opening token at the top of the editor while its line is scrolled away. A click goes to it. */
public final class OpeningLine extends HBox {
    private final FoldingArea area;
    private final CheckedText checked;
    private final Text number = part("line-number");
    private final Text name = part("opening-name");
    private final Text id = part("opening-id");
    private final Rectangle clip = new Rectangle();
    private int opening;
    private boolean scheduled;

    private OpeningLine(Editor editor, CheckedText checked) {
        area = editor.area();
        this.checked = checked;
        getStyleClass().add("opening-line");
        setManaged(false);
        setVisible(false);
        setClip(clip);
        styleProperty().bind(area.styleProperty());
        getChildren().addAll(number, new Text("["), name, new Text(":"), id, new Text("]"));
        setOnMouseClicked(event -> editor.reveal(Span.at(opening)));
        setOnScroll(area.lookup(".virtual-flow")::fireEvent);
    }

    public static void install(Editor editor, CheckedText checked) {
        OpeningLine line = new OpeningLine(editor, checked);
        FoldingArea area = editor.area();
        editor.addOverlay(line);
        checked.onUpdate(line::schedule);
        area.onFoldsChanged(line::schedule);
        editor.own(area.estimatedScrollYProperty().subscribe(line::schedule));
        editor.own(area.widthProperty().subscribe(line::schedule));
        editor.own(area.styleProperty().subscribe(line::schedule));
        editor.own(area.currentParagraphProperty().subscribe((before, now) -> line.uncoverCaretSoon()));
    }

    private static Text part(String styleClass) {
        Text text = new Text();
        text.getStyleClass().add(styleClass);
        return text;
    }

    /** What is in sight is known only after the layout. */
    private void schedule() {
        if (!scheduled && area.getScene() != null) {
            scheduled = true;
            Frames.afterNext(area.getScene(), () -> {
                scheduled = false;
                update();
            });
        }
    }

    private void update() {
        if (area.getScene() == null || area.getVisibleParagraphs().isEmpty()) {
            return;
        }
        int top = Math.max(0, area.firstVisibleParToAllParIndex());
        FileOutline outline = checked.outline();
        Block block = outline == null ? null : objectAround(outline, top);
        setVisible(block != null);
        if (outline != null && block != null) {
            opening = checked.editsSince()
                    .toPresent(outline.tree().span(block.head()).start());
            number.setText(LineNumbers.padded(area.lineOf(area.rowAt(opening)) + 1, LineNumbers.digits(area)));
            name.setText(block.head().name());
            id.setText(String.join(":", block.head().arguments()));
            alignWithText();
        }
    }

    /** The object that starts above a row and goes on below it, where it is not covered. */
    private @Nullable Block objectAround(FileOutline outline, int row) {
        int start = checked.editsSince().toAnalysed(area.getAbsolutePosition(row, 0));
        Block block = outline.blockAt(start - 1);
        if (block == null || block.opener() == null || area.isHidden(row)) {
            return null;
        }
        Span last = outline.tree().span(block.tokens().get(block.tokens().size() - 1));
        return area.rowAt(checked.editsSince().toPresent(last.end())) > row ? block : null;
    }

    private void alignWithText() {
        applyCss();
        Node gutter = area.lookup(".gutter");
        Node model = gutter == null ? null : gutter.lookup(".line-number");
        if (gutter != null && model != null) {
            Bounds digits = model.getBoundsInParent();
            double rest = gutter.getLayoutBounds().getWidth() - digits.getMaxX();
            setMargin(number, new Insets(0, rest + 4, 0, digits.getMinX()));
        }
        resizeRelocate(0, 0, area.getWidth(), prefHeight(-1));
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
    }

    /** A caret that is moved to the top row would be hidden under this. */
    private void uncoverCaretSoon() {
        if (isVisible() && area.getScene() != null) {
            Frames.afterNext(area.getScene(), () -> {
                if (isVisible() && area.getScene() != null) {
                    double edge = localToScreen(getLayoutBounds()).getMaxY();
                    area.getCaretBounds()
                            .filter(caret -> caret.getMinY() < edge - 2)
                            .ifPresent(caret -> area.scrollYBy(caret.getMinY() - edge));
                }
            });
        }
    }
}
