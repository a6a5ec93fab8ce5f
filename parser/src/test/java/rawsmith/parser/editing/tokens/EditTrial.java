package rawsmith.parser.editing.tokens;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.mods.workspace.Mod;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.objects.catalog.Block;
import rawsmith.parser.source.change.TextEdit;

/** Edits one object in the last file of some raws, and gives that file's text from below its OBJECT line. */
record EditTrial(Analysis analysis, RawFile file, String object, @Nullable String part) {
    static EditTrial of(String objectType, String body) {
        return of(Raws.mod().with(objectType, body));
    }

    /** The object is the last one in the file, or in the file's only line. */
    static EditTrial of(Raws raws) {
        Analysis analysis = raws.analysis();
        List<Mod> mods = analysis.workspace().mods();
        List<RawFile> files = mods.get(mods.size() - 1).files();
        RawFile file = files.get(files.size() - 1);
        List<Block> blocks = analysis.catalog().outline(file.path()).blocks();
        Block last = blocks.get(blocks.size() - 1);
        return new EditTrial(analysis, file, last.kind() + ":" + last.id(), null);
    }

    EditTrial on(String other) {
        return new EditTrial(analysis, file, other, part);
    }

    EditTrial in(String other) {
        return new EditTrial(analysis, file, object, other);
    }

    List<String> get(String token) throws Refusal {
        return named().get(token);
    }

    String set(String token, String... values) throws Refusal {
        return after(named().set(new TokenEdits(analysis), token, List.of(values)));
    }

    String add(String token, String... values) throws Refusal {
        return after(named().add(new TokenEdits(analysis), token, List.of(values)));
    }

    String unset(String token, String... leading) throws Refusal {
        return after(named().unset(new TokenEdits(analysis), token, List.of(leading)));
    }

    private NamedEdits named() throws Refusal {
        return new NamedEdits(analysis.meanings(), file.path(), object, part);
    }

    private String after(List<TextEdit> edits) {
        return TextEdit.apply(file.text(), edits).replaceFirst("(?s).*?\\[OBJECT:\\w+]\n", "");
    }
}
