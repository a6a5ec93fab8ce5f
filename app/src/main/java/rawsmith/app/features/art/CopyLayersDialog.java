package rawsmith.app.features.art;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.sprite.Page;
import rawsmith.parser.objects.scaffold.art.LayerSetCopy;
import rawsmith.parser.source.io.TextFiles;

/** Start from Another Creature's Layers. */
final class CopyLayersDialog {
    private record Read(LayerSetCopy copy, List<LayerSetCopy.UsedPage> pages) {}

    private final Ide ide;
    private final ComboBox<SpriteOwner> creature = ArtForms.searchable("copy-creature", SpriteOwner::id);
    private final ComboBox<String> source = ArtForms.searchable("copy-source", id -> id);
    private final TickList<SpriteVariant.Layered> sets = new TickList<>("copy-sets", this::readSets);
    private final TickList<LayerSetCopy.UsedPage> pages = new TickList<>("copy-pages", this::plan);
    private final ChangeDialog dialog;
    private @Nullable ArtContext basis;
    private @Nullable Read read;

    /** Counts the changes to the choice of sets; the pages on offer fit it when the two are equal. */
    private int edition;

    private int readEdition;

    private CopyLayersDialog(Ide ide) {
        this.ide = ide;
        GridPane grid = ArtForms.grid();
        ArtForms.addRow(grid, "Give", creature);
        ArtForms.addRow(grid, "the layers of", source);
        ArtForms.addRow(grid, "Layer sets", sets);
        ArtForms.addRow(grid, "Pages to repaint", pages);
        grid.add(
                Rows.wrapped(
                        "A ticked page is copied into the mod under a new ID. The others stay shared.",
                        Styles.TEXT_MUTED,
                        Styles.TEXT_SMALL),
                1,
                grid.getRowCount());
        dialog = new ChangeDialog(ide, "Start from Another Creature's Layers", grid, false);
    }

    static void open(Ide ide) {
        CopyLayersDialog form = new CopyLayersDialog(ide);
        form.dialog.open(form::fill);
    }

    private void fill(ArtContext found) {
        basis = found;
        Map<String, List<SpriteVariant.Layered>> sources = LayerSetCopy.sources(found.sprites());
        creature.getItems().setAll(found.owners(SpriteOwner.CREATURE::equals));
        if (sources.isEmpty() || creature.getItems().isEmpty()) {
            dialog.refuse("No loaded creature has layers to start from. Set the game's folder to use the game's.");
            return;
        }
        source.getItems().setAll(sources.keySet());
        // The creature at the caret is the one to copy if it has layers on the map, and otherwise the one to give them
        // to.
        Predicate<SpriteOwner> isLayered =
                owner -> found.sprites().chooser(owner).usual() instanceof SpriteVariant.Layered;
        SpriteOwner first = creature.getItems().get(0);
        creature.setValue(creature.getItems().stream()
                .filter(isLayered.negate())
                .findFirst()
                .orElse(first));
        creature.valueProperty().subscribe((before, now) -> plan());
        source.valueProperty().subscribe((before, now) -> {
            sets.offer(
                    now == null ? List.of() : sources.getOrDefault(now, List.of()),
                    set -> set.use().label(),
                    set -> true);
            readSets();
        });
        source.setValue(isLayered.test(first) ? first.id() : source.getItems().get(0));
        source.requestFocus();
    }

    private void readSets() {
        ArtContext from = basis;
        List<SpriteVariant.Layered> chosen = sets.ticked();
        Read before = read;
        List<LayerSetCopy.UsedPage> ticked = pages.ticked();
        int asked = ++edition;
        dialog.withdraw();
        if (from == null) {
            return;
        }
        ide.inBackground(
                "Reading the layers",
                () -> {
                    LayerSetCopy copy = new LayerSetCopy(from.sprites(), chosen);
                    return new Read(copy, copy.pages());
                },
                now -> {
                    if (asked == edition) {
                        read = now;
                        readEdition = asked;
                        // A page that was offered before keeps the user's answer.
                        pages.offer(
                                now.pages(),
                                used -> used.page().id(),
                                used -> (before != null && has(before.pages(), used))
                                        ? has(ticked, used)
                                        : used.showsBody());
                        plan();
                    }
                });
    }

    private static boolean has(List<LayerSetCopy.UsedPage> pages, LayerSetCopy.UsedPage wanted) {
        return pages.stream().anyMatch(used -> used.page().equals(wanted.page()));
    }

    private void plan() {
        ArtContext from = basis;
        Read now = read;
        SpriteOwner target = creature.getValue();
        List<Page> repainted =
                pages.ticked().stream().map(LayerSetCopy.UsedPage::page).toList();
        if (from == null || now == null || target == null || readEdition != edition) {
            dialog.withdraw();
        } else {
            dialog.preview(() -> now.copy().change(from.mod(), target.id(), repainted, TextFiles::readBytes));
        }
    }
}
