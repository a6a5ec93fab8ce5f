package rawsmith.parser.objects.graphics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.SpriteRef;

/** A TILE_GRAPHICS line that draws one cell of a workshop or a furnace. Row 0 lies above the building. */
public record WorkshopCell(SpriteOwner building, boolean overlay, int stage, int column, int row, SpriteRef sprite) {
    private static final String OVERLAY = "_OVERLAY";
    private static final int FINISHED = 3;

    /** Null if the line draws something else. */
    static @Nullable WorkshopCell of(SpriteRef sprite) {
        ExpandedToken line = sprite.line();
        int nameField = sprite.lastField() + 1;
        String name = line.field(nameField);
        boolean building = name.startsWith("WORKSHOP_") || name.startsWith("FURNACE_");
        if (!building || !line.name().equals("TILE_GRAPHICS")) {
            return null;
        }
        boolean overlay = name.endsWith(OVERLAY);
        String base = overlay ? name.substring(0, name.length() - OVERLAY.length()) : name;
        boolean custom = base.endsWith("_CUSTOM");
        int stageField = nameField + (custom ? 2 : 1);
        int stage = line.number(stageField);
        int column = line.number(stageField + 1);
        int row = line.number(stageField + 2);
        if (stage < 0 || column < 0 || row < 0) {
            return null;
        }
        SpriteOwner owner = custom
                ? new SpriteOwner(SpriteOwner.BUILDING, line.field(nameField + 1))
                : new SpriteOwner(SpriteOwner.BUILT_IN, base);
        return new WorkshopCell(owner, overlay, stage, column, row, sprite);
    }

    /** Puts the cells of one building together, the finished stage first. */
    static List<SpriteVariant> assemble(SpriteOwner building, List<WorkshopCell> cells) {
        Map<Integer, List<WorkshopCell>> stages = new TreeMap<>(Comparator.reverseOrder());
        cells.stream().sorted(Comparator.comparing(WorkshopCell::overlay)).forEach(cell -> stages.computeIfAbsent(
                        cell.stage, unused -> new ArrayList<>())
                .add(cell));
        List<SpriteVariant> variants = new ArrayList<>();
        stages.forEach((stage, parts) -> {
            String name = "Stage " + stage + (stage == FINISHED ? " (finished)" : "");
            variants.add(new SpriteVariant.Stage(building, SpriteUse.named(name), latest(parts)));
        });
        return variants;
    }

    /** A later line for the same cell takes the place of an earlier one. */
    private static List<WorkshopCell> latest(List<WorkshopCell> cells) {
        Map<List<Object>, WorkshopCell> byPlace = new LinkedHashMap<>();
        cells.forEach(cell -> byPlace.put(List.of(cell.overlay, cell.column, cell.row), cell));
        return List.copyOf(byPlace.values());
    }
}
