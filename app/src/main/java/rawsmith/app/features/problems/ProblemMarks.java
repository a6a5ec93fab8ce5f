package rawsmith.app.features.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.fxmisc.richtext.CodeArea;
import rawsmith.app.editing.analysis.CheckedText;
import rawsmith.app.editing.analysis.EditsSinceCheck;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.HoverSource;
import rawsmith.app.workbench.text.LineStyler;
import rawsmith.app.workbench.text.ScrollMark;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.Severity;
import rawsmith.parser.syntax.Span;

/**
 * Shows problems in an editor: underlines, marks in the gutter and beside the scroll bar, and the message on hover. A mark moves with its text,
 * and goes as soon as that text is edited.
 */
public final class ProblemMarks implements LineStyler, HoverSource {
    private static final int MOST_ON_A_LINE = 200;
    private static final int MOST_IN_A_HOVER = 5;

    private static final Map<Severity, ScrollMark> SCROLL_MARKS = Map.of(
            Severity.ERROR, ScrollMark.ERROR, Severity.WARNING, ScrollMark.WARNING, Severity.INFO, ScrollMark.INFO);

    private record Mark(Problem problem, int start, int end) {}

    private final Editor editor;
    private final CheckedText checked;
    private final Map<Region, Integer> gutterLines = new WeakHashMap<>();

    private ProblemMarks(Editor editor, CheckedText checked) {
        this.editor = editor;
        this.checked = checked;
    }

    public static void install(Editor editor, CheckedText checked) {
        ProblemMarks marks = new ProblemMarks(editor, checked);
        editor.addStyler(marks);
        editor.addHover(marks);
        editor.addGutter(marks::gutterMark);
        checked.onUpdate(marks::paintGutter);
        checked.onUpdate(marks::markBesideScrollBar);
        marks.markBesideScrollBar();
    }

    /** The marks of rows that were scrolled away stay in the map until they are collected. */
    private void paintGutter() {
        gutterLines.forEach((mark, line) -> {
            if (Objects.equals(mark.getScene(), editor.area().getScene())) {
                paint(mark, line);
            }
        });
    }

    private void markBesideScrollBar() {
        List<Problem> problems = checked.problemsStartingIn(0, editor.area().getLength());
        SCROLL_MARKS.forEach((severity, kind) -> editor.markBesideScrollBar(
                kind,
                problems.stream()
                        .filter(problem -> problem.severity() == severity)
                        .map(Problem::span)
                        .toList()));
    }

    @Override
    public void style(int line, int start, String text, Sink sink) {
        marks(start, text.length())
                .forEach(mark -> sink.add(
                        mark.start(),
                        mark.end(),
                        "problem-" + mark.problem().severity().label()));
    }

    @Override
    public Optional<Node> at(int offset) {
        List<Node> rows = marks(editor.area().rowAt(offset)).stream()
                .filter(mark -> mark.start() <= offset && offset <= mark.end())
                .limit(MOST_IN_A_HOVER)
                .map(mark -> row(mark.problem()))
                .toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(new VBox(8, rows.toArray(Node[]::new)));
    }

    private static Node row(Problem problem) {
        Label message = new Label(problem.message(), SeverityStyle.icon(problem.severity()));
        message.setWrapText(true);
        Label code = new Label(problem.code().id());
        code.getStyleClass().add("problem-code");
        VBox row = new VBox(2, message, code);
        row.getStyleClass().add("problem-hover");
        return row;
    }

    private Node gutterMark(int line) {
        Region mark = new Region();
        mark.setOnMouseEntered(event -> gravest(line).ifPresent(worst -> editor.showHover(worst.start())));
        gutterLines.put(mark, line);
        paint(mark, line);
        return mark;
    }

    private void paint(Region mark, int line) {
        List<String> classes = gravest(line)
                .map(worst -> List.of(
                        "gutter-mark", "severity-" + worst.problem().severity().label()))
                .orElse(List.of("gutter-mark"));
        if (!classes.equals(mark.getStyleClass())) {
            mark.getStyleClass().setAll(classes);
        }
    }

    private Optional<Mark> gravest(int line) {
        return marks(line).stream()
                .min(Comparator.comparing(mark -> mark.problem().severity()));
    }

    private List<Mark> marks(int line) {
        CodeArea area = editor.area();
        if (line >= area.getParagraphs().size()) {
            return List.of();
        }
        return marks(area.getAbsolutePosition(line, 0), area.getParagraphLength(line));
    }

    private List<Mark> marks(int lineStart, int length) {
        EditsSinceCheck editsSince = checked.editsSince();
        int lineEnd = lineStart + length;
        List<Problem> problems =
                checked.problemsStartingIn(editsSince.toAnalysed(lineStart), editsSince.toAnalysed(lineEnd));
        List<Mark> marks = new ArrayList<>();
        for (Problem problem : problems.subList(0, Math.min(problems.size(), MOST_ON_A_LINE))) {
            Span span = editsSince.untouched(problem.span());
            if (span != null && span.start() >= lineStart && span.start() <= lineEnd) {
                // An empty span, such as a missing argument, borrows a neighbour to be seen by.
                int start = Math.max(lineStart, Math.min(span.start(), lineEnd - 1));
                marks.add(new Mark(problem, start, Math.max(span.end(), start + 1)));
            }
        }
        return marks;
    }
}
