package rawsmith.app.features.studio.sprite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import rawsmith.app.drawing.scene.SceneBuilder;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.app.workbench.tasks.Tasks;
import rawsmith.parser.objects.graphics.Picture;
import rawsmith.parser.objects.graphics.PreparedSprite;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.objects.graphics.layer.Individual;
import rawsmith.parser.objects.graphics.layer.Item;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerVisibility;
import rawsmith.parser.objects.graphics.layer.Trait;

/** What the Sprite tab shows, and what the user has said about it. It has no controls. For the JavaFX thread. */
final class SpriteViewModel {
    static final int CROWD = 6;

    /**
     * What the user has chosen.
     *
     * @param pinned the index of a variant chosen in place of the caret's, or -1
     * @param seed of the last shuffle, or null
     */
    private record Wishes(int pinned, Individual described, @Nullable Long seed) {
        static final Wishes NONE = new Wishes(-1, Individual.PLAIN, null);
    }

    /** One run's result, with what the next run needs of it. */
    private record Outcome(
            @Nullable SpriteIndex sprites, SpriteIndex.@Nullable Focus focus, @Nullable SpriteTabState state) {
        static final Outcome NONE = new Outcome(null, null, null);
    }

    private final ReadOnlyObjectWrapper<@Nullable SpriteTabState> state = new ReadOnlyObjectWrapper<>();
    private final Supplier<SceneBuilder> scenes;
    private final Refresher<Outcome> refresher;
    private final Random seeds = new Random();
    private @Nullable AnalysedCaret caret;
    private Wishes wishes = Wishes.NONE;
    private Outcome last = Outcome.NONE;

    SpriteViewModel(Tasks tasks, Supplier<SceneBuilder> scenes) {
        this.scenes = scenes;
        this.refresher = new Refresher<>(tasks, "Drawing the sprite", this::job, this::accept);
    }

    /** Null while the caret is on nothing that has a sprite. */
    ReadOnlyObjectProperty<@Nullable SpriteTabState> state() {
        return state.getReadOnlyProperty();
    }

    void follow(@Nullable AnalysedCaret newCaret) {
        caret = newCaret;
        refresh();
    }

    /** Draws again, as after an image has changed. */
    void refresh() {
        refresher.request();
    }

    void showVariant(int index) {
        wish(new Wishes(index, wishes.described, wishes.seed));
    }

    void answer(Trait trait, String value) {
        describe(wishes.described.with(trait, value));
    }

    void wear(Item item, boolean worn) {
        describe(wishes.described.with(item, worn));
    }

    void describe(Individual individual) {
        wish(new Wishes(wishes.pinned, individual, wishes.seed));
    }

    void shuffle() {
        wish(new Wishes(wishes.pinned, wishes.described, seeds.nextLong()));
    }

    void reset() {
        wish(new Wishes(wishes.pinned, Individual.PLAIN, null));
    }

    private void wish(Wishes changed) {
        wishes = changed;
        refresh();
    }

    private Supplier<Outcome> job() {
        AnalysedCaret at = caret;
        Outcome before = last;
        Wishes asked = wishes;
        SceneBuilder builder = scenes.get();
        return () -> at == null ? Outcome.NONE : work(at, before, asked, builder);
    }

    private void accept(Outcome outcome) {
        wishes = carriedOver(wishes, last.focus, outcome.focus);
        last = outcome;
        state.set(outcome.state);
    }

    /** A description lasts while the caret stays with one creature; a chosen variant, while it stays on one token. */
    private static Wishes carriedOver(Wishes wishes, SpriteIndex.@Nullable Focus from, SpriteIndex.@Nullable Focus to) {
        if (from == null
                || to == null
                || !from.variant().owner().equals(to.variant().owner())) {
            return Wishes.NONE;
        }
        return Objects.equals(from.token(), to.token()) ? wishes : new Wishes(-1, wishes.described, wishes.seed);
    }

    private static Outcome work(AnalysedCaret caret, Outcome before, Wishes asked, SceneBuilder scenes) {
        SpriteIndex sprites = SpriteIndex.of(caret.analysis().meanings(), before.sprites);
        SpriteIndex.Focus focus = sprites.at(caret.path(), caret.offset());
        Wishes wishes = carriedOver(asked, before.focus, focus);
        return new Outcome(sprites, focus, focus == null ? null : stateOf(sprites, focus, wishes, scenes));
    }

    private static SpriteTabState stateOf(
            SpriteIndex sprites, SpriteIndex.Focus focus, Wishes wishes, SceneBuilder scenes) {
        List<SpriteVariant> variants = sprites.variantsOf(focus.variant().owner());
        SpriteVariant variant =
                wishes.pinned >= 0 && wishes.pinned < variants.size() ? variants.get(wishes.pinned) : focus.variant();
        PreparedSprite prepared = sprites.graphics().prepare(variant);
        Individual individual = prepared.complete(wishes.described);
        Picture picture = prepared.picture(individual);
        Set<Path> images = new HashSet<>(picture.images());
        List<SpriteTabState.Sample> crowd = new ArrayList<>();
        if (wishes.seed != null && prepared.isLayered()) {
            Random random = new Random(wishes.seed);
            while (crowd.size() < CROWD) {
                Individual other = prepared.random(random);
                Picture otherPicture = prepared.picture(other);
                images.addAll(otherPicture.images());
                crowd.add(new SpriteTabState.Sample(other, scenes.draw(otherPicture)));
            }
        }
        List<LayerVisibility> visibilities = prepared.visibilities(individual);
        Layer layer = prepared.layerOf(focus.token());
        LayerVisibility atCaret = visibilities.stream()
                .filter(visibility -> visibility.layer().equals(layer))
                .findFirst()
                .orElse(null);
        return new SpriteTabState(
                variant,
                variants,
                scenes.draw(picture),
                IndividualRows.of(prepared, individual),
                visibilities,
                atCaret,
                crowd,
                images);
    }
}
