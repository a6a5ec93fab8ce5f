package rawsmith.app.features.problems;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableMap;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.HoverSource;
import rawsmith.app.workbench.text.LineStyler;
import rawsmith.app.workbench.text.TextChange;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.syntax.Span;

/**
 * Underlines the problems that features add, such as those of the game's log. No round of checking renews them, so
 * each mark follows its text by itself, until that text is edited.
 */
final class ExtraProblemMarks implements LineStyler, HoverSource {
    private record Mark(Problem problem, int start, String text) {
        int end() {
            return start + text.length();
        }
    }

    private final Editor editor;
    private final Set<Problem> met = new HashSet<>();
    private final List<Mark> marks = new ArrayList<>();

    private ExtraProblemMarks(Editor editor) {
        this.editor = editor;
    }

    static void install(Workbench workbench, ObservableMap<String, List<Problem>> extras) {
        // The text under each problem is noted, as its file may be opened long afterwards, with other text in that
        // place by then.
        ObjectProperty<Map<Problem, String>> current = new SimpleObjectProperty<>(Map.of());
        extras.subscribe(() -> current.set(textsOf(
                extras.values(), current.get(), workbench.analyses().latest().getValue())));
        workbench.editors().addPlugin(editor -> {
            ExtraProblemMarks marks = new ExtraProblemMarks(editor);
            editor.addStyler(marks);
            editor.addHover(marks);
            editor.own(editor.document().onChange(marks::follow));
            editor.own(current.subscribe(marks::update));
        });
    }

    private static Map<Problem, String> textsOf(
            Collection<List<Problem>> problems, Map<Problem, String> known, @Nullable Analysis analysis) {
        Map<Problem, String> texts = new HashMap<>();
        problems.stream().flatMap(List::stream).forEach(problem -> {
            RawFile file = analysis == null ? null : analysis.workspace().file(problem.file());
            Span span = problem.span();
            if (known.containsKey(problem)) {
                texts.put(problem, known.get(problem));
            } else if (file != null && span.end() <= file.text().length()) {
                texts.put(problem, file.text().substring(span.start(), span.end()));
            }
        });
        return texts;
    }

    private void update(Map<Problem, String> texts) {
        boolean changed = marks.removeIf(mark -> !texts.containsKey(mark.problem()));
        met.retainAll(texts.keySet());
        for (Map.Entry<Problem, String> entry : texts.entrySet()) {
            Problem problem = entry.getKey();
            int start = problem.span().start();
            if (problem.file().equals(editor.document().path())
                    && met.add(problem)
                    && editor.document().text().startsWith(entry.getValue(), start)) {
                changed |= marks.add(new Mark(problem, start, entry.getValue()));
            }
        }
        if (changed) {
            editor.restyle();
        }
    }

    private void follow(TextChange change) {
        marks.removeIf(mark -> change.offset() <= mark.end() && change.removedEnd() >= mark.start());
        marks.replaceAll(mark -> new Mark(mark.problem(), change.shift(mark.start()), mark.text()));
    }

    @Override
    public void style(int line, int start, String text, Sink sink) {
        for (Mark mark : marks) {
            if (mark.start() >= start && mark.start() < mark.end() && mark.end() <= start + text.length()) {
                sink.add(
                        mark.start(),
                        mark.end(),
                        "problem-" + mark.problem().severity().label());
            }
        }
    }

    @Override
    public Optional<Node> at(int offset) {
        return marks.stream()
                .filter(mark -> mark.start() <= offset && offset <= mark.end())
                .findFirst()
                .map(mark -> {
                    Label message = new Label(
                            mark.problem().message(),
                            SeverityStyle.icon(mark.problem().severity()));
                    message.setWrapText(true);
                    message.getStyleClass().add("problem-hover");
                    return message;
                });
    }
}
