package rawsmith.app.features.ide.navigate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.Workbench;
import rawsmith.app.workbench.controls.Lists;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.app.workbench.text.Editor;
import rawsmith.app.workbench.text.FoldingArea;
import rawsmith.app.workbench.text.LineStyler;
import rawsmith.app.workbench.text.ScrollMark;
import rawsmith.app.workbench.text.TextChange;
import rawsmith.parser.editing.navigation.Symbols;
import rawsmith.parser.editing.navigation.Usages;
import rawsmith.parser.syntax.Span;

/** Marks the places in the file that mean the same as the ID at the caret. The same word in another sense is left. */
public final class UseMarks {
    private record Found(@Nullable AnalysedCaret caret, List<Span> uses) {}

    private final Workbench workbench;
    private @Nullable Editor marked;
    private List<Span> uses = List.of();
    private boolean moved;

    private UseMarks(Workbench workbench) {
        this.workbench = workbench;
    }

    public static void install(Workbench workbench) {
        UseMarks marks = new UseMarks(workbench);
        Refresher<Found> search = new Refresher<>(workbench.tasks(), "Finding uses", marks::search, marks::show);
        workbench.analyses().atCaret().subscribe(search::request);
        workbench.editors().active().subscribe(() -> marks.mark(null, List.of()));
        workbench.editors().addPlugin(editor -> {
            editor.addStyler((line, start, text, sink) -> {
                if (editor.equals(marks.marked)) {
                    marks.style(start, start + text.length(), sink);
                }
            });
            editor.own(editor.document().onChange(change -> marks.changed(editor, change)));
        });
    }

    /** The typed line loses its marks. The others wait for the next search, since clearing many rows would hold up the key. */
    private void changed(Editor editor, TextChange change) {
        if (!change.isKeystroke() || !editor.equals(marked)) {
            mark(null, List.of());
            return;
        }
        FoldingArea area = editor.area();
        int row = area.rowAt(change.offset());
        int rowStart = area.getAbsolutePosition(row, 0);
        int rowEnd = Math.max(change.insertedEnd(), rowStart + area.getParagraphLength(row));
        List<Span> kept = new ArrayList<>(uses.size());
        for (Span use : uses) {
            if (use.end() < rowStart) {
                kept.add(use);
            } else if (change.shift(use.start()) > rowEnd) {
                kept.add(new Span(change.shift(use.start()), change.shift(use.end())));
            }
        }
        uses = kept;
        moved = true;
    }

    private Supplier<Found> search() {
        AnalysedCaret caret = workbench.analyses().atCaret().getValue();
        return () -> new Found(caret, caret == null ? List.of() : usesAt(caret));
    }

    private static List<Span> usesAt(AnalysedCaret caret) {
        return Symbols.at(caret.analysis(), caret.path(), caret.offset()).stream()
                .flatMap(symbol -> Usages.inFile(caret.analysis(), symbol, caret.path()).stream())
                .map(usage -> usage.location().span())
                .toList();
    }

    private void show(Found found) {
        Editor editor = workbench.editors().active().getValue();
        AnalysedCaret caret = found.caret();
        boolean fits = editor != null
                && caret != null
                && editor.document().path().equals(caret.path())
                && workbench.analyses().fresh().filter(caret.analysis()::equals).isPresent();
        mark(editor, fits && found.uses().size() > 1 ? found.uses() : List.of());
    }

    private void mark(@Nullable Editor editor, List<Span> places) {
        Editor before = marked;
        Editor now = places.isEmpty() ? null : editor;
        if (Objects.equals(before, now) && places.equals(uses) && !moved) {
            return;
        }
        moved = false;
        marked = now;
        uses = places;
        if (before != null) {
            before.markBesideScrollBar(ScrollMark.USE, List.of());
            before.restyle();
        }
        if (now != null) {
            now.markBesideScrollBar(ScrollMark.USE, places);
            now.restyle();
        }
    }

    private void style(int start, int end, LineStyler.Sink sink) {
        for (int i = Lists.firstWhere(uses, use -> use.start() >= start);
                i < uses.size() && uses.get(i).start() < end;
                i++) {
            sink.add(uses.get(i).start(), uses.get(i).end(), "same-id");
        }
    }
}
