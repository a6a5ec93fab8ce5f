package rawsmith.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import rawsmith.parser.mods.problem.Problem;

/** {@code check --format json}. Scripts depend on these names: add to them, never change them. */
final class JsonReport {
    private static final int FORMAT_VERSION = 1;

    private JsonReport() {}

    static void print(CheckResult result, Terminal terminal) throws IOException {
        try (JsonGenerator json = JsonOutput.open(terminal)) {
            json.writeStartObject();
            json.writeNumberField("version", FORMAT_VERSION);
            json.writeNumberField("files", result.files());
            json.writeArrayFieldStart("diagnostics");
            for (Problem problem : result.problems()) {
                write(problem, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void write(Problem problem, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", ReportPaths.shown(problem.file()).toString());
        json.writeNumberField("line", problem.line());
        json.writeNumberField("column", problem.column());
        json.writeNumberField("endLine", problem.endLine());
        json.writeNumberField("endColumn", problem.endColumn());
        json.writeStringField("severity", problem.severity().label());
        json.writeStringField("code", problem.code().id());
        json.writeStringField("cause", problem.cause());
        json.writeStringField("message", problem.message());
        if (problem.suggestion() != null) {
            json.writeStringField("suggestion", problem.suggestion());
        }
        json.writeEndObject();
    }
}
