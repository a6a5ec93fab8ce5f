package rawsmith.app.features.studio.room;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import rawsmith.app.base.store.Settings;
import rawsmith.app.drawing.scene.ImageSource;
import rawsmith.app.features.studio.image.ImageSet;
import rawsmith.app.features.studio.shared.Studio;
import rawsmith.app.features.studio.tileset.GlyphStyle;
import rawsmith.app.workbench.AnalysedCaret;
import rawsmith.app.workbench.Analyses;
import rawsmith.app.workbench.tasks.Refresher;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;

/** Keeps the room in step with the text, the caret, the images and the tileset. It has no controls. */
public final class RoomViewModel {
    private static final String LOOK_SETTING = "map.scene";

    /** How the room is drawn. */
    public enum DrawingStyle {
        SPRITES("Sprites"),
        GLYPHS("Glyphs"),
        NONE("No scene");

        private final String label;

        DrawingStyle(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** All that a picture of the room depends on, but for the raws. */
    private record Inputs(DrawingStyle look, GlyphStyle style, int turn, long imageEdition) {}

    /** One run's result, with what the next needs in order to spare itself the work. */
    private record Built(
            Room room,
            @Nullable RoomStock stock,
            @Nullable Inputs inputs,
            @Nullable SpriteOwner featured,
            Set<Path> images) {
        static final Built NONE = new Built(Room.NONE, null, null, null, Set.of());
    }

    private final Studio studio;
    private final ImageSet images;
    private final Refresher<Built> refresher;
    private final StandInArt standIns = new StandInArt();
    private final ObjectProperty<DrawingStyle> look = new SimpleObjectProperty<>();
    private final ReadOnlyObjectWrapper<Room> room = new ReadOnlyObjectWrapper<>(Room.NONE);
    private final ReadOnlyObjectWrapper<@Nullable Graphics> graphics = new ReadOnlyObjectWrapper<>();
    private Subscription following = Subscription.EMPTY;
    private Built built = Built.NONE;
    private boolean active;
    private int turn;
    private long imageEdition;

    public RoomViewModel(Studio studio) {
        this.studio = studio;
        Settings settings = studio.workbench().settings();
        images = studio.images().newSet(this::imagesChanged);
        refresher = new Refresher<>(studio.workbench().tasks(), "Drawing the map", this::job, this::accept);
        look.set(settings.get(LOOK_SETTING, DrawingStyle.SPRITES));
        look.subscribe((before, now) -> {
            settings.put(LOOK_SETTING, now);
            refresher.request();
        });
        studio.onWorkspaceClosed(() -> {
            turn = 0;
            refresher.request();
        });
    }

    public ReadOnlyObjectProperty<Room> room() {
        return room.getReadOnlyProperty();
    }

    /** What the room was last drawn from; null while the map is hidden or nothing is loaded. */
    public ReadOnlyObjectProperty<@Nullable Graphics> graphics() {
        return graphics.getReadOnlyProperty();
    }

    public ObjectProperty<DrawingStyle> look() {
        return look;
    }

    /** Puts the next creatures, items, plants and workshop in the room. */
    public void nextTurn() {
        turn++;
        refresher.request();
    }

    /** An inactive room follows nothing, and holds no images. */
    public void setActive(boolean inSight) {
        active = inSight;
        following.unsubscribe();
        if (inSight) {
            Analyses analyses = studio.workbench().analyses();
            studio.glyphs().refresh();
            following = Subscription.combine(
                    analyses.atRest().subscribe((before, now) -> refresher.request()),
                    analyses.atCaret().subscribe((before, now) -> refresher.request()),
                    studio.glyphs().style().subscribe((before, now) -> refresher.request()));
        }
        refresher.request();
    }

    private void imagesChanged() {
        imageEdition++;
        refresher.request();
    }

    private Supplier<Built> job() {
        AnalysedCaret caret = studio.workbench().analyses().atCaret().getValue();
        Analysis analysis = active ? studio.workbench().analyses().latest().getValue() : null;
        Inputs inputs = new Inputs(look.get(), studio.glyphs().style().getValue(), turn, imageEdition);
        Built before = built;
        return () -> analysis == null ? Built.NONE : build(analysis, caret, inputs, before);
    }

    private Built build(Analysis analysis, @Nullable AnalysedCaret caret, Inputs inputs, Built before) {
        RoomStock earlier = before.stock();
        SpriteIndex sprites = SpriteIndex.of(analysis.meanings(), earlier == null ? null : earlier.sprites());
        RoomStock stock = earlier != null && earlier.sprites().equals(sprites) ? earlier : new RoomStock(sprites);
        SpriteOwner featured = caret == null || !caret.analysis().meanings().equals(analysis.meanings())
                ? before.featured()
                : ownerAt(sprites, caret);
        if (stock.equals(earlier) && inputs.equals(before.inputs()) && Objects.equals(featured, before.featured())) {
            return before;
        }
        Set<Path> used = new HashSet<>();
        ImageSource source = file -> {
            used.add(file);
            return images.read(file);
        };
        RoomArtist artist = inputs.look() == DrawingStyle.GLYPHS
                ? GlyphArtist.of(analysis.meanings(), inputs.style())
                : new SpriteArtist(sprites, source, inputs.style(), standIns, inputs.turn());
        Room drawn = inputs.look() == DrawingStyle.NONE
                ? Room.NONE
                : new RoomFurnisher(stock, artist, inputs.turn(), featured).furnish();
        return new Built(drawn, stock, inputs, featured, used);
    }

    private static @Nullable SpriteOwner ownerAt(SpriteIndex sprites, AnalysedCaret caret) {
        SpriteIndex.Focus focus = sprites.at(caret.path(), caret.offset());
        if (focus != null) {
            return focus.variant().owner();
        }
        RawObject object = sprites.graphics().meanings().catalog().objectAt(caret.path(), caret.offset());
        return object == null ? null : SpriteIndex.ownerOf(object);
    }

    private void accept(Built next) {
        built = next;
        images.use(next.images());
        RoomStock stock = next.stock();
        graphics.set(stock == null ? null : stock.sprites().graphics());
        if (!next.room().equals(room.get())) {
            room.set(next.room());
        }
    }
}
