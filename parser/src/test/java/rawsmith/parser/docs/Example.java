package rawsmith.parser.docs;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.text.TextFile;

/** One diff block of docs/manual/problems.md, from which the mods before and after the cure can be made. */
record Example(String code, String diff) {
    private static final Path MOD = Path.of("/mods/moss").toAbsolutePath();
    private static final Pattern FILE = Pattern.compile("(?m)^@@ (.+) @@\n((?:(?!@@).*\n)*)");
    private static final Pattern REMARK = Pattern.compile("(?m)^\\(.*\\)\n");

    List<Mod> before() {
        return mods("+");
    }

    List<Mod> after() {
        return mods("-");
    }

    private List<Mod> mods(String leftOut) {
        StringBuilder text = new StringBuilder();
        diff.lines()
                .filter(line -> !line.startsWith(leftOut))
                .forEach(line -> text.append(line.replaceFirst("^[-+ ]", "")).append('\n'));
        Map<Path, List<RawFile>> files = new LinkedHashMap<>();
        for (Matcher file = FILE.matcher(text); file.find(); ) {
            Path path = MOD.resolve(file.group(1)).normalize();
            Path root = MOD.resolveSibling(MOD.getParent().relativize(path).getName(0));
            String relative = root.relativize(path).toString().replace('\\', '/');
            files.computeIfAbsent(root, unused -> new ArrayList<>())
                    .add(RawFile.parse(
                            path, relative, content(path.getFileName().toString(), file.group(2)), true));
        }
        Map<String, ImageInfo> images = Map.of(
                "images/moss.png",
                        new ImageInfo(MOD.resolve("graphics/images/moss.png"), ImageInfo.Status.READABLE, 128, 64),
                "images/photo.png",
                        new ImageInfo(MOD.resolve("graphics/images/photo.png"), ImageInfo.Status.NOT_AN_IMAGE, 0, 0));
        List<Mod> mods = new ArrayList<>();
        files.forEach((root, list) ->
                mods.add(new Mod(root.getFileName().toString(), root, Mod.Layout.MODULE, false, list, images)));
        return mods;
    }

    private static TextFile content(String name, String shown) {
        String body = REMARK.matcher(shown).replaceAll("").replace("<U+00A0>", "\u00A0");
        String text = shown.contains("(whole file)") ? body : heading(name) + body;
        if (shown.contains("(no permission to read it)")) {
            return TextFile.unreadable("permission denied");
        } else if (shown.contains("(saved as UTF-8)")) {
            return TextFile.decode(text.getBytes(StandardCharsets.UTF_8));
        } else if (shown.contains("(saved with byte 26)")) {
            return TextFile.decode(text.replace('→', (char) 26).getBytes(StandardCharsets.US_ASCII));
        } else if (shown.contains("(saved with CR line ends)")) {
            return TextFile.decode(text.replace('\n', '\r').getBytes(StandardCharsets.UTF_8));
        }
        return TextFile.of(text);
    }

    private static String heading(String name) {
        FileType type = Schema.get().typeOfName(name);
        if (!type.isModInfo()) {
            return name.replace(".txt", "") + "\n\n[OBJECT:" + type.object() + "]\n";
        }
        return """
                [ID:moss][NAME:Moss][AUTHOR:Urist][NUMERIC_VERSION:1][DISPLAYED_VERSION:1]
                [EARLIEST_COMPATIBLE_NUMERIC_VERSION:1][EARLIEST_COMPATIBLE_DISPLAYED_VERSION:1]
                """;
    }

    @Override
    public String toString() {
        return code;
    }
}
