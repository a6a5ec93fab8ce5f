package rawsmith.parser.editing.overview.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.ItemWording;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.NestedTokens;
import rawsmith.parser.editing.overview.reading.SyndromeSection;
import rawsmith.parser.editing.overview.reading.WhereFound;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.MaterialName;
import rawsmith.parser.objects.world.Occurrence;

/** A power, curse, secret or regional effect. */
public final class InteractionOverview {
    private static final Map<String, String> SOURCES = Map.ofEntries(
            Map.entry("CREATURE_ACTION", "A creature's act"),
            Map.entry("ATTACK", "An attack"),
            Map.entry("INGESTION", "Eating or drinking"),
            Map.entry("DEITY", "A god"),
            Map.entry("SECRET", "A secret"),
            Map.entry("REGION", "A region"),
            Map.entry("DISTURBANCE", "Disturbing a tomb"),
            Map.entry("UNDERGROUND_SPECIAL", "A place underground"),
            Map.entry("EXPERIMENT", "An experiment"),
            Map.entry("MYTHICAL", "A mysterious dungeon"),
            Map.entry("ITEM_POWER", "An item's power"));

    private static final Map<String, String> EFFECTS = Map.ofEntries(
            Map.entry("ADD_SYNDROME", "Gives a syndrome"),
            Map.entry("ANIMATE", "Animates a corpse"),
            Map.entry("RESURRECT", "Brings back to life"),
            Map.entry("CLEAN", "Cleans"),
            Map.entry("CONTACT", "Touches"),
            Map.entry("MATERIAL_EMISSION", "Gives off a material"),
            Map.entry("HIDE", "Hides"),
            Map.entry("CREATE_ITEM", "Creates an item"),
            Map.entry("CHANGE_ITEM_QUALITY", "Changes the quality of items"),
            Map.entry("SUMMON_UNIT", "Summons"),
            Map.entry("PROPEL_UNIT", "Throws"),
            Map.entry("CHANGE_WEATHER", "Changes the weather"),
            Map.entry("RAISE_GHOST", "Raises a ghost"));

    private final ObjectMeaning interaction;
    private final NestedTokens tokens;
    private final LoadedObjects loaded;
    private final OverviewWriter out;

    public InteractionOverview(ObjectMeaning interaction, LoadedObjects loaded, OverviewWriter out) {
        this.interaction = interaction;
        this.loaded = loaded;
        this.out = out;
        tokens = loaded.tokens(interaction);
    }

    public void write() {
        out.section("What starts it");
        for (TokenGroup source : tokens.groups("I_SOURCE")) {
            String kind = source.head().field(1);
            out.facts("", described(SOURCES.getOrDefault(kind, kind), source));
        }
        Occurrence occurrence = loaded.world().occurrenceOf(interaction);
        out.facts(
                "An ability of",
                loaded.world().uses("CAN_DO_INTERACTION", interaction.object().id()).stream()
                        .map(use -> Phrase.of(loaded.name(use.object()), use.token()))
                        .toList());
        out.facts(
                "",
                occurrence.ways().stream()
                        .filter(way -> !Set.of("I_SOURCE", "CAN_DO_INTERACTION")
                                .contains(way.token().name()))
                        .map(Phrase::of)
                        .toList());
        WhereFound.writeObstacles(
                interaction,
                occurrence,
                "Nothing starts it: no creature, attack or syndrome names it, and it has no source in the world.",
                loaded,
                out);
        out.section("Whom it affects");
        tokens.groups("I_TARGET").forEach(this::writeTarget);
        out.section("What it does");
        for (TokenGroup effect : tokens.groups("I_EFFECT")) {
            String kind = effect.head().field(1);
            out.facts("", described(EFFECTS.getOrDefault(kind, kind), effect));
        }
        for (TokenGroup effect : tokens.groups("I_EFFECT")) {
            for (AssembledToken head : effect.all("SYNDROME")) {
                SyndromeSection syndrome = new SyndromeSection(head, interaction, loaded);
                out.section(syndrome.title());
                syndrome.writeEffects(out);
            }
        }
    }

    private void writeTarget(TokenGroup target) {
        List<Phrase> phrases =
                described(Wording.withArticle(Wording.of(target.head().field(2))), target);
        SyndromeSection.victims(target, "IT_AFFECTED", loaded)
                .forEach(victim -> phrases.add(victim.reworded("among " + victim.text())));
        SyndromeSection.victims(target, "IT_IMMUNE", loaded)
                .forEach(victim -> phrases.add(victim.reworded("never " + victim.text())));
        out.facts("Target " + target.head().field(1), phrases);
        out.facts(
                "Not if it has a syndrome of the class",
                target.all("IT_CANNOT_HAVE_SYNDROME_CLASS").stream()
                        .map(token -> Phrase.of(token.field(1), token))
                        .toList());
    }

    private List<Phrase> described(String what, TokenGroup group) {
        List<Phrase> phrases = new ArrayList<>(List.of(Phrase.of(what, group.head())));
        group.members().forEach(token -> phrases.add(Phrase.of(detail(token), token)));
        return phrases;
    }

    private String detail(AssembledToken token) {
        String first = token.field(1);
        return switch (token.name()) {
            case "IS_NAME" -> '"' + first + '"';
            case "IS_SPHERE" -> "of the sphere " + Wording.of(first);
            case "IS_REGION" -> Wording.of(first);
            case "IS_FREQUENCY" -> "frequency " + first;
            case "IS_USAGE_HINT" -> "as " + Wording.withArticle(Wording.of(first));
            case "IS_SECRET_GOAL" -> "sought for " + Wording.of(first);
            case "IS_SECRET" ->
                switch (first) {
                    case "SUPERNATURAL_LEARNING_POSSIBLE" -> "granted by gods";
                    case "MUNDANE_TEACHING_POSSIBLE" -> "taught to apprentices";
                    case "MUNDANE_RECORDING_POSSIBLE" -> "written in books";
                    default -> "";
                };
            case "IT_LOCATION" ->
                first.equals("RANDOM_NEARBY_LOCATION")
                        ? "within " + RealUnits.count((double) Wording.number(token, 3, 0), "tile") + " of target "
                                + token.field(2)
                        : first.equals("CONTEXT_REGION") ? "anywhere in the region" : "";
            case "IT_MATERIAL" ->
                switch (first) {
                    case "MATERIAL" -> loaded.name(MaterialName.at(token, 2, interaction.object()));
                    case "FLOW" -> Wording.of(token.field(2));
                    default -> "whichever the ability names";
                };
            case "IT_REQUIRES" -> "with " + first;
            case "IT_FORBIDDEN" -> "without " + first;

            case "IT_CANNOT_TARGET_IF_ALREADY_AFFECTED" -> "not affected already";
            case "IE_TARGET" -> "on target " + first;
            case "IE_IMMEDIATE" -> "at once";
            case "IE_INTERMITTENT" -> Wording.of(first);
            case "IE_LOCATION" -> "only " + Wording.of(first);
            case "CREATURE" -> Wording.withArticle(loaded.name("CREATURE", first));
            case "IE_TIME_RANGE" ->
                "for " + RealUnits.duration((double) Wording.number(token, 1, 0)) + " to "
                        + RealUnits.duration((double) Wording.number(token, 2, 0));
            case "IE_MAKE_PET_IF_POSSIBLE" -> "as a pet";
            case "IE_ITEM" ->
                token.field(2) + " "
                        + ItemWording.at(token, 3, interaction, !token.field(2).equals("1"), loaded);
            case "IE_ADD_WEATHER" -> "brings " + Wording.of(first);
            case "IE_REMOVE_WEATHER" -> "clears " + Wording.of(first);
            case "IE_PROPEL_FORCE" -> "with a force of " + Wording.whole(Wording.number(token, 1, 0));
            default -> "";
        };
    }
}
