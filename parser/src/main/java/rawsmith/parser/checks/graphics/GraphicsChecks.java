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
                new TemplateArgumentCheck());
    }

    public static List<ProblemCode> codes() {
        return List.of(
                MissingImageCheck.CODE,
                BadImageCheck.CODE,
                WindowsOnlyPathCheck.CODE,
                ImageOutsideModCheck.CODE,
                PageSizeCheck.CODE,
                CellOutsidePageCheck.CODE,
                SpriteSizeCheck.CODE,
                PaletteRowCheck.CODE,
                UnreachableLayerCheck.CODE,
                TemplateArgumentCheck.CODE);
    }
}
