package rawsmith.app.features.art;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.ImageSource;
import rawsmith.app.features.ide.shared.Ide;
import rawsmith.app.features.ide.shared.Rows;
import rawsmith.parser.checks.holes.Hole;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.scaffold.art.ItemLookalike;
import rawsmith.parser.source.io.TextFiles;

/** Draw This Item Like Another. */
final class DrawLikeDialog {
    private record Found(
            ItemLookalike lookalike, List<ItemLookalike.Borrowed> borrowed, SampleView.@Nullable Drawn look) {}

    private final Ide ide;
    private final ComboBox<SpriteOwner> item = ArtForms.searchable("like-item", SpriteOwner::id);
    private final ComboBox<String> model = ArtForms.searchable("like-model", id -> id);
    private final Label whose = Rows.wrapped("");
    private final TickList<ItemLookalike.Borrowed> copied = new TickList<>("like-copied", this::plan);
    private final SampleView look = new SampleView("like-look", 96);
    private final ChangeDialog dialog;
    private @Nullable ItemLookalike lookalike;

    private DrawLikeDialog(Ide ide) {
        this.ide = ide;
        GridPane grid = ArtForms.grid();
        ArtForms.addRow(grid, "Draw", item);
        ArtForms.addRow(grid, "like", model);
        whose.setId("like-whose");
        whose.visibleProperty().bind(whose.textProperty().isNotEmpty());
        whose.managedProperty().bind(whose.visibleProperty());
        grid.add(whose, 0, 2, 2, 1);
        grid.add(copied, 0, 3, 2, 1);
        HBox.setHgrow(grid, Priority.ALWAYS);
        dialog = new ChangeDialog(ide, "Draw This Item Like Another", new HBox(16, grid, look), false);
    }

    /** Without an item it starts on the one at the caret, and without a model on the likeliest. */
    static void open(Ide ide, @Nullable SpriteOwner item, @Nullable String model) {
        DrawLikeDialog form = new DrawLikeDialog(ide);
        form.dialog.open(basis -> form.fill(basis, item, model));
    }

    private void fill(ArtContext basis, @Nullable SpriteOwner wanted, @Nullable String wantedModel) {
        item.getItems().setAll(basis.owners(ItemLookalike.KINDS::contains));
        if (wanted != null && !item.getItems().contains(wanted)) {
            item.getItems().add(0, wanted);
        }
        if (item.getItems().isEmpty()) {
            dialog.refuse("No item is loaded that a creature could wear or wield.");
            return;
        }
        item.valueProperty().subscribe((before, now) -> offerModels(basis, now, wantedModel));
        model.valueProperty().subscribe((before, now) -> compare(basis));
        item.setValue(wanted == null ? item.getItems().get(0) : wanted);
        model.requestFocus();
    }

    private void offerModels(ArtContext basis, @Nullable SpriteOwner chosen, @Nullable String wanted) {
        model.setValue(null);
        if (chosen == null) {
            return;
        }
        ide.inBackground(
                "Finding drawn items",
                () -> ItemLookalike.modelsFor(basis.sprites().graphics(), chosen),
                ids -> {
                    if (chosen.equals(item.getValue())) {
                        model.getItems().setAll(ids);
                        if (ids.isEmpty()) {
                            dialog.refuse("No loaded layer names another item of this kind."
                                    + (basis.analysis().workspace().usesBundledIds()
                                            ? " Set the game's folder to use its layers."
                                            : ""));
                        } else {
                            model.setValue(wanted != null && ids.contains(wanted) ? wanted : ids.get(0));
                        }
                    }
                });
    }

    private void compare(ArtContext basis) {
        SpriteOwner chosen = item.getValue();
        String like = model.getValue();
        lookalike = null;
        dialog.withdraw();
        if (chosen == null || like == null) {
            return;
        }
        ide.inBackground(
                "Finding the conditions",
                () -> {
                    ItemLookalike both = new ItemLookalike(basis.sprites(), basis.mod(), chosen.id(), like);
                    return new Found(both, both.borrowed(), lookOf(basis, like));
                },
                found -> {
                    if (chosen.equals(item.getValue()) && like.equals(model.getValue())) {
                        show(found, like, basis);
                    }
                });
    }

    private void show(Found found, String like, ArtContext basis) {
        lookalike = found.lookalike();
        look.show(found.look());
        String homes = found.borrowed().stream()
                .map(each ->
                        each.home().isVanilla() ? "the game's" : each.home().id() + "'s")
                .distinct()
                .collect(Collectors.joining(" or "));
        whose.setText(
                homes.isEmpty()
                        ? ""
                        : "These creatures' layers name " + like + " too, but they are " + homes
                                + " and cannot be changed. Tick those to copy into "
                                + basis.mod().id()
                                + ", where the copy takes their place.");
        copied.offer(found.borrowed(), ItemLookalike.Borrowed::creature, ItemLookalike.Borrowed::wearsIt);
        plan();
    }

    private void plan() {
        ItemLookalike both = lookalike;
        List<ItemLookalike.Borrowed> chosen = copied.ticked();
        if (both != null) {
            dialog.preview(() -> both.change(chosen, TextFiles::readBytes));
        }
    }

    /** Somebody with the model on, of the mod's own creatures if any of them draws it. */
    private static SampleView.@Nullable Drawn lookOf(ArtContext basis, String id) {
        Graphics graphics = basis.sprites().graphics();
        List<SpriteVariant> figures = basis.sprites().owners().stream()
                .filter(SpriteOwner::isCreature)
                .<SpriteVariant>mapMulti((owner, found) -> {
                    SpriteVariant usual = basis.sprites().chooser(owner).usual();
                    if (usual instanceof SpriteVariant.Layered) {
                        found.accept(usual);
                    }
                })
                .sorted(Comparator.comparing(basis.sprites()::isOfGame))
                .toList();
        for (SpriteVariant figure : figures) {
            for (Item worn : graphics.prepare(figure).options().items().keySet()) {
                if (worn.id().equals(id)) {
                    Hole.Sample sample =
                            new Hole.Sample(figure.owner().id(), figure, Individual.PLAIN.with(worn, true));
                    return SampleView.Drawn.of(sample, graphics, ImageSource.readingOnce());
                }
            }
        }
        return null;
    }
}
