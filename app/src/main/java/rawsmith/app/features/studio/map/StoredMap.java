package rawsmith.app.features.studio.map;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.app.features.studio.sheet.SheetSource;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.render.image.Images;
import rawsmith.render.image.PixelImage;
import rawsmith.render.scene.Sheet;
import rawsmith.render.scene.Tint;
import rawsmith.render.scene.Transform;

/**
 * The user's stamps as lines of text, for a workspace's settings. After the line with the version, each line is one of
 * these, and sheets and stamps are numbered from 0 in the order of their lines.
 *
 * <pre>
 * page|COLUMNS|ROWS|ID|IMAGE
 * image|TILE WIDTH|TILE HEIGHT|IMAGE
 * picture|TILE WIDTH|TILE HEIGHT|PNG IN BASE64
 * stamp|SHEET|COLUMN,ROW,TRANSFORM ...|FOREGROUND,BACKGROUND,OPAQUE,KEYED or nothing
 * layer|NUMBER|CELL+COUNT=STAMP ...
 * </pre>
 *
 * @param sources the sheets that come from files, by the names that stamps know them by
 * @param pictures the others
 */
record StoredMap(TileMap map, Map<String, SheetSource> sources, Map<String, Sheet> pictures) {
    static final StoredMap EMPTY = new StoredMap(TileMap.EMPTY, Map.of(), Map.of());

    private static final String FORMAT = "rawsmith-map ";
    private static final int VERSION = 1;

    /** Whether a later Rawsmith wrote these lines. */
    static boolean isNewer(List<String> lines) {
        return !lines.isEmpty()
                && lines.get(0).startsWith(FORMAT)
                && GameNumbers.readInt(lines.get(0).substring(FORMAT.length())) > VERSION;
    }

    static StoredMap read(List<String> lines) throws IOException {
        if (lines.isEmpty()) {
            return EMPTY;
        }
        if (!lines.get(0).equals(FORMAT + VERSION)) {
            throw new IOException("its first line is not " + FORMAT + VERSION);
        }
        Parser parser = new Parser();
        for (int at = 1; at < lines.size(); at++) {
            try {
                parser.read(lines.get(at));
            } catch (IllegalArgumentException | IndexOutOfBoundsException | IOException damage) {
                throw new IOException("line " + (at + 1) + " is damaged", damage);
            }
        }
        return new StoredMap(parser.map, parser.sources, parser.pictures);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(FORMAT + VERSION));
        List<Stamp> stamps = map.stamps().distinct().toList();
        List<String> sheets = stamps.stream().map(Stamp::sheet).distinct().toList();
        sheets.forEach(name -> lines.add(sheetLine(name)));
        Map<Stamp, Integer> numbers = new HashMap<>();
        for (Stamp stamp : stamps) {
            numbers.put(stamp, numbers.size());
            Tint tint = stamp.tint();
            lines.add(join(
                    "stamp",
                    sheets.indexOf(stamp.sheet()),
                    stamp.poses().stream()
                            .map(pose -> pose.column() + "," + pose.row() + ","
                                    + pose.transform().name())
                            .collect(Collectors.joining(" ")),
                    tint == null
                            ? ""
                            : String.format(
                                    Locale.ROOT,
                                    "%06X,%06X,%b,%b",
                                    tint.foreground(),
                                    tint.background(),
                                    tint.opaque(),
                                    tint.keyed())));
        }
        for (int layer = 0; layer < TileMap.LAYERS; layer++) {
            String runs = runs(map.layer(layer), numbers);
            if (!runs.isEmpty()) {
                lines.add(join("layer", layer, runs));
            }
        }
        return lines;
    }

    private String sheetLine(String name) {
        SheetSource source = sources.get(name);
        if (source instanceof SheetSource.OfPage page) {
            return join(
                    "page",
                    page.columns(),
                    page.rows(),
                    URLEncoder.encode(page.name(), StandardCharsets.UTF_8),
                    page.image());
        }
        if (source instanceof SheetSource.Loose loose) {
            return join("image", loose.tileWidth(), loose.tileHeight(), loose.image());
        }
        Sheet picture = Objects.requireNonNull(pictures.get(name));
        return join(
                "picture",
                picture.tileWidth(),
                picture.tileHeight(),
                Base64.getEncoder().encodeToString(Images.toPng(picture.image())));
    }

    private static String runs(List<@Nullable Stamp> cells, Map<Stamp, Integer> numbers) {
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int at = 1; at <= cells.size(); at++) {
            if (at == cells.size() || !Objects.equals(cells.get(at), cells.get(start))) {
                if (cells.get(start) != null) {
                    runs.add(start + "+" + (at - start) + "=" + numbers.get(cells.get(start)));
                }
                start = at;
            }
        }
        return String.join(" ", runs);
    }

    private static String join(Object... fields) {
        return Stream.of(fields).map(String::valueOf).collect(Collectors.joining("|"));
    }

    private static final class Parser {
        final Map<String, SheetSource> sources = new HashMap<>();
        final Map<String, Sheet> pictures = new HashMap<>();
        final List<String> sheets = new ArrayList<>();
        final List<Stamp> stamps = new ArrayList<>();
        TileMap map = TileMap.EMPTY;

        void read(String line) throws IOException {
            // A path comes last, and may hold a bar itself.
            String[] fields = line.split("\\|", line.startsWith("page|") ? 5 : 4);
            int number = Integer.parseInt(fields[1]);
            switch (fields[0]) {
                case "page" ->
                    add(new SheetSource.OfPage(
                            URLDecoder.decode(fields[3], StandardCharsets.UTF_8),
                            Path.of(fields[4]),
                            Math.max(1, number),
                            Math.max(1, Integer.parseInt(fields[2]))));
                case "image" -> add(new SheetSource.Loose(Path.of(fields[3]), number, Integer.parseInt(fields[2])));
                case "picture" -> {
                    PixelImage image = Images.read(
                            new ByteArrayInputStream(Base64.getDecoder().decode(fields[3])), "a stamp");
                    sheets.add("stored picture " + sheets.size());
                    pictures.put(sheets.get(sheets.size() - 1), new Sheet(image, number, Integer.parseInt(fields[2])));
                }
                case "stamp" ->
                    stamps.add(new Stamp(
                            sheets.get(number),
                            Stream.of(fields[2].split(" ", -1))
                                    .map(Parser::pose)
                                    .toList(),
                            fields[3].isEmpty() ? null : tint(fields[3])));
                case "layer" -> layer(number, fields[2]);
                default -> throw new IOException("unknown line");
            }
        }

        private void add(SheetSource source) {
            sheets.add(StampSheets.nameOf(source));
            sources.put(StampSheets.nameOf(source), source);
        }

        private void layer(int number, String runs) {
            Stamp[] cells = new Stamp[TileMap.COLUMNS * TileMap.ROWS];
            for (String run : runs.split(" ", -1)) {
                int[] parts = Stream.of(run.split("[+=]", -1))
                        .mapToInt(Integer::parseInt)
                        .toArray();
                Arrays.fill(cells, parts[0], parts[0] + parts[1], stamps.get(parts[2]));
            }
            map = map.changed(number, (column, row, present) -> cells[row * TileMap.COLUMNS + column]);
        }

        private static Stamp.Pose pose(String text) {
            String[] parts = text.split(",", -1);
            return new Stamp.Pose(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]), Transform.valueOf(parts[2]));
        }

        private static Tint tint(String text) {
            String[] parts = text.split(",", -1);
            return new Tint(
                    Integer.parseInt(parts[0], 16),
                    Integer.parseInt(parts[1], 16),
                    Boolean.parseBoolean(parts[2]),
                    Boolean.parseBoolean(parts[3]));
        }
    }
}
