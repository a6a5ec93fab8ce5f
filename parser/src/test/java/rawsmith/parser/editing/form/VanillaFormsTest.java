package rawsmith.parser.editing.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Corpus;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.tokens.ObjectText;
import rawsmith.parser.editing.tokens.Section;
import rawsmith.parser.mods.load.GameChoice;
import rawsmith.parser.mods.load.WorkspaceLoader;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.export.Definitions;

/** Real objects of every type. */
class VanillaFormsTest {
    @Test
    void everyOwnRowHasADraftThatHoldsItsArgumentsAndEveryObjectHasAModel() throws IOException {
        Analysis analysis = Analysis.of(
                new WorkspaceLoader().load(List.of(Corpus.path("vanilla-52.03")), GameChoice.NONE, null), List.of());
        Map<String, Integer> seen = new HashMap<>();
        for (RawObject object : analysis.catalog().objects()) {
            if (seen.merge(object.kind(), 1, Integer::sum) > 3) continue;
            assertThat(new Definitions(analysis.meanings()).of(object).model().modelName())
                    .isNotEmpty();
            List<Section> sections = new ObjectText(
                            analysis.meaning(object), analysis.workspace().treeOf(object.head()))
                    .sections();
            for (Section section : sections.subList(0, Math.min(sections.size(), 40))) {
                Form form = new Form(analysis, section);
                assertThat(form.rows()).extracting(FormRow::key).doesNotHaveDuplicates();
                for (FormRow row : form.rows()) {
                    ArgumentValues draft = new ArgumentValues(form, row);
                    if (row.own() != null)
                        assertThat(Collections.indexOfSubList(
                                        draft.values(), row.own().arguments()))
                                .isZero();
                }
            }
        }
        assertThat(seen).containsKeys("CREATURE", "ENTITY", "REACTION", "CREATURE_GRAPHICS", "");
    }
}
