package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;

/** The arguments that the game gives one token, and that the schema would refuse: words, numbers and shapes. */
public final class NewForms {
    private final GameVersion version;
    private final Map<String, Set<String>> wordsBySlot = new HashMap<>();
    private final Set<String> exceededLimits = new HashSet<>();
    private final Set<String> shapes = new HashSet<>();

    NewForms(TokenSpec spec, List<Fields> uses, GameVersion version) {
        this.version = version;
        Set<String> seen = new HashSet<>();
        for (Fields use : uses) {
            if (seen.add(use.text())) {
                learn(spec, use);
            }
        }
    }

    private void learn(TokenSpec spec, Fields use) {
        List<String> fields = use.fieldsFrom(0);
        if (fields.stream().anyMatch(field -> Placeholders.PLAN.areIn(field) || Placeholders.TEMPLATE.areIn(field))) {
            return;
        }
        // A variation's arguments are mostly numbers, and what follows them is still worth knowing.
        fields.replaceAll(field -> Placeholders.VARIATION.areIn(field) ? "1" : field);
        Fields filled = Fields.of(fields);
        Match match = Match.of(spec, filled, Placeholders.NONE, version);
        for (Argument argument : match.arguments()) {
            if (ArgumentChecks.isSound(argument, version)
                    || argument.value().isEmpty()
                    || !argument.value().equals(use.field(argument.field()))) {
                continue;
            }
            if (argument.type() instanceof ValueType.WholeNumber range) {
                exceededLimits.add(limitOf(argument, range));
            } else {
                wordsBySlot
                        .computeIfAbsent(argument.name(), unused -> new TreeSet<>())
                        .add(argument.value());
            }
        }
        if (hasOtherCount(match)) {
            shapes.add(shapeOf(filled, match));
        }
    }

    private static String limitOf(Argument argument, ValueType.WholeNumber range) {
        return argument.name() + (GameNumbers.read(argument.value()) > range.max() ? " above" : " below");
    }

    private static boolean hasOtherCount(Match match) {
        return match.missing() != null || match.surplusFrom() >= 0;
    }

    /** The keywords that choose the form, and for every other field whether it is a number. */
    private static String shapeOf(Fields token, Match match) {
        List<String> shape = new ArrayList<>();
        for (int field = 1; field < token.fieldCount(); field++) {
            Argument argument = match.at(field);
            boolean keyword = argument != null && argument.type() instanceof Choice;
            shape.add(keyword ? token.field(field) : GameNumbers.isInteger(token.field(field)) ? "#" : "*");
        }
        return String.join(":", shape);
    }

    /** The words that the game puts in a slot beyond those of the schema. */
    public Set<String> words(Parameter.Slot slot) {
        Set<String> words = new TreeSet<>(wordsBySlot.getOrDefault(slot.name(), Set.of()));
        words.removeIf(GameNumbers::isInteger);
        return words;
    }

    /** Whether the game writes what the schema refuses in this argument of the token. */
    boolean allows(Fields token, Match match, Argument argument) {
        if (argument.type() instanceof ValueType.WholeNumber range) {
            return exceededLimits.contains(limitOf(argument, range));
        }
        // In a new shape the later fields may have moved, so that a number stands for a word, or a word for a number.
        return wordsBySlot.getOrDefault(argument.name(), Set.of()).contains(argument.value())
                || (ArgumentChecks.mayBeShifted(argument) && allowsCount(token, match));
    }

    /** Whether the game writes the token in this shape, which has too few or too many fields for the schema. */
    boolean allowsCount(Fields token, Match match) {
        return hasOtherCount(match) && shapes.contains(shapeOf(token, match));
    }
}
