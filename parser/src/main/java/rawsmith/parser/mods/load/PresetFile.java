package rawsmith.parser.mods.load;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.source.io.AtomicSave;
import rawsmith.parser.source.io.BusyFiles;
import rawsmith.parser.source.io.FileFault;
import rawsmith.parser.source.io.Folders;
import rawsmith.parser.syntax.Span;

/**
 * DFHack's mod-manager.json. Other programs keep things in it too, so saving rewrites one list and leaves every other
 * byte as it is.
 */
public final class PresetFile {
    private static final String PLACE = "dfhack-config/mod-manager.json";
    private static final int MOST_BACKUPS = 10;
    private static final Pattern BACKUP = Pattern.compile("mod-manager\\.json\\.(\\d{1,9})\\.bak");

    /**
     * A preset and where it stands in the text.
     *
     * @param entries the text of each entry, which may have keys of its own
     */
    private record Stored(Preset preset, Span list, Map<Preset.Entry, String> entries) {}

    private final Path path;
    private final List<Stored> stored = new ArrayList<>();
    private byte @Nullable [] bytes;
    private Charset charset = StandardCharsets.UTF_8;
    private String text = "";
    /** Where a further preset goes; -1 if the file has no array yet. */
    private int end = -1;

    private PresetFile(Path path) {
        this.path = path;
    }

    /** Where the file of an install is, or would be. */
    public static Path of(GameFinder finder, Path install) {
        Path top = install.endsWith("data/vanilla") ? install.resolve("../..").normalize() : install;
        return Stream.concat(Stream.of(top), finder.dataFolders(install).stream())
                .map(folder -> folder.resolve(PLACE))
                .filter(Files::exists)
                .findFirst()
                .orElse(top.resolve(PLACE));
    }

    /** None if there is no such file. */
    public static List<Preset> read(Path path) throws IOException {
        return open(path).stored.stream().map(Stored::preset).toList();
    }

    /** Adds a preset, or replaces the list of the one with that name. Returns the backup; null if the file is new. */
    public static @Nullable Path save(Path path, String name, List<AvailableMod> mods) throws IOException {
        PresetFile file = open(path);
        String edited = file.textWith(name, mods);
        if (!file.charset.newEncoder().canEncode(edited)) {
            throw new FileFault("save", path, "it cannot hold every letter of that name");
        }
        try {
            Files.createDirectories(path.getParent());
        } catch (IOException failure) {
            throw FileFault.of("save", path, failure);
        }
        Path backup = file.bytes == null ? null : file.backUp(file.bytes);
        AtomicSave.write(path, edited.getBytes(file.charset));
        return backup;
    }

    private static PresetFile open(Path path) throws IOException {
        PresetFile file = new PresetFile(path);
        if (Files.notExists(path)) {
            return file;
        }
        file.bytes = BusyFiles.read(path);
        try {
            file.text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(file.bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            // DFHack writes a name as the game holds it.
            file.charset = Charset.forName("IBM437");
            file.text = new String(file.bytes, file.charset);
        }
        // A space for the byte-order mark keeps the offsets.
        try (JsonParser json = new JsonFactory()
                .createParser(file.text.replaceFirst("^\uFEFF", " ").toCharArray())) {
            file.readPresets(json);
        } catch (JsonProcessingException damaged) {
            String where = damaged.getLocation() == null
                    ? ""
                    : " at line " + damaged.getLocation().getLineNr();
            throw new FileFault("read", path, "its JSON is damaged" + where);
        }
        return file;
    }

    private void readPresets(JsonParser json) throws IOException {
        JsonToken first = json.nextToken();
        // Lua cannot tell an empty array from an empty object.
        if (first == null || (first == JsonToken.START_OBJECT && json.nextToken() == JsonToken.END_OBJECT)) {
            return;
        } else if (first != JsonToken.START_ARRAY) {
            throw new FileFault("read", path, "it is not a list of presets");
        }
        end = offset(json) + 1;
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.currentToken() == JsonToken.START_OBJECT) {
                readPreset(json);
            }
            json.skipChildren().finishToken();
            end = (int) json.currentLocation().getCharOffset();
        }
    }

    private void readPreset(JsonParser json) throws IOException {
        String name = null;
        Span list = null;
        boolean isDefault = false;
        Map<Preset.Entry, String> entries = new LinkedHashMap<>();
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String key = json.currentName();
            JsonToken value = json.nextToken();
            int start = offset(json);
            name = key.equals("name") ? json.getValueAsString() : name;
            isDefault |= key.equals("default") && value == JsonToken.VALUE_TRUE;
            while (key.equals("modlist") && value == JsonToken.START_ARRAY && json.nextToken() != JsonToken.END_ARRAY) {
                readEntry(json, entries);
            }
            json.skipChildren();
            list = key.equals("modlist") && value.isStructStart() ? new Span(start, offset(json) + 1) : list;
        }
        if (name != null && list != null) {
            stored.add(new Stored(new Preset(name, List.copyOf(entries.keySet()), isDefault), list, entries));
        }
    }

    private void readEntry(JsonParser json, Map<Preset.Entry, String> entries) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            json.skipChildren();
            return;
        }
        int start = offset(json);
        String id = null;
        long version = 0;
        while (json.nextToken() != JsonToken.END_OBJECT) {
            String key = json.currentName();
            json.nextToken();
            id = key.equals("id") ? json.getValueAsString() : id;
            version = key.equals("version") ? json.getValueAsLong() : version;
            json.skipChildren();
        }
        if (id != null) {
            entries.put(new Preset.Entry(id, version), text.substring(start, offset(json) + 1));
        }
    }

    private static int offset(JsonParser json) {
        return (int) json.currentTokenLocation().getCharOffset();
    }

    private String textWith(String name, List<AvailableMod> mods) {
        String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        Stored old = stored.stream()
                .filter(each -> each.preset().name().equals(name))
                .findFirst()
                .orElse(null);
        List<String> entries = new ArrayList<>();
        for (AvailableMod mod : mods) {
            String kept = old == null ? null : old.entries().get(new Preset.Entry(mod.id(), mod.version()));
            entries.add(lineEnd + "\t\t\t"
                    + (kept != null ? kept : "{\"id\": " + quoted(mod.id()) + ", \"version\": " + mod.version() + "}"));
        }
        String list = "[" + String.join(",", entries) + lineEnd + "\t\t]";
        if (old != null) {
            return text.substring(0, old.list().start())
                    + list
                    + text.substring(old.list().end());
        }
        String preset = String.join(
                lineEnd, "", "\t{", "\t\t\"name\": " + quoted(name) + ",", "\t\t\"modlist\": " + list, "\t}");
        if (end < 0) {
            return "[" + preset + lineEnd + "]" + lineEnd;
        }
        return text.substring(0, end) + (text.charAt(end - 1) == '[' ? "" : ",") + preset + text.substring(end);
    }

    private static String quoted(String value) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(value)) + '"';
    }

    /** Backups are numbered upwards, and the oldest go. */
    private Path backUp(byte[] content) throws IOException {
        TreeMap<Integer, Path> backups = new TreeMap<>();
        for (Path sibling : Folders.listIfAble(Objects.requireNonNull(path.getParent()))) {
            Matcher name = BACKUP.matcher(Folders.name(sibling));
            if (name.matches()) {
                backups.put(Integer.valueOf(name.group(1)), sibling);
            }
        }
        Path backup =
                path.resolveSibling("mod-manager.json." + (backups.isEmpty() ? 1 : backups.lastKey() + 1) + ".bak");
        AtomicSave.write(backup, content);
        while (backups.size() >= MOST_BACKUPS) {
            Files.deleteIfExists(backups.pollFirstEntry().getValue());
        }
        return backup;
    }
}
