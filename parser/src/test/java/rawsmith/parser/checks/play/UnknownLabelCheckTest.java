package rawsmith.parser.checks.play;

import static org.assertj.core.api.Assertions.assertThat;
import static rawsmith.parser.checks.play.SmallWorld.withGame;

import org.junit.jupiter.api.Test;

class UnknownLabelCheckTest {
    @Test
    void anUnknownClassIsAWarningOnlyWhereNobodyIsLeft() {
        assertThat(withGame()
                        .with("CREATURE", "[CREATURE:X][CREATURE_CLASS:MOSSY]")
                        .with(
                                "INORGANIC",
                                """
                        [INORGANIC:A][SYNDROME][SYN_AFFECTED_CLASS:MOSY][SYN_IMMUNE_CLASS:GHOST]
                        [INORGANIC:B][SYNDROME][SYN_AFFECTED_CLASS:MOSSY][SYN_AFFECTED_CLASS:ELVEN]
                        """)
                        .problems(PlayChecks.UNKNOWN_LABEL))
                .satisfiesExactly(
                        typo -> assertThat(typo).startsWith("warning «MOSY»").endsWith("Did you mean MOSSY?"),
                        immune -> assertThat(immune).startsWith("info «GHOST»"),
                        second -> assertThat(second).startsWith("info «ELVEN»"));
    }

    @Test
    void oneReactionNamesACategoryForAll() {
        assertThat(withGame()
                        .with(
                                "REACTION",
                                "[REACTION:A][CATEGORY:MOSS][REACTION:B][CATEGORY:FERN][CATEGORY:MOSS][CATEGORY_NAME:Moss]")
                        .problems(PlayChecks.UNKNOWN_LABEL))
                .singleElement()
                .asString()
                .startsWith("info «FERN»");
    }
}
