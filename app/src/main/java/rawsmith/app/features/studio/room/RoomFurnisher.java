package rawsmith.app.features.studio.room;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.sprite.Cells;
import rawsmith.render.scene.Quad;
import rawsmith.render.scene.Sprite;

/** Chooses the things for the room's places, and puts the picture together. */
final class RoomFurnisher {
    /** A larger workshop would push the room off the map. */
    private static final int LARGEST_WORKSHOP = 15;

    /** How many things of a kind are tried, which bounds the work where images are missing. */
    private static final int MOST_TRIED = 60;

    private final RoomStock stock;
    private final RoomArtist artist;
    private final int turn;
    private final @Nullable SpriteOwner featured;

    /**
     * Gets ready for one picture.
     *
     * @param turn how often the user has asked for other things
     * @param featured what the caret is in, which is always given a place
     */
    RoomFurnisher(RoomStock stock, RoomArtist artist, int turn, @Nullable SpriteOwner featured) {
        this.stock = stock;
        this.artist = artist;
        this.turn = turn;
        this.featured = featured;
    }

    Room furnish() {
        List<RoomPicture> workshop = figures(RoomThing.Kind.WORKSHOP, 1);
        RoomPlan plan = new RoomPlan(workshop.get(0).columns(), workshop.get(0).rows());
        int width = artist.cellWidth();
        int height = artist.cellHeight();
        List<Quad> quads = new ArrayList<>();
        for (int row = 0; row < plan.rows(); row++) {
            for (int column = 0; column < plan.columns(); column++) {
                for (Sprite sprite : artist.terrain(plan, column, row)) {
                    quads.add(new Quad(sprite, column * width, row * height, width, height));
                }
            }
        }
        List<Room.Spot> spots = new ArrayList<>();
        for (RoomThing.Kind kind : RoomThing.Kind.values()) {
            List<Cells> places = plan.places(kind);
            List<RoomPicture> figures = kind == RoomThing.Kind.WORKSHOP ? workshop : figures(kind, places.size());
            for (int at = 0; at < figures.size(); at++) {
                RoomPicture figure = figures.get(at);
                Cells place = places.get(at);
                figure.quads().forEach(quad -> quads.add(quad.movedBy(place.x() * width, place.y() * height)));
                spots.add(new Room.Spot(
                        new Cells(place.x(), place.y(), figure.columns(), figure.rows()),
                        figure.name(),
                        figure.token()));
            }
        }
        return new Room(plan.columns(), plan.rows(), width, height, quads, spots);
    }

    private List<RoomPicture> figures(RoomThing.Kind kind, int places) {
        List<RoomThing> things = stock.rotated(kind, turn * places, featured);
        if (kind == RoomThing.Kind.CREATURE && things.stream().anyMatch(RoomThing::own)) {
            // The room is for the mod's own creatures, even if that means several of each.
            things = things.stream()
                    .filter(thing -> thing.own() || thing.owner().equals(featured))
                    .toList();
        }
        List<RoomThing> chosen = new ArrayList<>();
        List<RoomPicture> figures = new ArrayList<>();
        for (int at = 0; at < Math.min(things.size(), MOST_TRIED) && figures.size() < places; at++) {
            RoomPicture figure = artist.figure(things.get(at), 0).orElse(null);
            if (figure != null && Math.max(figure.columns(), figure.rows()) <= LARGEST_WORKSHOP) {
                chosen.add(things.get(at));
                figures.add(figure);
            }
        }
        for (int at = figures.size(); at < places; at++) {
            Optional<RoomPicture> more = kind == RoomThing.Kind.CREATURE && !chosen.isEmpty()
                    ? artist.figure(chosen.get(at % chosen.size()), at / chosen.size())
                    : artist.standIn(kind, at - chosen.size());
            more.ifPresent(figures::add);
        }
        return figures;
    }
}
