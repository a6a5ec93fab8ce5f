package rawsmith.parser.objects.scaffold.art;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.objects.graphics.Graphics;
import rawsmith.parser.objects.scaffold.ModAdditions;
import rawsmith.parser.objects.scaffold.NewNames;
import rawsmith.parser.objects.scaffold.ScaffoldException;
import rawsmith.parser.source.change.CreatedFile;
import rawsmith.parser.source.change.TextEdit;
import rawsmith.parser.source.change.WorkspaceEdit;

/** Gathers the images, tile pages and graphics that one command adds to a mod, under names that nothing has yet. */
final class ArtAdditions {
    private final Graphics graphics;
    private final Mod mod;
    private final ModAdditions additions;
    private final ImageBytes images;
    private final Map<Path, String> copiedImages = new HashMap<>();
    private final Set<String> newNames = new HashSet<>();
    private final StringBuilder pages = new StringBuilder();
    private final Map<String, StringBuilder> graphicsByStem = new LinkedHashMap<>();
    private final Map<Path, List<TextEdit>> edits = new LinkedHashMap<>();
    private WorkspaceEdit files = WorkspaceEdit.EMPTY;

    ArtAdditions(Graphics graphics, Mod mod, ImageBytes images) throws ScaffoldException {
        this.graphics = graphics;
        this.mod = mod;
        this.images = images;
        this.additions = ModAdditions.ofWritable(mod);
    }

    String modStem() {
        return ModAdditions.stemOf(mod);
    }

    boolean isTaken(String kind, String id) {
        return graphics.meanings().catalog().knows(kind, id) || newNames.contains(kind + ":" + id);
    }

    /** The wanted ID, with a number after it if that is taken. */
    String claimId(String kind, String wanted) {
        String id = wanted;
        for (int number = 2; isTaken(kind, id); number++) {
            id = wanted + "_" + number;
        }
        newNames.add(kind + ":" + id);
        return id;
    }

    /**
     * Copies an image into the mod, and gives the path that a FILE token needs for it.
     *
     * @param shared whether a file of that name with the same bytes will do, as it will not if the copy is to be repainted
     */
    String copyImage(Path source, String wantedName, boolean shared) throws IOException {
        String known = shared ? copiedImages.get(source) : null;
        if (known != null) {
            return known;
        }
        byte[] bytes = images.read(source);
        String fileName = String.valueOf(source.getFileName()).toLowerCase(Locale.ROOT);
        String extension = fileName.endsWith(".bmp") ? ".bmp" : ".png";
        String stem = NewNames.stem(wantedName.replaceFirst("(?i)\\.(png|bmp)$", ""));
        for (int number = 1; ; number++) {
            String path = "images/" + (stem.isEmpty() ? "sheet" : stem) + (number == 1 ? "" : "_" + number) + extension;
            ImageInfo same = mod.images().get(path);
            boolean isThere = shared && same != null && Arrays.equals(bytes, images.read(same.path()));
            boolean isFree = mod.images().keySet().stream().noneMatch(path::equalsIgnoreCase) && newNames.add(path);
            if (isFree) {
                files = files.withNewFile(
                        CreatedFile.ofBytes(additions.folder("graphics").resolve(path), bytes));
            }
            if (isFree || isThere) {
                copiedImages.put(source, path);
                return path;
            }
        }
    }

    /** The sizes are whole tokens, such as {@code [TILE_DIM:32:32]}. */
    void addPage(String id, String imagePath, String... sizes) {
        pages.append(pages.isEmpty() ? "" : "\n");
        pages.append("[TILE_PAGE:")
                .append(id)
                .append("]\n\t[FILE:")
                .append(imagePath)
                .append("]\n");
        for (String size : sizes) {
            pages.append('\t').append(size).append('\n');
        }
    }

    /** Adds whole blocks to the end of the mod's graphics file of that name. */
    void addGraphics(String stem, String text) {
        StringBuilder file = graphicsByStem.computeIfAbsent(stem, key -> new StringBuilder());
        file.append(file.isEmpty() ? "" : "\n").append(text);
    }

    void edit(Path file, TextEdit edit) {
        edits.computeIfAbsent(file, key -> new ArrayList<>()).add(edit);
    }

    /** Everything as one edit, which ends in a graphics file if it adds to one. Ask once. */
    WorkspaceEdit finish() {
        FileType graphicsType = Objects.requireNonNull(Schema.get().typeOfObject("GRAPHICS"));
        FileType pageType = Objects.requireNonNull(Schema.get().typeOfObject("TILE_PAGE"));
        if (!pages.isEmpty()
                && !pageType.versions().contains(graphics.workspace().version())) {
            // Older versions keep a page in the file of its sprites, above them.
            StringBuilder file = graphicsByStem.computeIfAbsent(modStem(), key -> new StringBuilder());
            file.insert(0, pages + (file.isEmpty() ? "" : "\n"));
            pages.setLength(0);
        }
        WorkspaceEdit all = WorkspaceEdit.EMPTY;
        for (Map.Entry<Path, List<TextEdit>> file : edits.entrySet()) {
            all = all.withEdit(file.getKey(), file.getValue().toArray(TextEdit[]::new));
        }
        graphicsByStem.forEach((stem, text) -> additions.append(graphicsType, stem, text.toString(), 0));
        if (!pages.isEmpty()) {
            additions.append(pageType, modStem(), pages.toString(), 0);
        }
        all = all.and(additions.change()).and(files);
        return withFocus(all);
    }

    /** The first line that is edited in place, if there is no new block to go to. */
    private WorkspaceEdit withFocus(WorkspaceEdit all) {
        WorkspaceEdit.Focus focus = all.focus();
        if (!edits.isEmpty() && (focus == null || graphicsByStem.isEmpty() || edits.containsKey(focus.file()))) {
            Map.Entry<Path, List<TextEdit>> first = edits.entrySet().iterator().next();
            int start = first.getValue().stream()
                    .mapToInt(edit -> edit.span().start())
                    .min()
                    .orElseThrow();
            return all.withFocus(first.getKey(), start);
        }
        return all;
    }
}
