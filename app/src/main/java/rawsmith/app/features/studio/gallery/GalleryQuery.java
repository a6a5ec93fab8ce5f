package rawsmith.app.features.studio.gallery;

import java.util.List;
import rawsmith.app.workbench.controls.Counts;

/** What the user is looking for in the gallery. */
record GalleryQuery(String text, Show show, boolean withGame) {
    /** Which rows to list. */
    enum Show {
        EVERYTHING("Everything"),
        SPRITES("Sprites"),
        NO_ART("No art");

        private final String label;

        Show(String label) {
            this.label = label;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    /** The entries that hold every word of the text. */
    List<GalleryEntry> select(List<GalleryEntry> entries) {
        List<String> words = List.of(GalleryEntry.searchable(text).strip().split(" +", -1));
        return entries.stream()
                .filter(entry -> withGame || !entry.ofGame())
                .filter(entry -> show == Show.EVERYTHING || (show == Show.NO_ART) == (entry.variant() == null))
                .filter(entry -> words.stream().allMatch(entry.searchText()::contains))
                .toList();
    }

    /** Such as "12 sprites, 1 with no art". */
    static String count(List<GalleryEntry> entries) {
        int bare =
                (int) entries.stream().filter(entry -> entry.variant() == null).count();
        return Counts.of(entries.size() - bare, "sprite") + ", " + bare + " with no art";
    }
}
