package rawsmith.parser.editing.overview.item;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.creature.CasteDifferences;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.WhereFound;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.PartSelector;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.Fact;
import rawsmith.parser.objects.world.Occurrence;
import rawsmith.parser.objects.world.World;
import rawsmith.parser.objects.world.WorldTokens;

/** A weapon, garment, tool or other item. */
public final class ItemOverview {
    private static final long USUAL_TWO_HANDED = 50_000;
    private static final long USUAL_MINIMUM_SIZE = 40_000;

    /** The type of body part that each kind of item needs. */
    private static final Map<String, String> NEEDED_PARTS = Map.of(
            "ITEM_ARMOR", "UPPERBODY",
            "ITEM_HELM", "HEAD",
            "ITEM_GLOVES", "GRASP",
            "ITEM_PANTS", "LOWERBODY",
            "ITEM_SHOES", "STANCE",
            "ITEM_SHIELD", "GRASP");

    private final ObjectMeaning item;
    private final String kind;
    private final TokenGroup tokens;
    private final LoadedObjects loaded;
    private final OverviewWriter out;

    public ItemOverview(ObjectMeaning item, LoadedObjects loaded, OverviewWriter out) {
        this.item = item;
        this.loaded = loaded;
        this.out = out;
        kind = item.object().kind();
        tokens = loaded.tokens(item).root();
    }

    public void write() {
        out.facts("Skill", Wording.keywords(tokens.all("SKILL"), 1));
        out.facts("Used for", Wording.keywords(tokens.all("TOOL_USE"), 1));
        AssembledToken ranged = tokens.last("RANGED");
        if (ranged != null) {
            writeAmmunition(ranged);
        }
        new ItemWeights(item, garmentSize(), loaded).write(out);
        new ItemComparison(item, loaded).write(out);
        if (kind.equals("ITEM_WEAPON") || (kind.equals("ITEM_TOOL") && tokens.has("ATTACK"))) {
            writeWielders();
        } else if (NEEDED_PARTS.containsKey(kind)) {
            writeWearers(NEEDED_PARTS.get(kind));
        }
        writeMakers();
    }

    /** Sized for a people that makes it, if one does. No formula is known for shields. */
    private @Nullable GarmentSize garmentSize() {
        String partType = NEEDED_PARTS.get(kind);
        if (partType == null || kind.equals("ITEM_SHIELD") || !item.assembly().isComplete()) {
            return null;
        }
        Stream<ObjectMeaning> makers = loaded
                .world()
                .uses(kind.replace("ITEM_", ""), item.object().id())
                .stream()
                .map(World.Use::object);
        return GarmentSize.of(tokens, partType, peoplesOf(Stream.concat(makers, loaded.all("ENTITY").stream())));
    }

    private void writeAmmunition(AssembledToken ranged) {
        List<Phrase> ammunition = new ArrayList<>();
        for (ObjectMeaning ammo : loaded.all("ITEM_AMMO")) {
            AssembledToken ammoClass = loaded.tokens(ammo).root().last("CLASS");
            if ((ammoClass == null ? "BOLT" : ammoClass.field(1)).equals(ranged.field(2))) {
                ammunition.add(loaded.link(ammo).reworded(loaded.plural(ammo)));
            }
        }
        out.facts("Shoots", ammunition);
        if (ammunition.isEmpty() && loaded.world().isWhole()) {
            out.trouble(Phrase.of("No loaded ammunition has the class " + ranged.field(2) + ".", ranged));
        }
    }

    /** The creatures that found civilizations, each once. */
    private List<Creature> peoples() {
        return peoplesOf(loaded.all("ENTITY").stream());
    }

    private List<Creature> peoplesOf(Stream<ObjectMeaning> entities) {
        return entities.flatMap(entity -> WorldTokens.of(entity).named("CREATURE").stream())
                .map(token -> loaded.find("CREATURE", token.field(1)))
                .filter(Objects::nonNull)
                .distinct()
                .map(loaded::creature)
                .toList();
    }

    private static boolean lacks(Creature creature, String partType) {
        return creature.hasKnownBody() && !creature.hasPart(new PartSelector(PartSelector.Criterion.TYPE, partType));
    }

    private Phrase named(Creature creature) {
        return loaded.link(creature.meaning()).reworded(loaded.plural(creature.meaning()));
    }

    private void writeWielders() {
        if (!item.assembly().isComplete()) {
            return;
        }
        out.section("Who can wield it");
        long least = Wording.number(tokens.last("MINIMUM_SIZE"), 1, USUAL_MINIMUM_SIZE);
        long oneHanded = Math.max(least, Wording.number(tokens.last("TWO_HANDED"), 1, USUAL_TWO_HANDED));
        out.facts(
                "Needs a body of",
                List.of(
                        Phrase.of(Wording.bodyMass((double) least) + " to use at all", tokens.last("MINIMUM_SIZE")),
                        Phrase.of(Wording.bodyMass((double) oneHanded) + " for one hand", tokens.last("TWO_HANDED"))));
        List<Phrase> oneHand = new ArrayList<>();
        List<Phrase> twoHands = new ArrayList<>();
        List<Phrase> unable = new ArrayList<>();
        for (Creature people : peoples()) {
            long size = CasteDifferences.typical(people).adultSize();
            if (lacks(people, "GRASP")) {
                unable.add(named(people).reworded(named(people).text() + " (nothing to grasp with)"));
            } else if (size > 0) {
                (size < least ? unable : size < oneHanded ? twoHands : oneHand).add(named(people));
            }
        }
        out.estimate("In one hand", oneHand);
        out.estimate("In two hands", twoHands);
        out.estimate("Not at all", unable);
        out.note("This goes by the average adult of each people that has a civilization. Individuals differ in size.");
    }

    private void writeWearers(String partType) {
        out.section(kind.equals("ITEM_SHIELD") ? "Who can carry it" : "Who can wear it");
        List<Phrase> able = new ArrayList<>();
        List<Phrase> unable = new ArrayList<>();
        peoples().forEach(people -> (lacks(people, partType) ? unable : able).add(named(people)));
        out.facts("Have the part for it", able);
        out.facts("Lack a " + partType + " part", unable);
        if (!kind.equals("ITEM_SHIELD")) {
            out.note("Each garment is made for one people, and fits only creatures of about their size.");
        }
    }

    private void writeMakers() {
        out.section("Who makes it");
        Occurrence occurrence = loaded.world().occurrenceOf(item);
        List<Phrase> civilizations = new ArrayList<>();
        List<Phrase> reactions = new ArrayList<>();
        List<Phrase> others = new ArrayList<>();
        Meanings meanings = loaded.world().meanings();
        for (Fact way : occurrence.ways()) {
            RawObject maker = meanings.catalog().objectOf(way.token().source());
            if (maker != null && maker.kind().equals("ENTITY")) {
                civilizations.add(Phrase.of(loaded.civilization(meanings.of(maker)), way.token()));
            } else if (maker != null && maker.kind().equals("REACTION")) {
                reactions.add(Phrase.of(loaded.name(meanings.of(maker)), way.token()));
            } else {
                others.add(Phrase.of(way));
            }
        }
        out.facts("Civilizations", civilizations);
        out.facts("Reactions", reactions);
        out.facts("", others);
        if (occurrence.isNowhere()) {
            WhereFound.writeObstacles(item, occurrence, "No loaded civilization or reaction makes it.", loaded, out);
        }
    }
}
