package rawsmith.parser.objects.meaning;

import java.util.Map;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.SignatureText;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.language.vanilla.VanillaIds;
import rawsmith.parser.mods.problem.Codes;
import rawsmith.parser.mods.problem.Finding;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.mods.problem.Quote;
import rawsmith.parser.mods.problem.Severity;

/** Says that an argument is none of the words that may stand there. */
final class UnknownValueCheck {
    /** The scopes whose tokens mostly name a material of their own object, each with that object's kind. */
    private static final Map<String, String> OWNERS_OF_MATERIALS = Map.of(
            "plant", "PLANT", "growth", "PLANT", "creature", "CREATURE", "caste", "CREATURE", "tissue", "CREATURE");

    private UnknownValueCheck() {}

    static Finding finding(Place place, TokenUse use, Argument argument) {
        String value = argument.value();
        Parameter.Slot slot = argument.slot();
        boolean soft = argument.unsure()
                || use.spec().isUnsure()
                || slot.types().stream().anyMatch(type -> type instanceof ValueType.OneOf set && set.soft());
        return use.guessWord(
                Finding.of(
                                place,
                                soft ? Severity.WARNING : Severity.ERROR,
                                Codes.UNKNOWN_VALUE,
                                Quote.of(value) + " is not a known word here. " + use.expected(slot)
                                        + materialHint(slot, value, use))
                        .causedBy(value, SignatureText.describe(slot)),
                argument);
    }

    private static String materialHint(Parameter.Slot slot, String value, TokenUse use) {
        GameVersion version = use.version();
        boolean material = slot.types().stream()
                .anyMatch(type -> type instanceof Choice choice && choice.name().equals("material"));
        if (!material) {
            return "";
        } else if (VanillaIds.defined("CREATURE", version).contains(value)) {
            return " A creature's material is written CREATURE_MAT:" + value + ":material.";
        } else if (VanillaIds.defined("PLANT", version).contains(value)) {
            return " A plant's material is written PLANT_MAT:" + value + ":material.";
        }
        String owner = OWNERS_OF_MATERIALS.get(use.spec().scope().name());
        if (owner != null && !VanillaIds.defined("INORGANIC", version).contains(value)) {
            return " If that is one of the " + SignatureText.words(owner) + "'s own materials, write LOCAL_" + owner
                    + "_MAT:" + Quote.shortened(value) + ".";
        }
        return " If that is the ID of a stone or a metal, write INORGANIC:" + Quote.shortened(value) + ".";
    }
}
