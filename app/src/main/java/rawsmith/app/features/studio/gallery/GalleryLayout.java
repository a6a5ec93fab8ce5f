package rawsmith.app.features.studio.gallery;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Where the gallery's headings and tiles lie, in a column as long as they need. It has no controls. */
final class GalleryLayout {
    static final int HEADING_HEIGHT = 24;

    /**
     * A heading and the entries under it.
     *
     * @param first the index of its first entry
     */
    record Group(String title, int first, int count, boolean folded, int top) {}

    private final List<Group> groups = new ArrayList<>();
    private final int columns;
    private final int tileWidth;
    private final int tileHeight;
    private final int height;

    GalleryLayout(List<GalleryEntry> entries, Set<String> folded, int width, int leastTileWidth, int tileHeight) {
        this.columns = Math.max(1, width / leastTileWidth);
        this.tileWidth = Math.max(leastTileWidth, width / columns);
        this.tileHeight = tileHeight;
        int top = 0;
        int first = 0;
        for (int at = 1; at <= entries.size(); at++) {
            String title = entries.get(first).group();
            if (at == entries.size() || !entries.get(at).group().equals(title)) {
                Group group = new Group(title, first, at - first, folded.contains(title), top);
                groups.add(group);
                top = bottomOf(group);
                first = at;
            }
        }
        this.height = top;
    }

    int height() {
        return height;
    }

    int tileWidth() {
        return tileWidth;
    }

    int tileHeight() {
        return tileHeight;
    }

    int bottomOf(Group group) {
        return group.top() + HEADING_HEIGHT + (group.folded() ? 0 : rowsOf(group) * tileHeight);
    }

    /** The groups of which something lies between two heights. */
    List<Group> groupsBetween(int top, int bottom) {
        return groups.stream()
                .filter(group -> group.top() < bottom && bottomOf(group) > top)
                .toList();
    }

    /** The indexes of the entries of which something lies between two heights. */
    List<Integer> entriesBetween(int top, int bottom) {
        List<Integer> found = new ArrayList<>();
        for (Group group : groupsBetween(top, bottom)) {
            int start = group.top() + HEADING_HEIGHT;
            int end = group.folded()
                    ? 0
                    : Math.min(group.count(), (Math.floorDiv(bottom - 1 - start, tileHeight) + 1) * columns);
            for (int at = Math.max(0, top - start) / tileHeight * columns; at < end; at++) {
                found.add(group.first() + at);
            }
        }
        return found;
    }

    Group groupOf(int index) {
        return groups.stream()
                .filter(group -> index < group.first() + group.count())
                .findFirst()
                .orElseThrow();
    }

    int leftOf(int index) {
        return (index - groupOf(index).first()) % columns * tileWidth;
    }

    /** For an entry of a folded group, the top of its heading. */
    int topOf(int index) {
        Group group = groupOf(index);
        return group.folded()
                ? group.top()
                : group.top() + HEADING_HEIGHT + (index - group.first()) / columns * tileHeight;
    }

    /** The entry one row down or up, in the same column if that row has it; the same entry at either end. */
    int nextRow(int index, boolean down) {
        Group group = groupOf(index);
        int column = (index - group.first()) % columns;
        int row = (index - group.first()) / columns + (down ? 1 : -1);
        if (row < 0 || row >= rowsOf(group)) {
            int next = groups.indexOf(group) + (down ? 1 : -1);
            if (next < 0 || next >= groups.size()) {
                return index;
            }
            group = groups.get(next);
            row = down ? 0 : rowsOf(group) - 1;
        }
        return group.first() + Math.min(group.count() - 1, row * columns + column);
    }

    private int rowsOf(Group group) {
        return (group.count() + columns - 1) / columns;
    }
}
