package rawsmith.parser.editing.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.tokens.Refusal;
import rawsmith.parser.mods.workspace.RawFile;
import rawsmith.parser.source.change.TextEdit;

class FormTest {
    private static final String ELK =
            """
            [CREATURE:ELK][PETVALUE:5][PREFSTRING:call][PET]
            [USE_MATERIAL_TEMPLATE:FUR:T][ROTS][ROTS]
            [TISSUE:COAT][TISSUE_MATERIAL:LOCAL_CREATURE_MAT:FUR]
            [CASTE:STAG][MAXAGE:1:2][PETVALUE:9]
            [CASTE:HIND]
            """;

    private final Analysis analysis = Raws.mod()
            .with("MATERIAL_TEMPLATE", "[MATERIAL_TEMPLATE:T][STATE_NAME:GAS:fume][MAX_EDGE:3]")
            .with("CREATURE", ELK)
            .analysis();
    private final RawFile file = analysis.workspace()
            .fileOf(analysis.catalog().find("CREATURE", "ELK").head());

    private Form formAt(String place) {
        return new Form(
                analysis, Form.sectionAt(analysis, file.path(), file.text().indexOf(place)));
    }

    private static FormRow row(Form form, String key) {
        return form.rows().stream()
                .filter(row -> row.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private String after(Form form, String key, @Nullable List<String> arguments) throws Refusal {
        return TextEdit.apply(file.text(), form.edits(key, arguments));
    }

    @Test
    void theCaretChoosesTheInnermostSection() {
        assertThat(Stream.of("call", "[ROTS", "MAXAGE", "HIND")
                        .map(place -> formAt(place).section().title()))
                .containsExactly("CREATURE:ELK", "USE_MATERIAL_TEMPLATE:FUR", "CASTE:STAG", "CASTE:HIND");
        assertThat(Form.sectionAt(analysis, file.path(), 0)).isNull();
    }

    @Test
    void aCasteInheritsFromItsCreatureAndNotFromItsSiblings() {
        Form hind = formAt("HIND");
        assertThat(row(hind, "PETVALUE"))
                .matches(row -> row.isInherited() && row.isChangeable())
                .extracting(FormRow::arguments)
                .isEqualTo(List.of("5"));
        assertThat(row(hind, "PET").isChangeable()).isFalse();
        assertThat(row(hind, "MAXAGE").isSet()).isFalse();
        assertThat(row(formAt("STAG"), "PETVALUE").origin()).isNull();
    }

    @Test
    void aTemplatesValueIsOverriddenByANewToken() throws Refusal {
        Form fur = formAt("[ROTS");
        assertThat(row(fur, "STATE_NAME:GAS").origin().object()).isEqualTo("T");
        assertThat(after(fur, "STATE_NAME:GAS", List.of("GAS", "mist"))).contains("[ROTS]\n\t[STATE_NAME:GAS:mist]\n");
    }

    @Test
    void anOpeningTokensArgumentsCanBeChangedFromInside() throws Refusal {
        Form fur = formAt("[ROTS");
        assertThat(after(fur, FormRow.OPENING, List.of("FUR", "T"))).isEqualTo(file.text());
        assertThatThrownBy(() -> fur.edits(FormRow.OPENING, List.of("FUR", "GONE")))
                .hasMessageContaining("GONE");
        assertThat(fur.edits(FormRow.OPENING, null)).isEmpty();
    }

    @Test
    void untickingRemovesEveryCopyOfAFlag() throws Refusal {
        assertThat(after(formAt("[ROTS"), "ROTS", null)).isEqualTo(file.text().replace("[ROTS]", ""));
    }

    @Test
    void aFormFindsItsSectionAfterAnEditOnItsOwnLine() {
        Analysis later = analysis.update(
                analysis.workspace().withText(file.path(), file.text().replace("1:2", "1:3")));
        assertThat(row(formAt("STAG").in(later), "MAXAGE").arguments()).containsExactly("1", "3");
        assertThat(formAt("HIND").in(analysis.update(analysis.workspace().withText(file.path(), ""))))
                .isNull();
    }

    @Test
    void aDraftIsCompleteOnceEverySlotIsFilled() {
        Form hind = formAt("HIND");
        ArgumentValues half = new ArgumentValues(hind, row(hind, "MAXAGE")).with(1, List.of("4"));
        assertThat(half.isComplete()).isFalse();
        assertThat(half.with(2, List.of("6")))
                .matches(ArgumentValues::isComplete)
                .extracting(ArgumentValues::values)
                .isEqualTo(List.of("4", "6"));
    }

    @Test
    void anotherKeywordBringsOtherSlots() {
        Form coat = formAt("TISSUE_MATERIAL");
        ArgumentValues local = new ArgumentValues(coat, row(coat, "TISSUE_MATERIAL"));
        assertThat(local.candidates(local.slots().get(1))).contains("FUR");
        ArgumentValues foreign = local.with(1, List.of("CREATURE_MAT"));
        assertThat(foreign.values()).containsExactly("CREATURE_MAT", "", "");
        ArgumentValues named = foreign.with(2, List.of("ELK"));
        assertThat(named.candidates(named.slots().get(2))).contains("FUR");
    }
}
