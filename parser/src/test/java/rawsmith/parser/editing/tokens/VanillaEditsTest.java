package rawsmith.parser.editing.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Corpus;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.model.Model;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.mods.workspace.Workspace;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.export.Definitions;
import rawsmith.parser.source.change.FileEdit;
import rawsmith.parser.source.change.TextEdit;

/** Real objects of every type, copies and variations among them. */
class VanillaEditsTest {
    private static final int STRIDE = 150;

    @Test
    void aNewFlagReachesTheWholeObjectOnALineOfItsOwnAndUnsetGivesTheTextBack() throws Exception {
        Workspace workspace = new WorkspaceLoader().load(List.of(Corpus.path("vanilla-52.03")), GameChoice.NONE, null);
        Analysis analysis = Analysis.of(workspace, List.of());
        Map<String, Integer> seen = new HashMap<>();
        Set<String> edited = new HashSet<>();
        for (RawObject object : analysis.catalog().objects()) {
            if (!analysis.catalog().isInForce(object)
                    || object.scope() == null
                    || seen.merge(object.kind(), 1, Integer::sum) % STRIDE != 1) continue;
            Model before = new Definitions(analysis.meanings()).of(object).model();
            Path file = object.head().file();
            Optional<String> flag = object.scope().tokens().stream()
                    .filter(spec -> spec.isFlag() && spec.opens() == null && !spec.repeats())
                    .map(TokenSpec::name)
                    // In a creature, one that belongs to the castes, since that is the hard case.
                    .filter(name -> !object.kind().equals("CREATURE") || name.equals("NOFEAR"))
                    .filter(name -> !before.values().containsKey(name))
                    .findFirst();
            if (flag.isEmpty()) continue;
            NamedEdits named = new NamedEdits(analysis.meanings(), file, object.toString(), null);

            Analysis set = after(analysis, file, named.set(new TokenEdits(analysis), flag.get(), List.of()));
            Model model = new Definitions(set.meanings())
                    .of(set.catalog().find(object.kind(), object.id()))
                    .model();
            assertThat(model.values()).as(object.toString()).containsKey(flag.get());
            Analysis unset = after(
                    set,
                    file,
                    new NamedEdits(set.meanings(), file, object.toString(), null)
                            .unset(new TokenEdits(set), flag.get(), List.of()));
            assertThat(unset.workspace()
                            .file(file)
                            .text()
                            .equals(workspace.file(file).text()))
                    .as(object.toString())
                    .isTrue();
            edited.add(object.kind());
        }
        assertThat(edited).contains("CREATURE", "INORGANIC", "PLANT", "ENTITY", "REACTION", "ITEM_ARMOR");
    }

    private static Analysis after(Analysis analysis, Path file, List<TextEdit> edits) {
        return analysis.update(analysis.workspace().withEdits(List.of(new FileEdit(file, edits))));
    }
}
