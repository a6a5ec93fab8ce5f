package rawsmith.parser.editing.overview.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import rawsmith.parser.editing.overview.content.OverviewPart.Stretch;
import rawsmith.parser.editing.overview.content.OverviewPart.Timeline;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.ItemWording;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.MaterialProperties;
import rawsmith.parser.editing.overview.reading.SyndromeSection;
import rawsmith.parser.editing.overview.reading.WhereFound;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.ObjectSections;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.MaterialName;

/** A crop, shrub, tree or grass. */
public final class PlantOverview {
    private static final int USUAL_GROWDUR = 300;
    private static final int TICKS_IN_A_GROWDUR = 100;
    private static final double DAYS_IN_A_SEASON = RealUnits.DAYS_IN_A_YEAR / 4.0;

    private static final List<Map.Entry<String, String>> YIELDS = List.of(
            Map.entry("TREE", "Logs"),
            Map.entry("DRINK", "Drink"),
            Map.entry("THREAD", "Thread"),
            Map.entry("EXTRACT_BARREL", "Extract, in a barrel"),
            Map.entry("EXTRACT_VIAL", "Extract, in a vial"),
            Map.entry("EXTRACT_STILL_VIAL", "Extract, from a still"));

    private final ObjectMeaning plant;
    private final TokenGroup tokens;
    private final Map<String, List<AssembledToken>> growths;
    private final ObjectSections sections;
    private final LoadedObjects loaded;
    private final OverviewWriter out;

    public PlantOverview(ObjectMeaning plant, LoadedObjects loaded, OverviewWriter out) {
        this.plant = plant;
        this.loaded = loaded;
        this.out = out;
        tokens = loaded.tokens(plant).root();
        sections = loaded.sectionsOf(plant);
        growths = sections.ofKind("GROWTH");
    }

    public void write() {
        if (plant.assembly().isComplete()) {
            String kind = tokens.has("TREE") ? "TREE" : "GRASS";
            out.fact("It is", tokens.has(kind) ? "a " + Wording.of(kind) : "a shrub or crop", tokens.last(kind));
        }
        out.section("Where it grows");
        WhereFound.write(plant, "It grows nowhere.", loaded, out);

        if (tokens.has("WET")) {
            out.fact("Ground", tokens.has("DRY") ? "beside water or away from it" : "beside water", tokens.last("WET"));
        } else if (tokens.has("DRY")) {
            out.fact("Ground", "away from water", tokens.last("DRY"));
        }
        writeCalendar();
        writeYields();
        for (String id : sections.ofKind(ObjectSections.MATERIAL).keySet()) {
            MaterialProperties material = loaded.material(plant, id, sections);
            if (material != null) {
                SyndromeSection.writeAllOf(material, plant, loaded, out);
            }
        }
    }

    private boolean isShrub() {
        return !tokens.has("TREE") && !tokens.has("GRASS");
    }

    private void writeCalendar() {
        out.section("Its year");
        List<Stretch> stretches = new ArrayList<>();
        for (int season = 0; isShrub() && season < RealUnits.SEASONS.size(); season++) {
            String name = RealUnits.SEASONS.get(season);
            AssembledToken token = tokens.last(name.toUpperCase(Locale.ROOT));
            if (token != null) {
                double start = season * DAYS_IN_A_SEASON;
                stretches.add(
                        new Stretch(Phrase.of("grows", token), start, null, start + DAYS_IN_A_SEASON, "in " + name));
            }
        }
        if (isShrub() && plant.assembly().isComplete()) {
            AssembledToken duration = tokens.last("GROWDUR");
            out.fact(
                    "Ripens in",
                    RealUnits.duration((double) Wording.number(duration, 1, USUAL_GROWDUR) * TICKS_IN_A_GROWDUR)
                            + (duration == null ? " (the default)" : ""),
                    duration);
            if (stretches.isEmpty()) {
                out.note("It names no season to grow in.");
            }
        }
        growths.keySet().forEach(id -> stretches.add(season(growth(id))));
        if (!stretches.isEmpty()) {
            out.add(new Timeline("days of the year", RealUnits.DAYS_IN_A_YEAR, RealUnits.SEASONS, stretches));
        }
    }

    private TokenGroup growth(String id) {
        AssembledToken head = plant.locals().definition("GROWTH", id);
        return new TokenGroup(head != null ? head : tokens.head(), growths.getOrDefault(id, List.of()));
    }

    private static String nameOf(TokenGroup growth) {
        AssembledToken name = growth.last("GROWTH_NAME");
        return name == null ? Wording.of(growth.head().field(1)) : name.field(1);
    }

    private static Stretch season(TokenGroup growth) {
        AssembledToken timing = growth.last("GROWTH_TIMING");
        if (timing == null) {
            return new Stretch(
                    Phrase.of(nameOf(growth), growth.head()), 0, null, (double) RealUnits.DAYS_IN_A_YEAR, "all year");
        }
        long start = Wording.number(timing, 1, 0);
        long end = Wording.number(timing, 2, 0);
        return new Stretch(
                Phrase.of(nameOf(growth), timing),
                dayOfTheYear(start),
                null,
                dayOfTheYear(Math.max(start, end)),
                end > start ? RealUnits.partOfYear(start, end) : "ends before it starts");
    }

    private static double dayOfTheYear(long tick) {
        return Math.max(0, Math.min(RealUnits.DAYS_IN_A_YEAR, RealUnits.days((double) tick)));
    }

    private void writeYields() {
        out.section("What it yields");
        AssembledToken basic = tokens.last("BASIC_MAT");
        if (basic != null && isShrub()) {
            writeYield("The plant", loaded.name(plant), basic, 1);
        }
        for (String id : growths.keySet()) {
            AssembledToken item = growth(id).last("GROWTH_ITEM");
            if (item != null) {
                writeYield(Wording.capitalized(Wording.of(id)), nameOf(growth(id)), item, 3);
            }
        }
        for (Map.Entry<String, String> yield : YIELDS) {
            AssembledToken token = tokens.last(yield.getKey());
            if (token != null) {
                writeYield(yield.getValue(), loaded.name(MaterialName.at(token, 1, plant.object())), token, 1);
            }
        }
        AssembledToken mill = tokens.last("MILL");
        MaterialProperties powder = mill == null ? null : loaded.material(MaterialName.at(mill, 1, plant.object()));
        if (mill != null && powder != null) {
            writeYield("Milled", powder.name("POWDER"), mill, 1);
        }
        AssembledToken seed = tokens.last("SEED");
        if (seed != null) {
            writeYield("Seeds", seed.field(2).equals("STP") ? seed.field(1) + "s" : seed.field(2), seed, 6);
        }
        out.facts(
                "Through reactions",
                loaded.world().uses("PRODUCT", plant.object().id()).stream()
                        .filter(use -> use.token().field(5).equals("PLANT_MAT"))
                        .map(use -> Phrase.of(loaded.name(use.object()), use.token()))
                        .toList());
    }

    private void writeYield(String label, String name, AssembledToken token, int materialField) {
        List<Phrase> phrases = new ArrayList<>(List.of(Phrase.of(name, token)));
        MaterialProperties material = loaded.material(MaterialName.at(token, materialField, plant.object()));
        for (AssembledToken property :
                material == null ? List.<AssembledToken>of() : material.tokens().members()) {
            phrases.add(Phrase.of(use(property), property));
        }
        out.facts(label, phrases);
    }

    private String use(AssembledToken property) {
        return switch (property.name()) {
            case "EDIBLE_RAW" -> "edible raw";
            case "EDIBLE_COOKED" -> "can be cooked";
            case "POWDER_DYE" -> "dyes " + Wording.of(property.field(1));
            case "MATERIAL_REACTION_PRODUCT" -> "gives " + loaded.name(MaterialName.at(property, 2, plant.object()));
            case "ITEM_REACTION_PRODUCT" -> "gives " + ItemWording.at(property, 2, plant, true, loaded);
            default -> "";
        };
    }
}
