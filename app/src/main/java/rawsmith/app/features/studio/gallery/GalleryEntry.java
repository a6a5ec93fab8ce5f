package rawsmith.app.features.studio.gallery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.syntax.Token;

/**
 * One row of the gallery: a look, or something that has none.
 *
 * @param look null for a creature, plant or item with no art
 * @param ofGame whether it comes from the game beneath the mod
 * @param searchText everything that a search looks at, in lower case
 */
record GalleryEntry(
        String title, String detail, Token token, @Nullable SpriteVariant look, boolean ofGame, String searchText) {
    /** Every look, the user's before the game's, then what has no art. */
    static List<GalleryEntry> all(SpriteIndex artworks) {
        Workspace workspace = artworks.graphics().workspace();
        List<GalleryEntry> entries = new ArrayList<>();
        for (SpriteOwner owner : artworks.owners()) {
            for (SpriteVariant look : artworks.looksOf(owner)) {
                String detail = look.purpose().label() + (look instanceof SpriteVariant.Layered ? ", in layers" : "");
                entries.add(of(owner, detail, look.token(), look, workspace));
            }
        }
        entries.sort(Comparator.comparing(GalleryEntry::ofGame));
        for (RawObject object : artworks.withoutArt()) {
            entries.add(of(SpriteIndex.ownerOf(object), "no art", object.head(), null, workspace));
        }
        return entries;
    }

    private static GalleryEntry of(
            SpriteOwner owner, String what, Token token, @Nullable SpriteVariant look, Workspace workspace) {
        String detail = owner.kind().toLowerCase(Locale.ROOT).replace('_', ' ') + " · " + what;
        String page =
                look instanceof SpriteVariant.Single single ? single.sprite().page() : "";
        String searchText = searchable(owner.id() + " " + detail + " " + page);
        return new GalleryEntry(
                owner.id(), detail, token, look, workspace.modOf(token).game(), searchText);
    }

    /** Underscores count as spaces, so "cave moth" finds CAVE_MOTH. */
    static String searchable(String text) {
        return text.toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
