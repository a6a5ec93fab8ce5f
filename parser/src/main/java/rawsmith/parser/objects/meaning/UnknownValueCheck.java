package rawsmith.parser.objects.meaning;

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
                                        + materialHint(slot, value, use.version()))
                        .causedBy(value, SignatureText.describe(slot)),
                argument);
    }

    private static String materialHint(Parameter.Slot slot, String value, GameVersion version) {
        boolean material = slot.types().stream()
                .anyMatch(type -> type instanceof Choice choice && choice.name().equals("material"));
        if (!material) {
            return "";
        } else if (VanillaIds.defined("CREATURE", version).contains(value)) {
            return " A creature's material is written CREATURE_MAT:" + value + ":material.";
        } else if (VanillaIds.defined("PLANT", version).contains(value)) {
            return " A plant's material is written PLANT_MAT:" + value + ":material.";
        }
        return " If that is the ID of a stone or a metal, write INORGANIC:" + Quote.shortened(value) + ".";
    }
}
