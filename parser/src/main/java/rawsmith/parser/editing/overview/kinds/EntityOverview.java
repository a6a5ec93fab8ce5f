package rawsmith.parser.editing.overview.kinds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reaction.Recipe;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Biomes;
import rawsmith.parser.objects.world.WorldTokens;

/** A kind of civilization. */
public final class EntityOverview {
    private static final List<Map.Entry<String, String>> GEAR = List.of(
            Map.entry("WEAPON", "Weapons"),
            Map.entry("DIGGER", "Digging tools"),
            Map.entry("AMMO", "Ammunition"),
            Map.entry("SHIELD", "Shields"),
            Map.entry("ARMOR", "For the body"),
            Map.entry("HELM", "For the head"),
            Map.entry("GLOVES", "For the hands"),
            Map.entry("PANTS", "For the legs"),
            Map.entry("SHOES", "For the feet"),
            Map.entry("SIEGEAMMO", "Siege ammunition"),
            Map.entry("TRAPCOMP", "Trap components"),
            Map.entry("TOOL", "Tools"),
            Map.entry("TOY", "Toys"),
            Map.entry("INSTRUMENT", "Instruments"));

    private static final Map<String, String> SITES = Map.of(
            "CAVE", "caves",
            "CAVE_DETAILED", "fortresses and mountain halls",
            "CITY", "towns and hamlets",
            "DARK_FORTRESS", "dark fortresses",
            "TREE_CITY", "forest retreats");

    private final ObjectMeaning entity;
    private final TokenGroup tokens;
    private final LoadedObjects loaded;
    private final OverviewWriter out;

    public EntityOverview(ObjectMeaning entity, LoadedObjects loaded, OverviewWriter out) {
        this.entity = entity;
        this.loaded = loaded;
        this.out = out;
        tokens = loaded.tokens(entity).root();
    }

    public void write() {
        writePeople();
        writePlaces();
        out.section("Gear");
        GEAR.forEach(gear -> out.facts(gear.getValue(), each(gear.getKey(), this::item)));
        writeIndustries();
        new PositionDiagram(loaded.tokens(entity)).write(out);
    }

    private List<Phrase> each(String name, Function<AssembledToken, String> words) {
        return tokens.all(name).stream()
                .map(token -> Phrase.of(words.apply(token), token))
                .toList();
    }

    private void writePeople() {
        out.facts("Its people", each("CREATURE", token -> loaded.people(token.field(1))));
        for (AssembledToken creature : tokens.all("CREATURE")) {
            if (loaded.world().isWhole() && loaded.find("CREATURE", creature.field(1)) == null) {
                out.trouble(Phrase.of("The creature " + creature.field(1) + " is not loaded.", creature));
            }
        }
        if (entity.assembly().isComplete()) {
            out.facts(
                    "Play",
                    List.of(
                            mode("fortress", "SITE_CONTROLLABLE", "CIV_CONTROLLABLE"),
                            mode("adventure", "ALL_MAIN_POPS_CONTROLLABLE", "INDIV_CONTROLLABLE")));
        }
        out.facts("Visits a fortress in", Wording.keywords(tokens.all("ACTIVE_SEASON"), 1));
        out.facts("Dealings", Wording.flags(tokens.members(), "entity", "Dealings with a fortress"));
    }

    private Phrase mode(String mode, String name, String olderName) {
        AssembledToken token = tokens.has(name) ? tokens.last(name) : tokens.last(olderName);
        return Phrase.of((token == null ? "not " : "") + "playable in " + mode + " mode", token);
    }

    private void writePlaces() {
        out.section("Where it settles");
        Function<AssembledToken, String> biome = token -> Biomes.inWords(token.field(1));
        out.facts("Starts and settles in", each("START_BIOME", biome));
        out.facts("Only starts in", each("EXCLUSIVE_START_BIOME", biome));
        out.facts("Also settles in", each("SETTLEMENT_BIOME", biome));
        out.facts(
                "Spreads through",
                tokens.all("BIOME_SUPPORT").stream()
                        .filter(token -> Wording.number(token, 2, 0) > 0)
                        .sorted(Comparator.comparingLong(token -> -Wording.number(token, 2, 0)))
                        .map(token -> Phrase.of(biome.apply(token) + " (" + token.field(2) + ")", token))
                        .toList());
        if (entity.assembly().isComplete()
                && Stream.of("START_BIOME", "EXCLUSIVE_START_BIOME", "LAYER_LINKED", "SITE_GUARDIAN", "MYTHICAL")
                        .noneMatch(tokens::has)) {
            out.trouble(Phrase.of("It names no biome to start in.", tokens.head()));
        }
        AssembledToken site = tokens.last("DEFAULT_SITE_TYPE");
        if (site != null) {
            out.fact("Builds", SITES.getOrDefault(site.field(1), Wording.of(site.field(1))), site);
        }
        AssembledToken most = tokens.last("MAX_STARTING_CIV_NUMBER");
        if (most != null) {
            out.fact(
                    "In a new world",
                    "at most " + RealUnits.count((double) Wording.number(most, 1, 0), "civilization"),
                    most);
        }
        out.facts("Also", Wording.flags(tokens.members(), "entity", "Places"));
    }

    private String item(AssembledToken token) {
        String name = loaded.name("ITEM_" + (token.name().equals("DIGGER") ? "WEAPON" : token.name()), token.field(1));
        String rarity = token.field(2);
        return rarity.equals("UNCOMMON") || rarity.equals("RARE") ? name + " (" + Wording.of(rarity) + ")" : name;
    }

    private void writeIndustries() {
        out.section("Industries");
        out.facts("Professions", Wording.keywords(tokens.all("PERMITTED_JOB"), 1));
        out.facts("Resources", Wording.flags(tokens.members(), "entity", "Resources"));
        out.facts("Animals", Wording.flags(tokens.members(), "entity", "Animals"));
        out.facts("Its own workshops", each("PERMITTED_BUILDING", token -> loaded.name("BUILDING", token.field(1))));
        Map<String, List<Phrase>> byWorkshop = new TreeMap<>();
        for (AssembledToken permit : tokens.all("PERMITTED_REACTION")) {
            ObjectMeaning reaction = loaded.find("REACTION", permit.field(1));
            List<AssembledToken> workshops =
                    reaction == null ? List.of() : WorldTokens.of(reaction).named("BUILDING");
            String place = workshops.isEmpty()
                    ? (reaction == null ? "Reactions that are not loaded" : "Reactions with no workshop")
                    : "At " + Wording.withArticle(Recipe.workshop(workshops.get(0), loaded));
            byWorkshop
                    .computeIfAbsent(place, unused -> new ArrayList<>())
                    .add(Phrase.of(reaction == null ? permit.field(1) : loaded.name(reaction), permit));
        }
        byWorkshop.forEach(out::facts);
    }
}
