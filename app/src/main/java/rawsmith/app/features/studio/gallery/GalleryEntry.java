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
 * One row of the gallery: a variant, or something that has none.
 *
 * @param variant null for a creature, plant or item with no art
 * @param ofGame whether it comes from the game beneath the mod
 * @param searchText everything that a search looks at, in lower case
 */
record GalleryEntry(
        String title, String detail, Token token, @Nullable SpriteVariant variant, boolean ofGame, String searchText) {
    /** Every variant, the user's before the game's, then what has no art. */
    static List<GalleryEntry> all(SpriteIndex sprites) {
        Workspace workspace = sprites.graphics().workspace();
        List<GalleryEntry> entries = new ArrayList<>();
        for (SpriteOwner owner : sprites.owners()) {
            for (SpriteVariant variant : sprites.variantsOf(owner)) {
                String detail = variant.use().label() + (variant instanceof SpriteVariant.Layered ? ", in layers" : "");
                entries.add(of(owner, detail, variant.token(), variant, workspace));
            }
        }
        entries.sort(Comparator.comparing(GalleryEntry::ofGame));
        for (RawObject object : sprites.withoutArt()) {
            entries.add(of(SpriteIndex.ownerOf(object), "no art", object.head(), null, workspace));
        }
        return entries;
    }

    private static GalleryEntry of(
            SpriteOwner owner, String what, Token token, @Nullable SpriteVariant variant, Workspace workspace) {
        String detail = owner.kind().toLowerCase(Locale.ROOT).replace('_', ' ') + " · " + what;
        String page =
                variant instanceof SpriteVariant.Single single ? single.sprite().page() : "";
        String searchText = searchable(owner.id() + " " + detail + " " + page);
        return new GalleryEntry(
                owner.id(), detail, token, variant, workspace.modOf(token).game(), searchText);
    }

    /** Underscores count as spaces, so "cave moth" finds CAVE_MOTH. */
    static String searchable(String text) {
        return text.toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
