package rawsmith.parser.checks.graphics;

import java.util.List;
import rawsmith.parser.checks.Check;
import rawsmith.parser.mods.problem.ProblemCode;

/** The graphics checks and their codes. */
public final class GraphicsChecks {
    private GraphicsChecks() {}

    public static List<Check> all() {
        return List.of(
                new ImageFileCheck(),
                new MissingImageCheck(),
                new PageSizeCheck(),
                new CellOutsidePageCheck(),
                new SpriteSizeCheck(),
                new PaletteCheck(),
                new UnreachableLayerCheck(),
                new GroupConditionCheck(),
                new GraphicsOrderCheck(),
                new ConditionPartCheck(),
                new TemplateUseCheck());
    }

    public static List<ProblemCode> codes() {
        return List.of(
                ImageFileCheck.MISSING,
                ImageFileCheck.UNUSABLE,
                ImageFileCheck.WINDOWS_ONLY,
                ImageFileCheck.OUTSIDE,
                PageSizeCheck.CODE,
                CellOutsidePageCheck.CODE,
                SpriteSizeCheck.CODE,
                PaletteCheck.ROW,
                UnreachableLayerCheck.CODE,
                TemplateUseCheck.CODE);
    }
}
