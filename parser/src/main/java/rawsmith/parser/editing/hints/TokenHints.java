package rawsmith.parser.editing.hints;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.language.units.EffectTimes;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.Caste;
import rawsmith.parser.objects.creature.Creature;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;

/** Says the numbers of one object's tokens in everyday units. */
final class TokenHints {
    private static final int TICKS_IN_A_GROWDUR = 100;

    private final ObjectMeaning object;
    private final Meanings meanings;

    TokenHints(ObjectMeaning object, Meanings meanings) {
        this.object = object;
        this.meanings = meanings;
    }

    /** For a token by its index among those written. Empty if nothing in it needs translating. */
    String of(int index) {
        AssembledToken token = object.written().token(index);
        if (object.written().spec(index) == null) {
            return "";
        }
        return switch (token.name()) {
            case "GAIT", "BODY_SIZE" -> gaitOrSize(token);
            case "CV_NEW_TAG", "CV_ADD_TAG" -> gaitOrSize(token.carried(1));
            case "APPLY_CREATURE_VARIATION" -> fastestGaitFrom(token);
            case "CHANGE_BODY_SIZE_PERC", "GRAVITATE_BODY_SIZE" -> adultSizeAfter(token);
            case "SIZE", "WEIGHT" -> object.object().kind().startsWith("ITEM_") ? weightInIron(token) : "";
            case "GROWDUR" ->
                isNumber(token, 1) ? RealUnits.duration((double) number(token, 1) * TICKS_IN_A_GROWDUR) : "";
            case "GROWTH_TIMING" -> partOfYear(token, 1);
            case "GROWTH_PRINT" -> partOfYear(token, 6);
            // These count the moments of a fight, and the space in a container is not that of what it holds.
            case "LOADED", "NOCKED", "INITIATE_SHOT_TIME", "SHOT_RECOVERY_TIME", "CONTAINER_CAPACITY" -> "";
            default ->
                token.name().startsWith("CE_")
                        ? effectTimes(token)
                        : byUnits(object.written().match(index));
        };
    }

    private static String gaitOrSize(AssembledToken token) {
        if (!isNumber(token, 3) || number(token, 3) <= 0) {
            return "";
        }
        return switch (token.name()) {
            case "GAIT" -> RealUnits.speed(number(token, 3));
            case "BODY_SIZE" -> bodyMass(number(token, 3));
            default -> "";
        };
    }

    private String fastestGaitFrom(AssembledToken call) {
        return object.assembly().tokens().stream()
                .filter(token -> token.name().equals("GAIT") && call.source().equals(token.call()))
                .map(token -> number(token, 3))
                .filter(speed -> speed > 0)
                .min(Comparator.naturalOrder())
                .map(speed -> "up to " + RealUnits.speed(speed))
                .orElse("");
    }

    private String adultSizeAfter(AssembledToken scale) {
        if (Creature.isOne(object.object())) {
            for (Caste caste : Creature.alone(object).castes()) {
                if (caste.tokens().stream().anyMatch(token -> token.source().equals(scale.source()))
                        && caste.adultSize() > 0) {
                    return bodyMass(caste.adultSize()) + " when grown";
                }
            }
        }
        return "";
    }

    private String weightInIron(AssembledToken size) {
        ObjectMeaning iron = meanings.find("INORGANIC", "IRON");
        long density = 0;
        for (AssembledToken token :
                iron == null ? List.<AssembledToken>of() : iron.assembly().tokens()) {
            density = token.name().equals("SOLID_DENSITY") ? number(token, 1) : density;
        }
        return density > 0 && number(size, 1) > 0
                ? RealUnits.mass(RealUnits.itemKilograms(number(size, 1), density)) + " in iron"
                : "";
    }

    private static String partOfYear(AssembledToken token, int field) {
        return isNumber(token, field) && isNumber(token, field + 1) && number(token, field) < number(token, field + 1)
                ? RealUnits.partOfYear(number(token, field), number(token, field + 1))
                : "";
    }

    private static String effectTimes(AssembledToken effect) {
        EffectTimes times = EffectTimes.of(effect);
        return times.start() == 0 && times.end() == null ? "" : times.describe();
    }

    private static String byUnits(Match match) {
        List<String> hints = new ArrayList<>();
        for (Argument argument : match.arguments()) {
            if (argument.type() instanceof ValueType.WholeNumber type && GameNumbers.isInteger(argument.value())) {
                long value = GameNumbers.read(argument.value());
                switch (type.unit()) {
                    case "temperature" -> hints.add(RealUnits.temperature(value));
                    case "density" -> hints.add(RealUnits.density(value));
                    case "volume" -> hints.add(bodyMass(value));
                    case "ticks" -> hints.add(RealUnits.duration((double) value));
                    default -> {}
                }
            }
        }
        return String.join(", ", hints);
    }

    private static String bodyMass(long size) {
        return RealUnits.mass(RealUnits.bodyKilograms((double) size));
    }

    private static boolean isNumber(AssembledToken token, int field) {
        return GameNumbers.isInteger(token.field(field));
    }

    private static long number(AssembledToken token, int field) {
        return GameNumbers.read(token.field(field));
    }
}
