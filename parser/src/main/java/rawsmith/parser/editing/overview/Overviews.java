package rawsmith.parser.editing.overview;

import java.util.Set;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.overview.content.Overview;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.creature.CreatureOverview;
import rawsmith.parser.editing.overview.item.ItemOverview;
import rawsmith.parser.editing.overview.kinds.EntityOverview;
import rawsmith.parser.editing.overview.kinds.InteractionOverview;
import rawsmith.parser.editing.overview.kinds.MaterialOverview;
import rawsmith.parser.editing.overview.kinds.PlantOverview;
import rawsmith.parser.editing.overview.reaction.ReactionOverview;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.MaterialProperties;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Makes the overview of any subject. This reads much of the workspace, so keep it off the interface's thread. */
public final class Overviews {
    private Overviews() {}

    public static Overview of(Analysis analysis, OverviewSubject subject) {
        LoadedObjects loaded = new LoadedObjects(analysis.meanings());
        ObjectMeaning object = analysis.meaning(subject.object());
        OverviewWriter out = new OverviewWriter();
        writeCaveat(analysis, object, loaded, out);
        String kind = subject.object().kind();
        boolean isMaterial =
                !subject.material().isEmpty() || kind.equals("INORGANIC") || kind.equals("MATERIAL_TEMPLATE");
        MaterialProperties material = isMaterial ? loaded.material(object, subject.material()) : null;
        if (material != null) {
            new MaterialOverview(object, subject.material(), material, loaded, out).write();
            return out.finish(Phrase.of(material.name(), material.tokens().head()));
        }
        switch (kind) {
            case "CREATURE" -> new CreatureOverview(object, subject.caste(), loaded, out).write();
            case "REACTION" -> new ReactionOverview(object, loaded, out).writeReaction();
            case "BUILDING_WORKSHOP", "BUILDING_FURNACE" -> new ReactionOverview(object, loaded, out).writeWorkshop();
            case "ENTITY" -> new EntityOverview(object, loaded, out).write();
            case "PLANT" -> new PlantOverview(object, loaded, out).write();
            case "INTERACTION" -> new InteractionOverview(object, loaded, out).write();
            default -> new ItemOverview(object, loaded, out).write();
        }
        Phrase title = loaded.link(object);
        return out.finish(kind.equals("ENTITY") ? title.reworded(loaded.civilization(object)) : title);
    }

    /** The IDs of a creature's or a plant's castes or materials, which a subject may name. */
    public static Set<String> partsOf(Analysis analysis, RawObject object, String kind) {
        return analysis.meaning(object).locals().ids(kind);
    }

    private static void writeCaveat(Analysis analysis, ObjectMeaning object, LoadedObjects loaded, OverviewWriter out) {
        RawObject raw = object.object();
        if (!object.assembly().isComplete()) {
            out.note("This is only part of it: something that it is built from is not loaded.");
        } else if (!analysis.catalog().isInForce(raw)) {
            out.trouble(new Phrase("This definition is not in force: it is cut, or another has its ID.", raw.head()));
        } else if (!loaded.world().isWhole()) {
            out.note("The game's raws are not loaded, so templates and comparisons with vanilla are missing.");
        }
    }
}
