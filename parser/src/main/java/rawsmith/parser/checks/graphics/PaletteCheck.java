package rawsmith.parser.checks.graphics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.CheckContext;
import rawsmith.parser.checks.ObjectCheck;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Spelling;
import rawsmith.parser.mods.workspace.ImageInfo;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.graphics.layer.Layer;
import rawsmith.parser.objects.graphics.layer.LayerGroup;
import rawsmith.parser.objects.graphics.layer.LayerSet;
import rawsmith.parser.objects.graphics.sprite.ExpandedToken;
import rawsmith.parser.objects.graphics.sprite.PaletteImage;
import rawsmith.parser.objects.graphics.sprite.SharedDefinitions;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** A layer's palette is one of its own layer set's or a global one, and every row named is in the palette's image. */
final class PaletteCheck implements ObjectCheck {

    /** A palette that was looked up, and the height of its image; 0 where that is unknown. */
    private record Found(boolean exists, int rows) {}

    @Override
    public boolean appliesTo(RawObject object) {
        return object.kind().equals(SharedDefinitions.PALETTE)
                || (WrittenGraphics.mayHaveLayers(object) && !object.kind().equals(SharedDefinitions.TEMPLATE));
    }

    @Override
    public void check(ObjectMeaning object, CheckContext context, Consumer<Finding> report) {
        if (object.object().kind().equals(SharedDefinitions.PALETTE)) {
            checkDefinition(PaletteImage.read(object.object().tokens()), context, report);
            return;
        }
        for (LayerSet set : WrittenGraphics.of(object).sets()) {
            for (PaletteImage palette : set.palettes().values()) {
                checkDefinition(palette, context, report);
            }
        }
        for (LayerSet set : ExpandedSets.of(object, context)) {
            checkUses(set, context, report);
        }
    }

    private static void checkDefinition(PaletteImage palette, CheckContext context, Consumer<Finding> report) {
        if (palette.file() == null && palette.opener().name().equals("LS_PALETTE")) {
            report.accept(Finding.warning(
                    Place.of(palette.opener()),
                    Codes.MISSING_TOKEN,
                    "This palette has no image, so it recolours nothing. Add LS_PALETTE_FILE."));
        }
        int rows = rowsOf(palette, context);
        for (ExpandedToken line : palette.lines()) {
            int field = line.name().equals("PALETTE_COLOR") ? 2 : 1;
            boolean namesRow = field == 2 || line.name().endsWith("PALETTE_DEFAULT");
            if (namesRow && PaletteRowCheck.isPast(line.number(field), rows)) {
                report.accept(
                        PaletteRowCheck.finding(Place.of(line.token(), field), palette.id(), line.number(field), rows));
            }
        }
    }

    private static void checkUses(LayerSet set, CheckContext context, Consumer<Finding> report) {
        Map<String, Found> palettes = new HashMap<>();
        // A template repeats one mistake in many layers.
        Set<List<String>> reportedOfTemplates = new HashSet<>();
        for (LayerGroup group : set.groups()) {
            for (Layer layer : group.refusal() == null ? group.layers() : List.<Layer>of()) {
                for (ExpandedToken use : layer.paletteUses()) {
                    Found palette = palettes.get(use.field(1));
                    if (palette == null) {
                        palette = find(set, use.field(1), context);
                        palettes.put(use.field(1), palette);
                    }
                    Finding finding = fault(set, group, use, palette, context);
                    if (finding != null && (group.use() == null || reportedOfTemplates.add(use.fieldsFrom(1)))) {
                        report.accept(finding);
                    }
                }
            }
        }
    }

    private static Found find(LayerSet set, String name, CheckContext context) {
        PaletteImage own = set.palettes().get(name);
        if (own != null) {
            return new Found(true, rowsOf(own, context));
        }
        ObjectMeaning global = context.findShared(SharedDefinitions.PALETTE, name, set.opener());
        if (global != null) {
            return new Found(true, rowsOf(PaletteImage.read(global.object().tokens()), context));
        }
        return new Found(
                name.isEmpty()
                        || context.isBundled(SharedDefinitions.PALETTE, name)
                        || UnloadedGame.lendsTemplate(set, context),
                0);
    }

    private static @Nullable Finding fault(
            LayerSet set, LayerGroup group, ExpandedToken use, Found palette, CheckContext context) {
        String name = use.field(1);
        if (palette.exists()) {
            return PaletteRowCheck.isPast(use.number(2), palette.rows())
                    ? PaletteRowCheck.finding(
                            ExpandedSets.place(group.use(), use, 2), name, use.number(2), palette.rows())
                    : null;
        }
        Finding finding = Finding.warning(
                        ExpandedSets.place(group.use(), use, 1),
                        Codes.UNKNOWN_REFERENCE,
                        "This layer set has no LS_PALETTE " + Quote.of(name)
                                + " and there is no such PALETTE, so nothing is recoloured.")
                .causedByMissing(SharedDefinitions.PALETTE, name);
        if (group.use() != null) {
            return finding;
        }
        List<String> known = new ArrayList<>(set.palettes().keySet());
        for (ObjectMeaning global : context.all(SharedDefinitions.PALETTE)) {
            // NEX_BODY is no guess for BODY: it holds the colours of some other creature.
            if (!global.object().id().endsWith("_" + name)) {
                known.add(global.object().id());
            }
        }
        return finding.guessing(() -> Spelling.nearest(name, known));
    }

    private static int rowsOf(PaletteImage palette, CheckContext context) {
        ImageInfo image = ImageFileCheck.readable(palette.file(), context);
        return image == null ? 0 : image.height();
    }
}
