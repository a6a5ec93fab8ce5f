package rawsmith.parser.checks.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.problem.Fix;
import rawsmith.parser.mods.problem.Problem;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.source.text.TextFile;

/** One file in a given encoding, and what the checks of this package say about it. */
record StoredFile(String path, TextFile content) {
    static final String HEAD = "creature_trial\n[OBJECT:CREATURE]\n[CREATURE:A]";

    static StoredFile creature(String text, String charset) {
        return of("objects/creature_trial.txt", text, charset);
    }

    static StoredFile of(String path, String text, String charset) {
        return new StoredFile(path, TextFile.decode(text.getBytes(Charset.forName(charset))));
    }

    static StoredFile typed(String text) {
        return new StoredFile("objects/creature_trial.txt", TextFile.of(text));
    }

    private Analysis analysis() {
        Workspace workspace = Raws.mod().file(path, "").workspace();
        RawFile file = workspace.mods().get(0).files().get(0).withContent(content);
        Analysis analysis = Analysis.of(workspace.withFile(file), FileChecks.all());
        assertThat(analysis.failures()).isEmpty();
        return analysis;
    }

    private static List<Problem> own(Analysis analysis) {
        return analysis.problems().stream()
                .filter(problem -> FileChecks.codes().contains(problem.code()))
                .toList();
    }

    /** Each as {@code severity code «underlined text» message}. */
    List<String> problems() {
        return own(analysis()).stream()
                .map(problem -> problem.severity().label() + " " + problem.code() + " «"
                        + problem.span().of(content.text()) + "» " + problem.message())
                .toList();
    }

    /** The file after one of the first problem's fixes. */
    StoredFile fixed(int choice) {
        Analysis analysis = analysis();
        Problem problem = own(analysis).get(0);
        if (problem.fixes().get(choice) instanceof Fix.Edit edit) {
            return new StoredFile(
                    path,
                    analysis.workspace()
                            .withEdits(edit.edits())
                            .file(problem.file())
                            .content());
        }
        return new StoredFile(
                path, ((Fix.Convert) problem.fixes().get(choice)).conversion().apply(content));
    }
}
