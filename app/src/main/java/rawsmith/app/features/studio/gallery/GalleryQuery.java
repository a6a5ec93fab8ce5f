package rawsmith.app.features.studio.gallery;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rawsmith.app.workbench.controls.Counts;
import rawsmith.parser.objects.graphics.SpriteUse;
import rawsmith.parser.objects.graphics.SpriteVariant;

/**
 * What the user is looking for in the gallery.
 *
 * @param kinds those to list
 * @param onePerThing whether to list only the first sprite of each creature, plant or item in a group
 */
record GalleryQuery(String text, Set<GalleryKind> kinds, boolean withGame, boolean onePerThing) {
    /** The entries that hold every word of the text. */
    List<GalleryEntry> select(List<GalleryEntry> entries) {
        List<String> words = List.of(GalleryEntry.searchable(text).strip().split(" +", -1));
        List<GalleryEntry> found = entries.stream()
                .filter(entry -> (withGame || !entry.ofGame()) && kinds.contains(entry.kind()))
                .filter(entry -> words.stream().allMatch(entry.searchText()::contains))
                .toList();
        if (!onePerThing) {
            return found;
        }
        Map<List<String>, GalleryEntry> usual = new LinkedHashMap<>();
        for (GalleryEntry entry : found) {
            usual.merge(
                    List.of(entry.group(), entry.title()),
                    entry,
                    (first, later) ->
                            isUsual(later) && !isUsual(first) && first.ofGame() == later.ofGame() ? later : first);
        }
        return List.copyOf(usual.values());
    }

    /** Layer sets for babies and children often come before the adult's. */
    private static boolean isUsual(GalleryEntry entry) {
        SpriteVariant variant = entry.variant();
        return variant != null
                && variant.use().role().isEmpty()
                && (variant.use().state().equals(SpriteUse.DEFAULT) || entry.kind() != GalleryKind.CREATURES);
    }

    /** Such as "12 sprites, 1 with no art". */
    static String count(List<GalleryEntry> entries) {
        int bare =
                (int) entries.stream().filter(entry -> entry.variant() == null).count();
        return Counts.of(entries.size() - bare, "sprite") + (bare == 0 ? "" : ", " + bare + " with no art");
    }
}
