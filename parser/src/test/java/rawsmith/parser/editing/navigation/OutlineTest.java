package rawsmith.parser.editing.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import rawsmith.parser.MarkedCaret;
import rawsmith.parser.Raws;
import rawsmith.parser.checks.analysis.Analysis;

class OutlineTest {
    private final MarkedCaret caret = MarkedCaret.inCreature(
            "[CREATURE:X]\n[CASTE:A]\n[ATTACK:BITE]\n[ATTACK_FLAG_EDGE]‸\n[CASTE:B]\n[PET] end\n[CREATURE:Y]");

    @Test
    void nestsSectionsInObjects() {
        List<Outline> objects = Outline.of(caret.analysis(), caret.file());
        assertThat(objects).extracting(Outline::name).containsExactly("X", "Y");
        assertThat(objects.get(0).children()).extracting(Outline::name).containsExactly("A", "B");
        assertThat(objects.get(0).span().of(caret.text())).endsWith("[PET]");
    }

    @Test
    void theTrailLeadsToTheCaret() {
        assertThat(Outline.trail(caret.analysis(), caret.file(), caret.offset()))
                .extracting(Outline::name)
                .containsExactly("X", "A", "BITE");
    }

    @Test
    void namesSectionsInWordsRatherThanByTheirToken() {
        MarkedCaret layers = MarkedCaret.inCreature(
                "[CREATURE:X]\n[USE_MATERIAL_TEMPLATE:ICHOR:T]\n[SET_TL_GROUP:BY_CATEGORY:HEAD:HAIR]\n[ATTACK:BITE]‸");
        assertThat(Outline.of(layers.analysis(), layers.file()).get(0).children())
                .extracting(part -> part.kind() + ": " + part.name())
                .containsExactly("material: ICHOR", "selection of tissue layers: HEAD HAIR", "attack: BITE");
    }

    @Test
    void aProductIsNamedByWhatItIs() {
        Analysis analysis = Raws.mod()
                .with(
                        "REACTION",
                        "[REACTION:R][PRODUCT:100:1:BAR:NO_SUBTYPE:METAL:STEEL][PRODUCT:5:1:DRINK:NONE:GET_MATERIAL_FROM_REAGENT:plant:DRINK_MAT]")
                .analysis();
        Path file = analysis.workspace().mods().get(0).files().get(0).path();
        assertThat(Outline.of(analysis, file).get(0).children())
                .extracting(Outline::name)
                .containsExactly("BAR METAL STEEL", "DRINK from plant DRINK_MAT");
    }
}
