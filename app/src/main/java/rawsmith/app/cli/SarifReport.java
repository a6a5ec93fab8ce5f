package rawsmith.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import rawsmith.app.base.Version;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.problem.ProblemCode;
import rawsmith.parser.mods.problem.Severity;

/** {@code check --format sarif}: SARIF 2.1.0, which code-review services show beside the lines of a change. */
final class SarifReport {
    private final JsonGenerator json;

    private SarifReport(JsonGenerator json) {
        this.json = json;
    }

    static void print(CheckResult result, Terminal terminal) throws IOException {
        try (JsonGenerator json = JsonOutput.open(terminal)) {
            json.writeStartObject();
            json.writeStringField("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.writeStringField("version", "2.1.0");
            json.writeArrayFieldStart("runs");
            new SarifReport(json).run(result);
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void run(CheckResult result) throws IOException {
        Set<ProblemCode> codes = new LinkedHashSet<>();
        for (Problem problem : result.problems()) {
            codes.add(problem.code());
        }
        json.writeStartObject();
        tool(codes);
        json.writeStringField("columnKind", "utf16CodeUnits");
        json.writeArrayFieldStart("results");
        for (Problem problem : result.problems()) {
            result(problem);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void tool(Set<ProblemCode> codes) throws IOException {
        json.writeObjectFieldStart("tool");
        json.writeObjectFieldStart("driver");
        json.writeStringField("name", "Rawsmith");
        json.writeStringField("version", Version.current());
        json.writeArrayFieldStart("rules");
        for (ProblemCode code : codes) {
            json.writeStartObject();
            json.writeStringField("id", code.id());
            text("shortDescription", code.summary());
            text("fullDescription", code.summary());
            text("help", help(code));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
    }

    private static String help(ProblemCode code) {
        return code.summary() + " Rawsmith's manual has an example and its cure, on the page \"Problems\" under "
                + code.id() + ". To leave these problems out, add --ignore " + code.id() + " to rawsmith check.";
    }

    private void result(Problem problem) throws IOException {
        json.writeStartObject();
        json.writeStringField("ruleId", problem.code().id());
        json.writeStringField(
                "level",
                problem.severity() == Severity.INFO
                        ? "note"
                        : problem.severity().label());
        text("message", withoutMarkup(problem.message()));
        json.writeArrayFieldStart("locations");
        json.writeStartObject();
        json.writeObjectFieldStart("physicalLocation");
        artifact(problem.file());
        region("region", problem);
        json.writeEndObject();
        json.writeEndObject();
        json.writeEndArray();
        if (problem.suggestion() != null) {
            fix(problem, problem.suggestion());
        }
        json.writeEndObject();
    }

    private void fix(Problem problem, String suggestion) throws IOException {
        json.writeArrayFieldStart("fixes");
        json.writeStartObject();
        json.writeArrayFieldStart("artifactChanges");
        json.writeStartObject();
        artifact(problem.file());
        json.writeArrayFieldStart("replacements");
        json.writeStartObject();
        region("deletedRegion", problem);
        text("insertedContent", suggestion);
        for (int depth = 0; depth < 3; depth++) {
            json.writeEndObject();
            json.writeEndArray();
        }
    }

    private void artifact(Path file) throws IOException {
        json.writeObjectFieldStart("artifactLocation");
        json.writeStringField("uri", uri(ReportPaths.shown(file)));
        json.writeEndObject();
    }

    private void region(String name, Problem problem) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("startLine", problem.line());
        json.writeNumberField("startColumn", problem.column());
        json.writeNumberField("endLine", problem.endLine());
        json.writeNumberField("endColumn", problem.endColumn());
        json.writeEndObject();
    }

    private void text(String name, String text) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeStringField("text", text);
        json.writeEndObject();
    }

    private static String uri(Path file) {
        if (file.isAbsolute()) {
            return file.toUri().toASCIIString();
        }
        String path = file.toString().replace(File.separatorChar, '/');
        return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    }

    /** SARIF reads [text](target) as a link and {0} as a placeholder, and messages quote text from strangers. */
    private static String withoutMarkup(String message) {
        return message.replace("](", "] (").replace("{", "{{").replace("}", "}}");
    }
}
