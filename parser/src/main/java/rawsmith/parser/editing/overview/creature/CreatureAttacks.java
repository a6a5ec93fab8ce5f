package rawsmith.parser.editing.overview.creature;

import java.util.ArrayList;
import java.util.List;
import rawsmith.parser.editing.overview.content.OverviewWriter;
import rawsmith.parser.editing.overview.content.Phrase;
import rawsmith.parser.editing.overview.reading.LoadedObjects;
import rawsmith.parser.editing.overview.reading.Wording;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.Attack;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.creature.TokenGroup;
import rawsmith.parser.objects.world.MaterialName;

/** The natural attacks and the abilities of a caste. */
final class CreatureAttacks {
    private final Creature creature;
    private final Caste caste;
    private final LoadedObjects loaded;

    CreatureAttacks(Creature creature, Caste caste, LoadedObjects loaded) {
        this.creature = creature;
        this.caste = caste;
        this.loaded = loaded;
    }

    void write(OverviewWriter out) {
        out.section("Attacks and abilities");
        for (Attack attack : caste.attacks()) {
            AssembledToken verb = attack.source().last("ATTACK_VERB");
            String name = Wording.capitalized(verb == null ? Wording.of(attack.id()) : verb.field(2));
            if (attack.parts().isEmpty() && creature.hasKnownBody() && creature.areLayersKnown()) {
                out.trouble(Phrase.of(
                        "This caste lacks the part for the attack " + attack.id() + ".",
                        attack.source().head()));
            } else {
                out.facts(name, describe(attack));
            }
        }
        for (TokenGroup ability : caste.groups("CAN_DO_INTERACTION")) {
            writeAbility(ability, out);
        }
        List<Phrase> others = new ArrayList<>(Wording.flags(caste.tokens(), "caste", "Fighting"));
        AssembledToken webs = caste.last("WEBBER");
        if (webs != null) {
            others.add(Phrase.of("spins webs of " + material(webs, 1), webs));
        }
        AssembledToken destroyer = caste.last("BUILDINGDESTROYER");
        if (Wording.number(destroyer, 1, 0) > 0) {
            others.add(Phrase.of(
                    Wording.number(destroyer, 1, 0) > 1 ? "destroys most buildings" : "breaks furniture and doors",
                    destroyer));
        }
        AssembledToken bite = caste.last("VERMIN_BITE");
        if (bite != null) {
            others.add(Phrase.of(bite.fieldCount() > 3 ? "stings with " + material(bite, 3) : "bites or stings", bite));
        }
        out.facts("Also", others);
    }

    private List<Phrase> describe(Attack attack) {
        TokenGroup tokens = attack.source();
        List<Phrase> phrases = new ArrayList<>();
        String part = BodyDiagram.commonName(
                attack.parts().stream().map(caste.parts()::get).toList());
        String with = Wording.spaced(part, attack.tissue() == null ? "" : Wording.of(attack.tissue()));
        phrases.add(Phrase.of(with.isEmpty() ? "" : "with its " + with, tokens.head()));
        AssembledToken edge = tokens.last("ATTACK_FLAG_EDGE");
        phrases.add(Phrase.of(edge == null ? "blunt" : "edged", edge == null ? tokens.head() : edge));
        for (AssembledToken token : tokens.members()) {
            phrases.add(Phrase.of(
                    switch (token.name()) {
                        case "ATTACK_PRIORITY" -> token.field(1).equals("MAIN") ? "a main attack" : "seldom used";
                        case "ATTACK_FLAG_CANLATCH" -> "can latch on";
                        case "SPECIALATTACK_INJECT_EXTRACT" -> "injects " + material(token, 1);
                        case "SPECIALATTACK_SUCK_BLOOD" -> "sucks blood";
                        case "SPECIALATTACK_INTERACTION" -> "works " + token.field(1);
                        default -> "";
                    },
                    token));
        }
        return phrases;
    }

    private void writeAbility(TokenGroup ability, OverviewWriter out) {
        String name = "Ability";
        List<Phrase> phrases = new ArrayList<>();
        phrases.add(Phrase.of("works " + ability.head().field(1), ability.head()));
        for (AssembledToken token : ability.all("CDI")) {
            name = token.field(1).equals("ADV_NAME") ? token.field(2) : name;
            phrases.add(Phrase.of(
                    switch (token.field(1)) {
                        case "USAGE_HINT" -> "occasion: " + Wording.of(token.field(2));
                        case "TARGET_RANGE" ->
                            "reaches " + RealUnits.count((double) Wording.number(token, 3, 0), "tile");
                        case "WAIT_PERIOD" ->
                            "waits " + RealUnits.duration((double) Wording.number(token, 2, 0)) + " between uses";
                        case "MATERIAL" -> "gives off " + material(token, 2);
                        case "FLOW" -> "gives off " + Wording.of(token.field(2));
                        default -> "";
                    },
                    token));
        }
        out.facts(name, phrases);
    }

    private String material(AssembledToken token, int field) {
        return loaded.name(MaterialName.at(token, field, creature.meaning().object()));
    }
}
