package rawsmith.parser.objects.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import rawsmith.parser.model.Entry;
import rawsmith.parser.model.Source;
import rawsmith.parser.model.Value;

/** Writes objects as the JSON that docs/manual/scripting.md describes, one object a line. */
public final class ExportWriter {
    /** Raised only when a reader of the old format would misread the new. */
    static final int VERSION = 1;

    private final JsonGenerator json;
    private final Map<Path, Integer> files = new LinkedHashMap<>();

    private ExportWriter(JsonGenerator json) {
        this.json = json;
    }

    /** Writes UTF-8 and leaves the stream open. Fails, with nothing written, if an object's parts were cut short. */
    public static void write(List<AssembledObject> objects, String gameVersion, OutputStream out) throws IOException {
        for (AssembledObject object : objects) {
            if (!object.hasAllParts()) throw new IOException(object.whyPartsAreMissing());
        }
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(new OneItemALine());
            new ExportWriter(json).document(objects, gameVersion);
        }
    }

    private void document(List<AssembledObject> objects, String gameVersion) throws IOException {
        for (AssembledObject object : objects) number(object.source(), object.entries());
        json.writeStartObject();
        json.writeNumberField("version", VERSION);
        json.writeStringField("gameVersion", gameVersion);
        json.writeArrayFieldStart("files");
        for (Path file : files.keySet()) json.writeString(file.toString());
        json.writeEndArray();
        json.writeArrayFieldStart("objects");
        for (AssembledObject object : objects) {
            json.writeStartObject();
            json.writeStringField("kind", object.kind());
            json.writeStringField("id", object.id());
            source(object.source());
            entries(object.entries());
            models("materials", object.materialValues());
            models("tissues", object.tissueValues());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
    }

    /** Gives each file its place in the list of files. */
    private void number(Source source, List<Entry> entries) {
        files.putIfAbsent(source.file(), files.size());
        for (Entry entry : entries) number(entry.source(), entry.entries());
    }

    private void entries(List<Entry> entries) throws IOException {
        json.writeArrayFieldStart("tokens");
        for (Entry entry : entries) {
            json.writeStartObject();
            json.writeStringField("name", entry.name());
            json.writeArrayFieldStart("arguments");
            for (Value argument : entry.arguments()) value(argument);
            json.writeEndArray();
            source(entry.source());
            if (!entry.entries().isEmpty()) entries(entry.entries());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void models(String key, List<Map<String, Value>> models) throws IOException {
        if (models.isEmpty()) return;
        json.writeArrayFieldStart(key);
        for (Map<String, Value> model : models) {
            json.writeStartObject();
            for (Map.Entry<String, Value> field : new TreeMap<>(model).entrySet()) {
                json.writeFieldName(field.getKey());
                value(field.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void value(Value value) throws IOException {
        if (value instanceof Value.Int number) {
            json.writeNumber(number.value());
        } else if (value instanceof Value.Text text) {
            json.writeString(text.value());
        } else if (value instanceof Value.Flag flag) {
            json.writeBoolean(flag.value());
        } else {
            json.writeStartArray();
            for (Value item : value instanceof Value.Tuple tuple ? tuple.parts() : ((Value.Repeated) value).items())
                value(item);
            json.writeEndArray();
        }
    }

    private void source(Source source) throws IOException {
        json.writeObjectFieldStart("source");
        json.writeNumberField("file", Objects.requireNonNull(files.get(source.file())));
        json.writeNumberField("line", source.line());
        json.writeNumberField("column", source.column());
        json.writeEndObject();
    }

    /** Breaks only the document's own two lists, so that grep and diff work and the file stays small. */
    private static final class OneItemALine extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            if (json.getOutputContext().getNestingDepth() == 2) json.writeRaw('\n');
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            super.writeArrayValueSeparator(json);
            beforeArrayValues(json);
        }
    }
}
