package rawsmith.parser.fuzz;

import java.nio.charset.StandardCharsets;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.checks.creature.Bestiary;
import rawsmith.parser.checks.errorlog.GameLog;
import rawsmith.parser.mods.problem.Problem;

/** Any text is read as an error log, and gives only problems that lie within the workspace. */
public final class ErrorLogFuzzer {
    private static final Analysis ANALYSIS = Bestiary.beast(
                    Bestiary.SOUND
                            + """
                    [SPEED:1][BIOME:BOG][ATTACK:GORE:BODYPART:BY_TOKEN:H][TISSUE_LAYER:BY_TOKEN:F:SKIN][]
                    [USE_TISSUE_TEMPLATE:HAIR:HAIR_TEMPLATE][BODY_DETAIL_PLAN:LAYERS:SCALE][TL_COLOR_MODIFIER:RED:1
                    [CREATURE:PUP][COPY_TAGS_FROM:BEAST][CREATURE:HOUND]
                    """)
            .file("info.txt", "[ID:trial][NUMERIC_VERSION:1.5]")
            .analysis();

    private ErrorLogFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, StandardCharsets.ISO_8859_1);
        GameLog log = GameLog.read(text, ANALYSIS);
        for (Problem problem : log.problems()) {
            Invariant.checkPlace(problem, ANALYSIS.workspace());
        }
        Invariant.check(
                log.noise() + log.unplaced().size() <= text.lines().count(), "no line is counted more than once");
    }
}
