package rawsmith.parser.objects.meaning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.Match;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Placeholders;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;

/**
 * A field that was left out of a token, so that those after it stand in the wrong slots.
 *
 * @param field where it belongs
 * @param slots what it could be, in order: two numbers side by side cannot be told apart
 */
record LeftOutField(int field, List<Parameter.Slot> slots) {
    /** Text and IDs accept anything, so the first sign of a shift may come this many fields late. */
    private static final int FARTHEST_BACK = 4;

    /**
     * The one field whose insertion makes the token sound. Null if there is none, or if a mistyped field explains as much.
     *
     * @param firstBad the first field that does not fit its slot; past the last, if the fields just run out
     */
    static @Nullable LeftOutField find(
            Fields token, TokenSpec spec, Match match, int firstBad, Placeholders placeholders, GameVersion version) {
        return new Search(token, spec, placeholders, version).find(match, firstBad);
    }

    private record Search(Fields token, TokenSpec spec, Placeholders placeholders, GameVersion version) {
        @Nullable
        LeftOutField find(Match match, int firstBad) {
            // With too few fields, or one that another word would mend, a shift needs more proof.
            boolean needsProof = firstBad >= token.fieldCount() || mended(firstBad, 1) != null;
            List<Parameter.Slot> slots = new ArrayList<>();
            int found = -1;
            int last = Math.min(firstBad, token.fieldCount() - 1);
            for (int field = last; field >= Math.max(1, firstBad - FARTHEST_BACK); field--) {
                Match shifted = mended(field, 0);
                Argument inserted = shifted == null ? null : shifted.at(field);
                if (shifted != null
                        && inserted != null
                        && (needsProof
                                ? revealsAKeyword(match, shifted, field)
                                : !losesAKeyword(match, shifted, field))) {
                    found = Math.max(found, field);
                    slots.add(0, inserted.slot());
                }
            }
            return found < 0 ? null : new LeftOutField(found, List.copyOf(slots));
        }

        /** Whether a field that is no keyword where it stands is one a slot further on: INORGANIC taken for a subtype. */
        private static boolean revealsAKeyword(Match before, Match after, int field) {
            return !isKeyword(before.at(field)) && isKeyword(after.at(field + 1));
        }

        private static boolean losesAKeyword(Match before, Match after, int field) {
            return isKeyword(before.at(field)) && !isKeyword(after.at(field + 1));
        }

        private static boolean isKeyword(@Nullable Argument argument) {
            return argument != null
                    && (argument.type() instanceof Choice || argument.type() instanceof ValueType.OneOf);
        }

        /** The sound match that some value gives, put at a field in place of that many others; null if none does. */
        private @Nullable Match mended(int field, int replaced) {
            List<String> before = token.fieldsFrom(0).subList(0, field);
            for (Parameter.Slot slot : Match.slotsAfter(spec, Fields.of(before), placeholders, version)) {
                for (String sample : samples(slot)) {
                    List<String> fields = new ArrayList<>(before);
                    fields.add(sample);
                    fields.addAll(token.fieldsFrom(field + replaced));
                    Match match = Match.of(spec, Fields.of(fields), placeholders, version);
                    if (match.fits() && (replaced > 0 || isInRange(match, field))) {
                        return match;
                    }
                }
            }
            return null;
        }

        private boolean isInRange(Match match, int inserted) {
            for (Argument argument : match.arguments()) {
                if (argument.field() > inserted && !ArgumentChecks.isSound(argument, version)) {
                    return false;
                }
            }
            return true;
        }

        /** A value for each way in which the slot can be filled. */
        private static Collection<String> samples(Parameter.Slot slot) {
            ValueType type = slot.types().get(0);
            if (type instanceof Choice choice) {
                IdentityHashMap<Choice.Arm, String> byArm = new IdentityHashMap<>();
                List<String> keys = new ArrayList<>();
                for (String key : choice.keys()) {
                    if (byArm.putIfAbsent(choice.arm(key), key) == null) {
                        keys.add(key);
                    }
                }
                return keys;
            } else if (type instanceof ValueType.OneOf oneOf) {
                return oneOf.set().words().stream().limit(1).toList();
            }
            return List.of(type instanceof ValueType.Literal literal ? literal.word() : "1");
        }
    }
}
