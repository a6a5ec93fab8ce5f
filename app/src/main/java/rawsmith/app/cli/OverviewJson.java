package rawsmith.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.overview.OverviewSubject;
import rawsmith.parser.editing.overview.content.Overview;
import rawsmith.parser.editing.overview.content.OverviewPart;
import rawsmith.parser.editing.overview.content.OverviewPart.Bars;
import rawsmith.parser.editing.overview.content.OverviewPart.Box;
import rawsmith.parser.editing.overview.content.OverviewPart.Curves;
import rawsmith.parser.editing.overview.content.OverviewPart.Diagram;
import rawsmith.parser.editing.overview.content.OverviewPart.Statement;
import rawsmith.parser.editing.overview.content.OverviewPart.Stretch;
import rawsmith.parser.editing.overview.content.OverviewPart.Table;
import rawsmith.parser.editing.overview.content.OverviewPart.Timeline;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.syntax.Token;

/** {@code explain --format json}. Scripts depend on these names: add to them, never change them. */
final class OverviewJson {
    private static final int FORMAT_VERSION = 1;

    /** Writes the fields of one JSON object. */
    private interface FieldWriter<T> {
        void write(T value) throws IOException;
    }

    private final Workspace workspace;
    private final JsonGenerator json;

    private OverviewJson(Workspace workspace, JsonGenerator json) {
        this.workspace = workspace;
        this.json = json;
    }

    static void print(OverviewSubject subject, Overview overview, Analysis analysis, Terminal terminal)
            throws IOException {
        try (JsonGenerator json = JsonOutput.open(terminal)) {
            OverviewJson writer = new OverviewJson(analysis.workspace(), json);
            json.writeStartObject();
            json.writeNumberField("version", FORMAT_VERSION);
            json.writeStringField("kind", subject.object().kind());
            json.writeStringField("id", subject.object().id());
            json.writeBooleanField(
                    "complete", analysis.assembly(subject.object()).isComplete());
            writer.phrase("title", overview.title());
            writer.objects("sections", overview.sections(), section -> {
                json.writeStringField("title", section.title());
                writer.objects("parts", section.parts(), writer::part);
            });
            json.writeEndObject();
        }
    }

    private void part(OverviewPart part) throws IOException {
        if (part instanceof Statement statement) {
            json.writeStringField("type", "facts");
            json.writeStringField("label", statement.label());
            json.writeStringField("tone", statement.tone().name().toLowerCase(Locale.ROOT));
            objects("phrases", statement.phrases(), this::fieldsOf);
        } else if (part instanceof Table table) {
            json.writeStringField("type", "table");
            strings("columns", table.columns());
            objects("rows", table.rows(), row -> {
                json.writeBooleanField("compared", row.compared());
                objects("cells", row.cells(), this::fieldsOf);
            });
        } else if (part instanceof Curves chart) {
            curves(chart);
        } else if (part instanceof Bars chart) {
            bars(chart);
        } else if (part instanceof Timeline timeline) {
            json.writeStringField("type", "timeline");
            json.writeStringField("axis", timeline.axis());
            json.writeNumberField("length", timeline.length());
            strings("periods", timeline.periods());
            objects("stretches", timeline.stretches(), this::stretch);
        } else if (part instanceof Diagram diagram) {
            json.writeStringField("type", "diagram");
            objects("boxes", diagram.roots(), this::box);
        }
    }

    private void curves(Curves chart) throws IOException {
        json.writeStringField("type", "curves");
        json.writeStringField("xAxis", chart.xAxis());
        json.writeStringField("yAxis", chart.yAxis());
        objects("curves", chart.curves(), curve -> {
            phrase("name", curve.name());
            json.writeBooleanField("compared", curve.compared());
            objects("points", curve.points(), point -> {
                json.writeNumberField("x", point.x());
                json.writeNumberField("y", point.y());
                fieldsOf(point.words());
            });
        });
    }

    private void bars(Bars chart) throws IOException {
        json.writeStringField("type", "bars");
        json.writeStringField("axis", chart.axis());
        strings("measures", chart.measures());
        objects("rows", chart.rows(), row -> {
            phrase("name", row.name());
            json.writeBooleanField("compared", row.compared());
            objects("amounts", row.amounts(), amount -> {
                json.writeNumberField("value", amount.value());
                fieldsOf(amount.words());
            });
        });
    }

    private void stretch(Stretch stretch) throws IOException {
        phrase("name", stretch.name());
        json.writeNumberField("start", stretch.start());
        if (stretch.peak() != null) {
            json.writeNumberField("peak", stretch.peak());
        }
        if (stretch.end() != null) {
            json.writeNumberField("end", stretch.end());
        }
        json.writeStringField("text", stretch.words());
    }

    private void box(Box box) throws IOException {
        phrase("name", box.name());
        objects("details", box.details(), this::fieldsOf);
        json.writeBooleanField("deadEnd", box.deadEnd());
        objects("boxes", box.children(), this::box);
    }

    private void phrase(String name, Phrase phrase) throws IOException {
        json.writeObjectFieldStart(name);
        fieldsOf(phrase);
        json.writeEndObject();
    }

    private void fieldsOf(Phrase phrase) throws IOException {
        json.writeStringField("text", phrase.text());
        Token source = phrase.source();
        if (source != null) {
            ShowCommand.writePlace("source", source, workspace, json);
        }
    }

    private <T> void objects(String name, List<T> values, FieldWriter<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T value : values) {
            json.writeStartObject();
            fields.write(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void strings(String name, List<String> values) throws IOException {
        json.writeArrayFieldStart(name);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }
}
