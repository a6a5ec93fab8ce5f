package rawsmith.parser.editing.overview.item;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.MaterialProperties;
import rawsmith.parser.editing.overview.reading.MaterialProperties.Measure;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.ObjectSections;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Materials;
import rawsmith.parser.syntax.Token;

/** A class of material that items are made of, by the tokens that its members have. */
enum MaterialClass {
    METAL("metal", "IS_METAL"),
    WEAPON_METAL("weapon metal", "IS_METAL", "ITEMS_WEAPON"),
    RANGED_METAL("metal for ranged weapons", "IS_METAL", "ITEMS_WEAPON_RANGED"),
    AMMUNITION_METAL("metal for ammunition", "IS_METAL", "ITEMS_AMMO"),
    DIGGING_METAL("metal for digging", "IS_METAL", "ITEMS_DIGGER"),
    ARMOR_METAL("armor metal", "IS_METAL", "ITEMS_ARMOR"),
    STONE("stone", "IS_STONE"),
    SHARP_STONE("sharp stone", "IS_STONE"),
    CERAMIC("ceramic", "IS_CERAMIC"),
    GLASS("glass", "IS_GLASS"),
    WOOD("wood", "WOOD"),
    BONE("bone", "BONE"),
    SHELL("shell", "SHELL"),
    LEATHER("leather", "LEATHER"),
    PLANT_FIBRE("plant fibre", "THREAD_PLANT"),
    SILK("silk", "SILK"),
    YARN("yarn", "YARN");

    private static final int SHARP_EDGE = 10_000;

    /** The game's three glasses are not in the raws, and are all as dense. */
    private static final Sample BUILT_IN_GLASS =
            new Sample(Phrase.plain("green, clear or crystal glass"), 2600, null, Set.of(GLASS));

    record Sample(Phrase name, long density, @Nullable Token densitySource, Set<MaterialClass> classes) {}

    /** An object's samples, which hold for as long as the list of materials that they were read beside. */
    private static final class Kept {
        List<Materials.Found> basis = List.of();
        List<Sample> samples = List.of();
    }

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
    private final List<String> flags;

    MaterialClass(String label, String... flags) {
        this.label = label;
        this.flags = List.of(flags);
    }

    String label() {
        return label;
    }

    boolean isMetal() {
        return flags.contains("IS_METAL");
    }

    /** Its loaded members that have a density, lightest first. */
    List<Sample> samples(LoadedObjects loaded) {
        boolean mineral = isMetal() || flags.get(0).startsWith("IS_");
        Stream<String> kinds = mineral ? Stream.of("INORGANIC") : Stream.of("INORGANIC", "PLANT", "CREATURE");
        Stream<Sample> written =
                kinds.flatMap(kind -> loaded.all(kind).stream()).flatMap(owner -> samplesOf(owner, loaded).stream());
        return Stream.concat(Stream.of(BUILT_IN_GLASS), written)
                .filter(sample -> sample.classes.contains(this))
                .sorted(Comparator.comparingLong(Sample::density))
                .toList();
    }

    private static List<Sample> samplesOf(ObjectMeaning owner, LoadedObjects loaded) {
        List<Materials.Found> materials = loaded.world().materials().of(owner);
        Kept kept = owner.derive(Kept.class, unused -> new Kept());
        synchronized (kept) {
            @SuppressWarnings("ReferenceEquality") // An equal list may come from templates with other densities.
            boolean stale = kept.basis != materials;
            if (stale) {
                kept.samples = read(owner, materials, loaded);
                kept.basis = materials;
            }
            return kept.samples;
        }
    }

    private static List<Sample> read(ObjectMeaning owner, List<Materials.Found> materials, LoadedObjects loaded) {
        ObjectSections sections = loaded.sectionsOf(owner);
        List<Sample> samples = new ArrayList<>();
        for (Materials.Found found : materials) {
            MaterialProperties material = loaded.material(owner, found.name().id(), sections);
            Measure density = material == null ? null : material.measure("SOLID_DENSITY");
            if (material == null || density == null || density.value() < 0) {
                continue;
            }
            Set<String> names = material.tokens().members().stream()
                    .map(AssembledToken::name)
                    .collect(Collectors.toSet());
            Measure edge = material.measure("MAX_EDGE");
            Set<MaterialClass> classes = Stream.of(values())
                    .filter(stuff -> names.containsAll(stuff.flags))
                    .filter(stuff -> stuff != SHARP_STONE || (edge != null && edge.value() >= SHARP_EDGE))
                    .collect(Collectors.toUnmodifiableSet());
            if (!classes.isEmpty()) {
                samples.add(new Sample(
                        Phrase.of(material.name("SOLID"), found.token()),
                        density.value(),
                        density.source().source(),
                        classes));
            }
        }
        return List.copyOf(samples);
    }
}
