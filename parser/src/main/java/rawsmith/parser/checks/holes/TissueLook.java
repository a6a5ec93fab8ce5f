package rawsmith.parser.checks.holes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.graphics.layer.Trait;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/**
 * A colour or a styling that a tissue can have.
 *
 * @param names what a condition may call it: a pattern also goes by the colours in it
 * @param line the line that gives it to the creature
 * @param source its place in that line
 */
record TissueLook(String value, List<String> names, Token line, Place source) {
    private static final String COMBED = "NEATLY_COMBED";
    private static final String BRAIDED = "BRAIDED";
    private static final String DOUBLE = "DOUBLE_BRAIDS";

    /** What the standard sets hold is not published. These are the stylings that the game's own layers draw for each. */
    private static final Map<String, List<String>> STANDARD = Map.of(
            "STANDARD_HAIR_SHAPINGS", List.of(COMBED, BRAIDED, DOUBLE, "PONY_TAILS"),
            "STANDARD_BEARD_SHAPINGS", List.of(COMBED, BRAIDED),
            "STANDARD_BEARD_SHAPINGS_WITH_DOUBLE", List.of(COMBED, BRAIDED, DOUBLE),
            "STANDARD_MOUSTACHE_SHAPINGS", List.of(COMBED),
            "STANDARD_SIDEBURNS_SHAPINGS", List.of(COMBED));

    /** Those that a figure can have, for a trait that is a tissue's colour or styling. */
    static List<TissueLook> of(LayeredCreature creature, CasteAtAge figure, Trait trait) {
        Map<String, TissueLook> looks = new LinkedHashMap<>();
        if (trait.kind() == Trait.Kind.TISSUE_COLOR) {
            addColors(creature, figure, trait, looks);
        } else if (figure.isAdult()) {
            addStylings(creature, figure, trait, looks);
        }
        return List.copyOf(looks.values());
    }

    /** The first modifier gives the colours at birth, and later ones those of old age. */
    private static void addColors(
            LayeredCreature creature, CasteAtAge figure, Trait trait, Map<String, TissueLook> looks) {
        for (AssembledToken modifier :
                creature.appearance().colorModifiers(figure.caste().id(), trait)) {
            for (int field = 1; field + 1 < modifier.fieldCount(); field += 2) {
                String color = modifier.field(field);
                if (!looks.containsKey(color) && GameNumbers.readInt(modifier.field(field + 1)) > 0) {
                    looks.put(
                            color,
                            new TissueLook(
                                    color, namesOf(color, creature), modifier.source(), placeOf(modifier, field)));
                }
            }
            if (!figure.isAdult()) {
                return;
            }
        }
    }

    private static List<String> namesOf(String color, LayeredCreature creature) {
        List<String> names = new ArrayList<>(List.of(color));
        ObjectMeaning pattern = creature.context().find("COLOR_PATTERN", color);
        for (Token token : pattern == null ? List.<Token>of() : pattern.object().tokens()) {
            if (token.name().equals("CP_COLOR")) {
                names.add(token.field(1));
            }
        }
        return names;
    }

    /** A tissue is styled only where a civilization has a TISSUE_STYLE for it, and then as that prefers. */
    private static void addStylings(
            LayeredCreature creature, CasteAtAge figure, Trait trait, Map<String, TissueLook> looks) {
        for (AssembledToken unit :
                creature.appearance().styleUnits(figure.caste().id(), trait)) {
            for (ObjectMeaning entity : creature.civilizations()) {
                List<String> preferred = preferredBy(entity, unit.field(1));
                for (int field = 2; field < unit.fieldCount(); field++) {
                    for (String styling : expanded(unit.field(field))) {
                        // Nobody draws a shaven head.
                        if (preferred.contains(styling) && !styling.equals("CLEAN_SHAVEN")) {
                            looks.putIfAbsent(
                                    styling,
                                    new TissueLook(styling, List.of(styling), unit.source(), placeOf(unit, field)));
                        }
                    }
                }
            }
        }
    }

    /** A TISSUE_STYLE that prefers nothing allows everything. */
    private static List<String> preferredBy(ObjectMeaning entity, String unit) {
        List<String> preferred = new ArrayList<>();
        boolean styled = false;
        boolean inStyle = false;
        for (AssembledToken token : entity.assembly().tokens()) {
            if (token.name().equals("TISSUE_STYLE")) {
                inStyle = token.field(1).equals(unit);
                styled |= inStyle;
            } else if (inStyle && token.name().equals("TS_PREFERRED_SHAPING")) {
                preferred.addAll(expanded(token.field(1)));
            }
        }
        return styled && preferred.isEmpty() ? expanded("STANDARD_HAIR_SHAPINGS") : preferred;
    }

    private static List<String> expanded(String shaping) {
        return STANDARD.getOrDefault(shaping, List.of(shaping));
    }

    private static Place placeOf(AssembledToken token, int field) {
        return token.isAsWritten(field) ? Place.of(token.source(), token.sourceField(field)) : Place.of(token.source());
    }
}
