package rawsmith.app.features.studio.sprite;

import java.util.Random;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.ImageSource;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.parser.objects.graphics.ItemMaterial;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.render.scene.ColorScheme;

/** What the Sprite tab shows, and what the user has said about it. It has no controls. For the JavaFX thread. */
final class SpriteViewModel {
    private final ReadOnlyObjectWrapper<@Nullable SpriteTabState> state = new ReadOnlyObjectWrapper<>();
    private final SpriteComposer composer;
    private final Supplier<ColorScheme> colors;
    private final Refresher<SpriteComposer.Outcome> refresher;
    private final Random seeds = new Random();
    private @Nullable AnalysedCaret caret;
    private SpriteWishes wishes = SpriteWishes.NONE;
    private SpriteComposer.Outcome last = SpriteComposer.Outcome.NONE;
    private long imageEdition;

    /** Whether the user has changed the individual since the picture in view was asked for. */
    private boolean redescribed;

    SpriteViewModel(Tasks tasks, ImageSource images, Supplier<ColorScheme> colors) {
        this.composer = new SpriteComposer(images);
        this.colors = colors;
        this.refresher = new Refresher<>(tasks, "Drawing the sprite", this::job, this::accept);
    }

    /** Null while the caret is on nothing that has a sprite. */
    ReadOnlyObjectProperty<@Nullable SpriteTabState> state() {
        return state.getReadOnlyProperty();
    }

    void follow(@Nullable AnalysedCaret newCaret) {
        caret = newCaret;
        refresher.request();
    }

    void imagesChanged() {
        imageEdition++;
        refresher.request();
    }

    void showVariant(int index) {
        wish(wishes.withPinned(index));
    }

    void answer(Trait trait, String value) {
        describe(inView().with(trait, value));
    }

    void wear(Item item, boolean worn) {
        describe(inView().with(item, worn));
    }

    void make(Item item, ItemMaterial material) {
        describe(material.appliedTo(inView(), item));
    }

    /** Shows this very individual, even if the layer at the caret is then not drawn. */
    void describe(Individual individual) {
        SpriteTabState shown = state.get();
        CaretLayer layer = shown == null ? null : shown.atCaret();
        redescribed = true;
        wish(wishes.withDescribed(individual, layer == null ? null : layer.token()));
    }

    /** Makes the individual in view the user's own, so that it stays when the caret goes to another of its layers. */
    void keepIndividual() {
        wishes = wishes.withDescribed(inView(), wishes.unsolved());
    }

    /** Changes the individual so that the layer at the caret is drawn again. */
    void showLayer() {
        wish(wishes.withDescribed(wishes.described(), null));
    }

    void recolor(SpriteWishes.@Nullable Row row) {
        wish(wishes.withRow(row));
    }

    void makeOf(String material) {
        wish(wishes.withMaterial(material).withRow(null));
    }

    void shuffle() {
        wish(wishes.withSeed(seeds.nextLong()));
    }

    void reset() {
        wish(SpriteWishes.NONE.withPinned(wishes.pinned()));
    }

    private Individual inView() {
        SpriteTabState shown = state.get();
        return shown == null || redescribed ? wishes.described() : shown.described();
    }

    private void wish(SpriteWishes changed) {
        wishes = changed;
        refresher.request();
    }

    private Supplier<SpriteComposer.Outcome> job() {
        SpriteComposer.Request request = new SpriteComposer.Request(caret, last, wishes, colors.get(), imageEdition);
        return () -> composer.compose(request);
    }

    private void accept(SpriteComposer.Outcome outcome) {
        wishes = wishes.carriedOver(last.focus(), outcome.focus());
        last = outcome;
        SpriteTabState shown = outcome.state();
        redescribed &= shown != null && !shown.wishes().equals(wishes);
        state.set(shown);
    }
}
