package rawsmith.app.features.ide.navigate;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.workbench.PaneArea;
import rawsmith.app.workbench.PaneHandle;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.app.workbench.text.Editor;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.navigation.Symbol;
import rawsmith.parser.editing.navigation.Symbols;
import rawsmith.parser.editing.navigation.Usages;

/** Lists the places that name an ID, and keeps the list true while the files are edited. */
final class UsagesPane {
    private record Found(Symbol symbol, List<Usages.Usage> places) {
        static Found of(Analysis analysis, Symbol symbol) {
            return new Found(symbol, Usages.of(analysis, symbol));
        }
    }

    private final Ide ide;
    private final PlaceList list;
    private final PaneHandle pane;
    private @Nullable Found shown;

    UsagesPane(Ide ide) {
        this.ide = ide;
        list = new PlaceList(
                "usages",
                "Put the caret on an ID and press Shift+F12 to list everywhere that it is used.",
                ide::reveal);
        pane = ide.workbench().panes().add(PaneArea.BOTTOM, "usages", "Usages", list::view);
        ide.workbench().analyses().latest().subscribe((before, now) -> refresh());
        pane.showing().subscribe((before, now) -> refresh());
    }

    void find(Editor editor) {
        ide.atCaret(
                editor,
                "Finding usages",
                caret -> Symbols.at(caret.analysis(), caret.path(), caret.offset())
                        .map(symbol -> Found.of(caret.analysis(), symbol)),
                this::open);
    }

    private void open(Optional<Found> found) {
        if (found.isEmpty()) {
            ide.tell("Put the caret on an ID, such as a creature's or a material's, to find its usages.");
        } else {
            show(found.get());
            pane.focus();
        }
    }

    private void refresh() {
        Analysis analysis = ide.workbench().analyses().latest().getValue();
        Found earlier = shown;
        if (analysis == null || earlier == null || !pane.showing().getValue()) {
            return;
        }
        ide.inBackground(
                "Finding usages",
                () -> Found.of(analysis, Usages.follow(analysis, earlier.symbol, earlier.places)),
                found -> {
                    boolean stillWanted = shown != null && shown.symbol.label().equals(found.symbol.label());
                    if (stillWanted
                            && analysis.equals(
                                    ide.workbench().analyses().latest().getValue())) {
                        show(found);
                    }
                });
    }

    private void show(Found found) {
        shown = found;
        list.show(
                "The " + found.symbol.label() + " stands in " + Counts.of(found.places.size(), "place") + ".",
                PlaceList.of(found.places));
    }
}
