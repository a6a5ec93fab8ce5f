package rawsmith.parser.objects.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.model.Definition;
import rawsmith.parser.model.Entry;
import rawsmith.parser.model.Field;
import rawsmith.parser.model.Material;
import rawsmith.parser.model.Model;
import rawsmith.parser.model.Source;
import rawsmith.parser.model.Tissue;
import rawsmith.parser.model.Value;

/**
 * Reads what {@link ExportWriter} wrote. Keys may come in any order. Unknown ones are passed over, and so is a value
 * that no longer fits its field, since the schema may be corrected.
 */
public final class ExportReader {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final JsonParser json;
    private final List<Path> files;

    private ExportReader(JsonParser json, List<Path> files) {
        this.json = json;
        this.files = files;
    }

    /** Fails with a message for users if this is not an export, or is one of a later format. */
    public static List<Definition> read(Path document) throws IOException {
        // Two passes, since a tool that sorts keys puts the version last, and objects need the files.
        List<Path> files = new ArrayList<>();
        try (JsonParser head = FACTORY.createParser(document.toFile());
                JsonParser body = FACTORY.createParser(document.toFile())) {
            new ExportReader(head, files).head();
            return new ExportReader(body, files).objects();
        } catch (JsonProcessingException e) {
            String where =
                    e.getLocation() == null ? "" : " (line " + e.getLocation().getLineNr() + ")";
            throw new IOException(document + " is not a Rawsmith export: " + e.getOriginalMessage() + where, e);
        }
    }

    private void head() throws IOException {
        Integer version = null;
        json.nextToken();
        expect(JsonToken.START_OBJECT, "an object");
        for (String key = nextKey(); key != null; key = nextKey()) {
            switch (key) {
                case "version" -> {
                    version = number();
                    if (version != ExportWriter.VERSION) {
                        throw new IOException("The export has format " + version
                                + ", and this Rawsmith reads only format " + ExportWriter.VERSION + ".");
                    }
                }
                case "files" -> files.addAll(list(this::path));
                default -> json.skipChildren();
            }
        }
        required(version, "version");
    }

    private List<Definition> objects() throws IOException {
        json.nextToken();
        for (String key = nextKey(); key != null; key = nextKey()) {
            if (key.equals("objects")) return list(this::object);
            json.skipChildren();
        }
        throw new JsonParseException(json, "\"objects\" is missing");
    }

    private Definition object() throws IOException {
        String kind = null;
        String id = null;
        Source source = null;
        List<Entry> entries = List.of();
        List<Map<String, Value>> materials = List.of();
        List<Map<String, Value>> tissues = List.of();
        expect(JsonToken.START_OBJECT, "an object");
        for (String key = nextKey(); key != null; key = nextKey()) {
            switch (key) {
                case "materials" -> materials = list(() -> values(new Material()));
                case "tissues" -> tissues = list(() -> values(new Tissue()));
                case "kind" -> kind = text();
                case "id" -> id = text();
                case "source" -> source = source();
                case "tokens" -> entries = list(this::entry);
                default -> json.skipChildren();
            }
        }
        return new AssembledObject(
                required(kind, "kind"),
                required(id, "id"),
                required(source, "source"),
                entries,
                materials,
                tissues,
                true);
    }

    private Map<String, Value> values(Model model) throws IOException {
        Map<String, Value> values = new HashMap<>();
        expect(JsonToken.START_OBJECT, "an object");
        for (String key = nextKey(); key != null; key = nextKey()) {
            Field field = model.field(key).orElse(null);
            Value value = value();
            if (field == null || value instanceof Value.Absent) continue;
            if (field.presence() == Field.Presence.REPEATED && value instanceof Value.Tuple array) {
                value = new Value.Repeated(array.parts());
            }
            if (field.accepts(value)) values.put(field.name(), value);
        }
        return values;
    }

    /** Goes by the JSON alone: any array is a tuple, and what no field could hold is absent. */
    private Value value() throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_ARRAY) {
            List<Value> items = list(this::value);
            return items.contains(new Value.Absent()) ? new Value.Absent() : new Value.Tuple(items);
        }
        if (token.isBoolean()) return new Value.Flag(json.getBooleanValue());
        if (token == JsonToken.VALUE_STRING
                || (token == JsonToken.VALUE_NUMBER_INT && json.getNumberType() == JsonParser.NumberType.INT)) {
            return argument();
        }
        json.skipChildren();
        return new Value.Absent();
    }

    private Entry entry() throws IOException {
        String name = null;
        Source source = null;
        List<Value.Scalar> arguments = List.of();
        List<Entry> entries = List.of();
        expect(JsonToken.START_OBJECT, "a token");
        for (String key = nextKey(); key != null; key = nextKey()) {
            switch (key) {
                case "name" -> name = text();
                case "arguments" -> arguments = list(this::argument);
                case "source" -> source = source();
                case "tokens" -> entries = list(this::entry);
                default -> json.skipChildren();
            }
        }
        return new Entry(required(name, "name"), arguments, required(source, "source"), entries);
    }

    private Source source() throws IOException {
        Integer file = null;
        Integer line = null;
        Integer column = null;
        expect(JsonToken.START_OBJECT, "a source");
        for (String key = nextKey(); key != null; key = nextKey()) {
            switch (key) {
                case "file" -> file = number();
                case "line" -> line = number();
                case "column" -> column = number();
                default -> json.skipChildren();
            }
        }
        int index = required(file, "file");
        if (index < 0 || index >= files.size()) throw new JsonParseException(json, "\"files\" has no item " + index);
        return new Source(files.get(index), required(line, "line"), required(column, "column"));
    }

    private Value.Scalar argument() throws IOException {
        return json.currentToken() == JsonToken.VALUE_NUMBER_INT ? new Value.Int(number()) : new Value.Text(text());
    }

    private Path path() throws IOException {
        try {
            return Path.of(text());
        } catch (InvalidPathException e) {
            throw new JsonParseException(json, "a file's name is not a path on this system", e);
        }
    }

    private <T> List<T> list(Item<T> item) throws IOException {
        expect(JsonToken.START_ARRAY, "a list");
        List<T> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) items.add(item.read());
        return items;
    }

    /** Moves on to the next key's value; null at the end of the object. */
    private @Nullable String nextKey() throws IOException {
        String key = json.nextFieldName();
        if (key != null) json.nextToken();
        return key;
    }

    private String text() throws IOException {
        expect(JsonToken.VALUE_STRING, "a string");
        return json.getText();
    }

    private int number() throws IOException {
        expect(JsonToken.VALUE_NUMBER_INT, "a whole number");
        return json.getIntValue();
    }

    private void expect(JsonToken token, String what) throws JsonParseException {
        if (json.currentToken() != token) throw new JsonParseException(json, "expected " + what);
    }

    private <T> T required(@Nullable T value, String key) throws JsonParseException {
        if (value == null) throw new JsonParseException(json, '"' + key + "\" is missing");
        return value;
    }

    private interface Item<T> {
        T read() throws IOException;
    }
}
