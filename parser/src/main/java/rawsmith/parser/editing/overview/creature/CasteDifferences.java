package rawsmith.parser.editing.overview.creature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.BodyPart;
import rawsmith.parser.objects.creature.BodySize;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.Gait;

/** What each caste has that not all of them have. */
public final class CasteDifferences {
    private static final int USUAL_RATIO = 1;

    /** Said in other ways here, or of no interest to a player. */
    private static final Set<String> UNLISTED_GROUPS = Set.of("Names", "Glyph", "Body", "Size and age", "Mannerisms");

    private CasteDifferences() {}

    /** The caste that stands for the creature: the first of the commonest. */
    public static Caste typical(Creature creature) {
        Caste typical = creature.castes().get(0);
        for (Caste caste : creature.castes()) {
            typical = ratio(caste) > ratio(typical) ? caste : typical;
        }
        return typical;
    }

    private static long ratio(Caste caste) {
        return Math.max(0, Wording.number(caste.last("POP_RATIO"), 1, USUAL_RATIO));
    }

    static Phrase lifespan(Caste caste) {
        AssembledToken age = caste.last("MAXAGE");
        if (age == null) {
            return Phrase.plain("never dies of old age");
        }
        String range = Wording.range(age);
        return Phrase.of(range + (range.equals("1") ? " year" : " years"), age);
    }

    static void write(Creature creature, OverviewWriter out) {
        List<Caste> castes = creature.castes();
        if (castes.size() < 2) {
            return;
        }
        out.section("How its castes differ");
        List<List<Phrase>> traits =
                castes.stream().map(CasteDifferences::traits).toList();
        Set<String> shared = texts(traits.get(0));
        traits.forEach(each -> shared.retainAll(texts(each)));
        double total =
                (double) castes.stream().mapToLong(CasteDifferences::ratio).sum();
        for (int i = 0; i < castes.size(); i++) {
            Caste caste = castes.get(i);
            List<Phrase> own = new ArrayList<>();
            own.add(Phrase.of(
                    ratio(caste) == 0 ? "never born" : RealUnits.number(100 * ratio(caste) / total) + "% of births",
                    caste.has("POP_RATIO") ? caste.last("POP_RATIO") : caste.declaration()));
            traits.get(i).stream()
                    .filter(trait -> !shared.contains(trait.text()))
                    .forEach(own::add);
            out.facts(caste.id(), own);
        }
    }

    private static Set<String> texts(List<Phrase> phrases) {
        return phrases.stream().map(Phrase::text).collect(Collectors.toCollection(HashSet::new));
    }

    private static List<Phrase> traits(Caste caste) {
        List<Phrase> traits = new ArrayList<>();
        AssembledToken name = caste.name();
        if (name != null) {
            traits.add(Phrase.of("called " + name.field(1), name));
        }
        List<BodySize> sizes = caste.sizes();
        if (!sizes.isEmpty()) {
            traits.add(Phrase.of(
                    "about " + Wording.bodyMass((double) caste.adultSize()),
                    sizes.get(sizes.size() - 1).source()));
        }
        Phrase lifespan = lifespan(caste);
        traits.add(lifespan.source() == null ? lifespan : lifespan.reworded("lives " + lifespan.text()));
        caste.gaits().stream()
                .filter(gait -> gait.speed() > 0)
                .min(Comparator.comparingInt(Gait::speed))
                .ifPresent(gait -> traits.add(Phrase.of("up to " + RealUnits.speed(gait.speed()), gait.source())));
        for (BodyPart part : caste.parts()) {
            traits.add(new Phrase("has " + part.name(), part.definition().head()));
        }
        for (AssembledToken token : caste.tokens()) {
            traits.add(Phrase.of(trait(token), token));
        }
        return traits;
    }

    private static String trait(AssembledToken token) {
        TokenSpec spec = Schema.get().scope("caste").token(token.name());
        if (spec == null || UNLISTED_GROUPS.contains(spec.group())) {
            return "";
        }
        String subject = Wording.of(token.field(1));
        return switch (token.name()) {
            case "POP_RATIO", "GAIT", "ORIENTATION" -> "";
            case "MALE", "FEMALE" -> Wording.of(token.name());
            case "ATTACK" -> subject + " attack";
            case "CAN_DO_INTERACTION" -> "works " + token.field(1);
            case "MILKABLE" -> "gives milk";
            case "WEBBER" -> "spins webs";
            case "EGG_MATERIAL" -> "";
            case "EGG_SIZE" -> "eggs of about " + Wording.bodyMass((double) Wording.number(token, 1, 0));
            case "CLUTCH_SIZE" -> "clutches of " + Wording.range(token);
            case "LITTERSIZE" -> "litters of " + Wording.range(token);
            case "PHYS_ATT_RANGE", "MENT_ATT_RANGE" -> "median " + subject + " " + token.field(5);
            case "PERSONALITY" -> "median " + subject + " " + token.field(3);
            case "NATURAL_SKILL" -> "born with " + subject + " at level " + token.field(2);
            case "SKILL_RATE", "SKILL_LEARN_RATE" -> "learns " + subject + " at " + token.field(2) + "%";
            default -> spec.isFlag() ? Wording.gist(spec.description(), token.name()) : token.text();
        };
    }
}
