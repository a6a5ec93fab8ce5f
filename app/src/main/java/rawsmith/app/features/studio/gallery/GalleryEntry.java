package rawsmith.app.features.studio.gallery;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.SpriteIndex;
import rawsmith.parser.objects.graphics.SpriteOwner;
import rawsmith.parser.objects.graphics.SpriteUse;
import rawsmith.parser.objects.graphics.SpriteVariant;
import rawsmith.parser.syntax.Token;

/**
 * One tile of the gallery: a variant, or something that has none.
 *
 * @param group the heading that it stands under
 * @param variant null for a creature, plant or item with no art
 *
 * @param ofGame whether it comes from the game beneath the mod
 * @param searchText everything that a search looks at, in lower case
 */
record GalleryEntry(
        String title,
        String detail,
        GalleryKind kind,
        String group,
        Token token,
        @Nullable SpriteVariant variant,
        boolean ofGame,
        String searchText) {
    /** Group by group, and in each the user's before the game's. */
    static List<GalleryEntry> all(SpriteIndex sprites) {
        List<GalleryEntry> entries = new ArrayList<>();
        for (SpriteOwner owner : sprites.owners()) {

            sprites.variantsOf(owner).forEach(variant -> entries.add(of(variant, sprites.isOfGame(variant))));
        }
        for (RawObject object : sprites.withoutArt()) {
            String kind = searchable(object.kind());
            entries.add(new GalleryEntry(
                    object.id(),
                    kind,
                    GalleryKind.NO_ART,
                    GalleryKind.NO_ART.label(),
                    object.head(),
                    null,
                    sprites.graphics().workspace().modOf(object.head()).game(),
                    searchable(object.id() + " " + kind + " no art")));
        }
        entries.sort(Comparator.comparing(GalleryEntry::kind)
                .thenComparing(GalleryEntry::group)
                .thenComparing(GalleryEntry::ofGame));
        return entries;
    }

    private static GalleryEntry of(SpriteVariant variant, boolean ofGame) {
        SpriteOwner owner = variant.owner();
        SpriteUse use = variant.use();
        GalleryKind kind = GalleryKind.of(variant);
        String page =
                variant instanceof SpriteVariant.Single single ? single.sprite().page() : "";
        String detail = use.label() + (variant instanceof SpriteVariant.Layered ? ", in layers" : "");

        return new GalleryEntry(
                owner.id(),
                detail,
                kind,
                kind == GalleryKind.TILES ? "Tiles of " + page : kind.label(),
                variant.token(),
                variant,
                ofGame,
                searchable(String.join(" ", owner.id(), owner.kind(), kind.label(), detail, page)));
    }

    /** Its variant if that is a mod's, which may replace one of the game's. */
    Optional<SpriteVariant> modsVariant() {
        return Optional.ofNullable(ofGame ? null : variant);
    }

    /** Without the start that all items of a kind share, which is all that a small tile would have room for. */
    String shortTitle() {
        return variant == null
                ? title
                : title.replaceFirst("^" + Pattern.quote(variant.owner().kind()) + "_(?=.)", "");
    }

    /** The title and the detail in one line. */
    String name() {
        return title + " · " + detail;
    }

    /** Underscores count as spaces, so "cave moth" finds CAVE_MOTH. */
    static String searchable(String text) {
        return text.toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
