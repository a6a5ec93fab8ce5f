package rawsmith.parser.editing.overview.item;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.overview.content.OverviewPart.Amount;
import rawsmith.parser.editing.overview.content.OverviewPart.BarRow;
import rawsmith.parser.editing.overview.content.OverviewPart.Bars;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** The materials that suit an item, and what it weighs in each. */
final class ItemWeights {
    /** More materials than this with one weight are counted and not named. */
    private static final int MOST_NAMED = 3;

    private static final int MOST_BARS = 12;

    private final ObjectMeaning item;
    private final TokenGroup tokens;
    private final LoadedObjects loaded;
    private final @Nullable GarmentSize garment;
    private final long size;

    ItemWeights(ObjectMeaning item, @Nullable GarmentSize garment, LoadedObjects loaded) {
        this.garment = garment;
        this.item = item;
        this.loaded = loaded;
        tokens = loaded.tokens(item).root();
        size = garment != null ? garment.size() : Wording.number(sizeOf(tokens), 1, 0);
    }

    static @Nullable AssembledToken sizeOf(TokenGroup item) {
        return item.has("SIZE") ? item.last("SIZE") : item.last("WEIGHT");
    }

    void write(OverviewWriter out) {
        out.section(garment != null ? "Estimated weight" : size > 0 ? "Weight" : "Materials");
        Set<MaterialClass> suited = suited();
        if (garment != null) {
            String words = Wording.whole(size) + " cm³, when made for "
                    + loaded.plural(garment.wearer().meaning());
            out.estimate("Size", List.of(Phrase.of(words, tokens.last("LAYER_SIZE"))));
        } else if (size > 0) {
            out.fact("Size", Wording.whole(size) + " cm³", sizeOf(tokens));
        } else if (!suited.isEmpty() && sizeOf(tokens) == null) {
            out.note(
                    "It has no SIZE, and the size that the game gives it cannot be worked out here. These are densities.");
        }
        if (suited.isEmpty() && size > 0) {
            out.note("It names no material, so a reaction must choose one. These are its weights in metal.");
            suited.add(MaterialClass.METAL);
        }
        for (MaterialClass stuff : suited) {
            List<MaterialClass.Sample> samples = stuff.samples(loaded);
            if (size > 0 && stuff.isMetal() && samples.size() > 1 && samples.size() <= MOST_BARS) {
                out.add(new Bars(
                        "kg in " + stuff.label(),
                        List.of("weighs"),
                        samples.stream().map(this::bar).toList()));
            } else {
                out.facts(Wording.capitalized(stuff.label()), grouped(samples));
            }
        }
    }

    private BarRow bar(MaterialClass.Sample sample) {
        return new BarRow(
                sample.name(),
                false,
                List.of(new Amount(
                        RealUnits.itemKilograms(size, sample.density()),
                        new Phrase(weight(sample), sample.densitySource()))));
    }

    private String weight(MaterialClass.Sample sample) {
        return size > 0
                ? RealUnits.mass(RealUnits.itemKilograms(size, sample.density()))
                : RealUnits.density(sample.density());
    }

    private List<Phrase> grouped(List<MaterialClass.Sample> samples) {
        Map<Long, List<MaterialClass.Sample>> byDensity = samples.stream()
                .collect(Collectors.groupingBy(MaterialClass.Sample::density, TreeMap::new, Collectors.toList()));
        List<Phrase> phrases = new ArrayList<>();
        for (List<MaterialClass.Sample> same : byDensity.values()) {
            boolean many = same.size() > MOST_NAMED;
            for (MaterialClass.Sample sample : many ? same.subList(0, 1) : same) {
                String others = many ? " and " + Wording.whole(same.size() - 1L) + " others" : "";
                phrases.add(new Phrase(sample.name().text() + others + " " + weight(sample), sample.densitySource()));
            }
        }
        return phrases;
    }

    private Set<MaterialClass> suited() {
        Set<MaterialClass> suited = EnumSet.noneOf(MaterialClass.class);
        switch (item.object().kind()) {
            case "ITEM_WEAPON" -> suited.addAll(forWeapon());
            case "ITEM_AMMO" ->
                suited.addAll(List.of(MaterialClass.AMMUNITION_METAL, MaterialClass.WOOD, MaterialClass.BONE));
            case "ITEM_SHIELD" ->
                suited.addAll(List.of(MaterialClass.ARMOR_METAL, MaterialClass.WOOD, MaterialClass.LEATHER));
            default -> tokens.members().forEach(token -> suited.addAll(allowedBy(token.name())));
        }
        if (suited.contains(MaterialClass.METAL)) {
            suited.remove(MaterialClass.WEAPON_METAL);
        }
        return suited;
    }

    private List<MaterialClass> forWeapon() {
        if (tokens.has("TRAINING")) {
            return List.of(MaterialClass.WOOD);
        }
        if (tokens.has("RANGED")) {
            return List.of(MaterialClass.RANGED_METAL, MaterialClass.WOOD, MaterialClass.BONE);
        }
        String id = item.object().id();
        List<MaterialClass> suited = new ArrayList<>();
        suited.add(
                loaded.world().uses("DIGGER", id).isEmpty() ? MaterialClass.WEAPON_METAL : MaterialClass.DIGGING_METAL);
        if (tokens.has("CAN_STONE")) {
            suited.add(MaterialClass.SHARP_STONE);
        }
        if (loaded.world().uses("WEAPON", id).stream()
                .anyMatch(use -> loaded.tokens(use.object()).root().has("WOOD_WEAPONS"))) {
            suited.add(MaterialClass.WOOD);
        }
        return suited;
    }

    private List<MaterialClass> allowedBy(String token) {
        return switch (token) {
            case "METAL" ->
                List.of(
                        item.object().kind().equals("ITEM_TRAPCOMP")
                                ? MaterialClass.WEAPON_METAL
                                : MaterialClass.ARMOR_METAL);
            case "METAL_MAT" -> List.of(MaterialClass.METAL);
            case "METAL_WEAPON_MAT" -> List.of(MaterialClass.WEAPON_METAL);
            case "HARD_MAT" ->
                List.of(MaterialClass.METAL, MaterialClass.STONE, MaterialClass.WOOD, MaterialClass.GLASS);
            case "WOOD", "WOOD_MAT" -> List.of(MaterialClass.WOOD);
            case "LEATHER", "LEATHER_MAT" -> List.of(MaterialClass.LEATHER);
            case "BARRED", "BONE_MAT" -> List.of(MaterialClass.BONE);
            case "SCALED", "SHELL_MAT" -> List.of(MaterialClass.SHELL);
            case "SOFT", "SOFT_MAT" -> List.of(MaterialClass.PLANT_FIBRE, MaterialClass.SILK, MaterialClass.YARN);
            case "SILK_MAT" -> List.of(MaterialClass.SILK);
            case "THREAD_PLANT_MAT", "SHEET_MAT" -> List.of(MaterialClass.PLANT_FIBRE);
            case "STONE_MAT" -> List.of(MaterialClass.STONE);
            case "CERAMIC_MAT" -> List.of(MaterialClass.CERAMIC);
            case "GLASS_MAT" -> List.of(MaterialClass.GLASS);
            default -> List.of();
        };
    }
}
