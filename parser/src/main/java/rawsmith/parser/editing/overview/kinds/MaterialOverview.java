package rawsmith.parser.editing.overview.kinds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.ItemWording;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.MaterialProperties;
import rawsmith.parser.editing.overview.reading.MaterialProperties.Measure;
import rawsmith.parser.editing.overview.reading.SyndromeSection;
import rawsmith.parser.editing.overview.reading.Temperatures;
import rawsmith.parser.editing.overview.reading.WhereFound;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Fact;
import rawsmith.parser.objects.world.ItemName;
import rawsmith.parser.objects.world.MaterialName;
import rawsmith.parser.objects.world.Materials;
import rawsmith.parser.objects.world.Occurrence;
import rawsmith.parser.objects.world.Reagent;
import rawsmith.parser.objects.world.World;
import rawsmith.parser.objects.world.WorldTokens;

/** An inorganic, a material template, or a material of a creature or a plant. */
public final class MaterialOverview {
    private static final List<Map.Entry<String, String>> HEAT_POINTS = List.of(
            Map.entry("MELTING_POINT", "Melts at"),
            Map.entry("BOILING_POINT", "Boils at"),
            Map.entry("IGNITE_POINT", "Catches fire at"),
            Map.entry("HEATDAM_POINT", "Damaged above"));

    private final ObjectMeaning owner;
    private final MaterialName name;
    private final MaterialProperties material;
    private final LoadedObjects loaded;
    private final OverviewWriter out;

    /** The ID is empty unless the owner is a creature or a plant. */
    public MaterialOverview(
            ObjectMeaning owner, String id, MaterialProperties material, LoadedObjects loaded, OverviewWriter out) {
        this.owner = owner;
        this.name = new MaterialName(owner.object().kind(), owner.object().id(), id);
        this.material = material;
        this.loaded = loaded;
        this.out = out;
    }

    public void write() {
        if (!name.id().isEmpty()) {
            out.facts("A material of", List.of(loaded.link(owner)));
        }
        out.section("Properties");
        HEAT_POINTS.forEach(point -> writeTemperature(point.getValue(), point.getKey()));
        writeTemperature("Damaged below", "COLDDAM_POINT");
        writeTemperature("Keeps a temperature of", "MAT_FIXED_TEMP");
        if (isKnown()) {
            out.facts("Heat", List.of(safety("fire", Temperatures.FIRE), safety("magma", Temperatures.MAGMA)));
        }
        Measure density = material.measure("SOLID_DENSITY");
        if (density != null) {
            out.fact("Density", RealUnits.density(density.value()), density.source());
        }
        Measure value = material.value();
        if (value != null) {
            out.fact("Value", Wording.whole(value.value()) + " × an item's base value", value.source());
        }
        if (name.isOfAnObject()) {
            writeSources();
        }
        writeUses();
        SyndromeSection.writeAllOf(material, owner, loaded, out);
        StrengthCharts.write(material, owner, loaded, out);
    }

    /** False while a template that could set its properties is not loaded. */
    private boolean isKnown() {
        List<AssembledToken> starts = new ArrayList<>(material.tokens().all("USE_MATERIAL_TEMPLATE"));
        starts.add(material.tokens().head());
        return owner.assembly().isComplete()
                && starts.stream()
                        .filter(token -> token.name().equals("USE_MATERIAL_TEMPLATE")
                                || token.name().equals("ADD_MATERIAL"))
                        .allMatch(
                                token -> loaded.find("MATERIAL_TEMPLATE", token.field(token.fieldCount() - 1)) != null);
    }

    private void writeTemperature(String label, String token) {
        Measure point = material.temperature(token);
        if (point != null) {
            out.fact(label, RealUnits.temperature(point.value()), point.source());
        }
    }

    // The game asks that every point at which heat harms it is above the heat, and that cold harms it only below.
    private Phrase safety(String heat, int temperature) {
        Measure lowest = HEAT_POINTS.stream()
                .map(point -> material.temperature(point.getKey()))
                .filter(Objects::nonNull)
                .min(Comparator.comparingLong(Measure::value))
                .orElse(null);
        Measure cold = material.temperature("COLDDAM_POINT");
        if (cold != null && cold.value() >= temperature) {
            return Phrase.of("not " + heat + "-safe", cold.source());
        }
        boolean safe = lowest == null || lowest.value() > temperature;
        return Phrase.of((safe ? "" : "not ") + heat + "-safe", lowest == null ? null : lowest.source());
    }

    private void writeSources() {
        out.section("Where it comes from");
        if (!name.kind().equals("INORGANIC")) {
            out.facts("Made by", reactionsNamingIt("PRODUCT", 3));
            return;
        }
        Occurrence occurrence = loaded.world().occurrenceOf(owner);
        List<Phrase> ores = new ArrayList<>();
        for (World.Use use : loaded.world().uses("METAL_ORE", name.owner())) {
            if (use.object().object().kind().equals("INORGANIC")) {
                ores.add(
                        Phrase.of(loaded.name(use.object()) + " (" + use.token().field(2) + "%)", use.token()));
            }
        }
        out.facts("Smelted from", ores);
        out.facts("Made by", reactionsNamingIt("PRODUCT", 3));
        List<Phrase> deposits = new ArrayList<>();
        List<Phrase> others = new ArrayList<>();
        for (AssembledToken token : WorldTokens.of(owner).all()) {
            if (token.name().startsWith("ENVIRONMENT")) {
                deposits.add(Phrase.of(deposit(token), token));
            }
        }
        for (Fact way : occurrence.ways()) {
            String token = way.token().name();
            if (!token.equals("METAL_ORE") && !token.equals("PRODUCT") && !token.startsWith("ENVIRONMENT")) {
                others.add(Phrase.of(way));
            }
        }
        out.facts("Found as", deposits);
        out.facts("", others);
        WhereFound.writeObstacles(
                owner, occurrence, "No layer holds it, and no ore or reaction gives it.", loaded, out);
    }

    private String deposit(AssembledToken token) {
        String shape =
                switch (token.field(2)) {
                    case "VEIN" -> "veins";
                    case "CLUSTER" -> "large clusters";
                    case "CLUSTER_SMALL" -> "small clusters";
                    default -> "single tiles";
                };
        return shape + " in "
                + (token.name().equals("ENVIRONMENT")
                        ? Wording.of(token.field(1)) + " layers"
                        : loaded.name("INORGANIC", token.field(1)));
    }

    private List<Phrase> reactionsNamingIt(String tokenName, int itemField) {
        List<Phrase> reactions = new ArrayList<>();
        for (World.Use use : loaded.world().uses(tokenName, name.owner())) {
            if (ItemName.at(use.token(), itemField, use.object().object())
                    .material()
                    .equals(name)) {
                reactions.add(Phrase.of(loaded.name(use.object()), use.token()));
            }
        }
        return reactions;
    }

    private void writeUses() {
        out.section("What it can be made into");
        List<AssembledToken> tokens = material.tokens().members();
        out.facts("It is", Wording.flags(tokens, "material", "What it is"));
        out.facts(
                "Items",
                Wording.flags(tokens, "material", "What can be made of it").stream()
                        .map(use -> use.reworded(use.text().replace("can be made into ", "")))
                        .toList());
        out.facts("As food", Wording.flags(tokens, "material", "Food"));
        List<Phrase> products = new ArrayList<>();
        for (AssembledToken token : tokens) {
            products.add(Phrase.of(product(token), token));
        }
        out.facts("Gives", products);
        if (name.isOfAnObject()) {
            out.facts("A reagent of", reactionsTakingIt());
        }
    }

    private String product(AssembledToken token) {
        return switch (token.name()) {
            case "METAL_ORE" -> loaded.name("INORGANIC", token.field(1)) + " bars (" + token.field(2) + "%)";
            case "THREAD_METAL" -> loaded.name("INORGANIC", token.field(1)) + " strands";
            case "MATERIAL_REACTION_PRODUCT" -> loaded.name(MaterialName.at(token, 2, owner.object()));
            case "ITEM_REACTION_PRODUCT" -> ItemWording.at(token, 2, owner, true, loaded);
            default -> "";
        };
    }

    /** Those that name it, or ask for a trait that it has. */
    private List<Phrase> reactionsTakingIt() {
        Set<String> traits = loaded.world()
                .materials()
                .named(name)
                .findFirst()
                .map(Materials.Found::traits)
                .orElse(Set.of());
        List<Phrase> reactions = new ArrayList<>();
        for (ObjectMeaning reaction : loaded.all("REACTION")) {
            for (Reagent reagent : Reagent.allOf(reaction)) {
                MaterialName wanted = reagent.item().material();
                List<String> asked = reagent.wantedTraits();
                boolean byLabel =
                        wanted.equals(MaterialName.ANY) && asked.stream().anyMatch(trait -> trait.contains(":"));
                if ((wanted.equals(name) || byLabel) && traits.containsAll(asked)) {
                    reactions.add(Phrase.of(loaded.name(reaction), reagent.token()));
                }
            }
        }
        return reactions;
    }
}
