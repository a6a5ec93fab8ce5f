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
        Set<Stuff> suited = suited();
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
            suited.add(Stuff.METAL);
        }
        for (Stuff stuff : suited) {
            List<Stuff.Sample> samples = stuff.samples(loaded);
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

    private BarRow bar(Stuff.Sample sample) {
        return new BarRow(
                sample.name(),
                false,
                List.of(new Amount(
                        RealUnits.itemKilograms(size, sample.density()),
                        new Phrase(weight(sample), sample.densitySource()))));
    }

    private String weight(Stuff.Sample sample) {
        return size > 0
                ? RealUnits.mass(RealUnits.itemKilograms(size, sample.density()))
                : RealUnits.density(sample.density());
    }

    private List<Phrase> grouped(List<Stuff.Sample> samples) {
        Map<Long, List<Stuff.Sample>> byDensity = samples.stream()
                .collect(Collectors.groupingBy(Stuff.Sample::density, TreeMap::new, Collectors.toList()));
        List<Phrase> phrases = new ArrayList<>();
        for (List<Stuff.Sample> same : byDensity.values()) {
            boolean many = same.size() > MOST_NAMED;
            for (Stuff.Sample sample : many ? same.subList(0, 1) : same) {
                String others = many ? " and " + Wording.whole(same.size() - 1L) + " others" : "";
                phrases.add(new Phrase(sample.name().text() + others + " " + weight(sample), sample.densitySource()));
            }
        }
        return phrases;
    }

    private Set<Stuff> suited() {
        Set<Stuff> suited = EnumSet.noneOf(Stuff.class);
        switch (item.object().kind()) {
            case "ITEM_WEAPON" -> suited.addAll(forWeapon());
            case "ITEM_AMMO" -> suited.addAll(List.of(Stuff.AMMUNITION_METAL, Stuff.WOOD, Stuff.BONE));
            case "ITEM_SHIELD" -> suited.addAll(List.of(Stuff.ARMOR_METAL, Stuff.WOOD, Stuff.LEATHER));
            default -> tokens.members().forEach(token -> suited.addAll(allowedBy(token.name())));
        }
        if (suited.contains(Stuff.METAL)) {
            suited.remove(Stuff.WEAPON_METAL);
        }
        return suited;
    }

    private List<Stuff> forWeapon() {
        if (tokens.has("TRAINING")) {
            return List.of(Stuff.WOOD);
        }
        if (tokens.has("RANGED")) {
            return List.of(Stuff.RANGED_METAL, Stuff.WOOD, Stuff.BONE);
        }
        String id = item.object().id();
        List<Stuff> suited = new ArrayList<>();
        suited.add(loaded.world().uses("DIGGER", id).isEmpty() ? Stuff.WEAPON_METAL : Stuff.DIGGING_METAL);
        if (tokens.has("CAN_STONE")) {
            suited.add(Stuff.SHARP_STONE);
        }
        if (loaded.world().uses("WEAPON", id).stream()
                .anyMatch(use -> loaded.tokens(use.object()).root().has("WOOD_WEAPONS"))) {
            suited.add(Stuff.WOOD);
        }
        return suited;
    }

    private List<Stuff> allowedBy(String token) {
        return switch (token) {
            case "METAL" ->
                List.of(item.object().kind().equals("ITEM_TRAPCOMP") ? Stuff.WEAPON_METAL : Stuff.ARMOR_METAL);
            case "METAL_MAT" -> List.of(Stuff.METAL);
            case "METAL_WEAPON_MAT" -> List.of(Stuff.WEAPON_METAL);
            case "HARD_MAT" -> List.of(Stuff.METAL, Stuff.STONE, Stuff.WOOD, Stuff.GLASS);
            case "WOOD", "WOOD_MAT" -> List.of(Stuff.WOOD);
            case "LEATHER", "LEATHER_MAT" -> List.of(Stuff.LEATHER);
            case "BARRED", "BONE_MAT" -> List.of(Stuff.BONE);
            case "SCALED", "SHELL_MAT" -> List.of(Stuff.SHELL);
            case "SOFT", "SOFT_MAT" -> List.of(Stuff.PLANT_FIBRE, Stuff.SILK, Stuff.YARN);
            case "SILK_MAT" -> List.of(Stuff.SILK);
            case "THREAD_PLANT_MAT", "SHEET_MAT" -> List.of(Stuff.PLANT_FIBRE);
            case "STONE_MAT" -> List.of(Stuff.STONE);
            case "CERAMIC_MAT" -> List.of(Stuff.CERAMIC);
            case "GLASS_MAT" -> List.of(Stuff.GLASS);
            default -> List.of();
        };
    }
}
