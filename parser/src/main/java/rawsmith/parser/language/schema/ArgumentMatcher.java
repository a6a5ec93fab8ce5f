package rawsmith.parser.language.schema;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.GameVersion;
import rawsmith.parser.language.schema.Parameter.Compound;
import rawsmith.parser.language.schema.Parameter.Group;
import rawsmith.parser.language.schema.Parameter.Slot;

/** Takes a token's fields from left to right, as the game does, never going back. */
public abstract class ArgumentMatcher {
    private static final Fields NO_FIELDS = Fields.of(List.of());

    protected final GameVersion version;
    private Fields fields = NO_FIELDS;
    private Placeholders placeholders = Placeholders.NONE;
    private int count;
    private int at;
    private boolean stopped;
    private boolean unsure;
    private @Nullable Slot missing;

    /** If it is set, it receives the slots that are open when the fields run out. */
    @Nullable
    List<Slot> nextSlots;

    protected ArgumentMatcher(GameVersion version) {
        this.version = version;
    }

    /** Receives what makes an {@link Argument}, for each field that fills a slot. */
    protected abstract void take(
            int field, String value, Slot slot, @Nullable ValueType type, String compound, boolean unsure);

    /** Goes through one token. Gives the first field that nothing takes, or -1. */
    protected final int match(TokenSpec spec, Fields token, Placeholders allowed) {
        fields = token;
        placeholders = allowed;
        count = token.fieldCount();
        at = 1;
        stopped = false;
        unsure = false;
        missing = null;
        sequence(spec.parameters(), "", false);
        while (!stopped && at < count && fields.field(at).isEmpty()) {
            at++;
        }
        return !stopped && at < count && !placeholders.areIn(fields.field(at)) ? at : -1;
    }

    /** The first slot that the last token left with no field, or null. */
    protected final @Nullable Slot missing() {
        return missing;
    }

    private void sequence(List<Parameter> parameters, String compound, boolean followed) {
        int size = parameters.size();
        for (int i = 0; i < size && !stopped; i++) {
            Parameter parameter = parameters.get(i);
            boolean more = followed || i + 1 < size;
            if (parameter instanceof Slot slot) {
                slot(slot, compound, more);
            } else if (parameter instanceof Compound inner) {
                sequence(inner.parameters(), inner.typeName(), more);
            } else {
                group((Group) parameter, compound, more);
            }
        }
    }

    private void group(Group group, String compound, boolean followed) {
        boolean required = !group.optional();
        do {
            int before = at;
            if (!required && !enters(group, followed)) {
                return;
            }
            sequence(group.parameters(), compound, followed || group.repeats());
            required = false;
            if (at == before) {
                return;
            }
        } while (group.repeats() && !stopped);
    }

    private boolean enters(Group group, boolean followed) {
        if (at >= count && nextSlots != null) {
            addFirstSlots(group.parameters(), nextSlots);
        }
        // An empty field counts as absent, and list readers stop at it.
        String field = fields.field(at);
        if (field.isEmpty() && (at >= count || group.repeats())) {
            return false;
        }
        if (!field.isEmpty() && (!followed || placeholders.areIn(field))) {
            return true;
        }
        List<Slot> first = new ArrayList<>(2);
        addFirstSlots(group.parameters(), first);
        for (Slot slot : first) {
            if (slot.typeOf(field) != null) {
                return true;
            }
        }
        return false;
    }

    private static void addFirstSlots(List<Parameter> parameters, List<Slot> slots) {
        for (Parameter parameter : parameters) {
            if (parameter instanceof Slot slot) {
                slots.add(slot);
                Choice.Arm fallback = slot.types().get(0) instanceof Choice choice ? choice.fallback() : null;
                if (fallback != null) {
                    addFirstSlots(fallback.parameters(), slots);
                }
                return;
            }
            addFirstSlots(
                    parameter instanceof Group group ? group.parameters() : ((Compound) parameter).parameters(), slots);
            if (!(parameter instanceof Group group && group.optional())) {
                return;
            }
        }
    }

    private void slot(Slot slot, String compound, boolean followed) {
        ValueType first = slot.types().get(0);
        if (at >= count) {
            runOut(slot, followed);
            return;
        }
        String value = fields.field(at);
        if (first instanceof ValueType.Plain plain && plain.takesTheRest()) {
            take(at, value, slot, plain, compound, unsure);
            at = count;
            stopped = true;
        } else if (placeholders.areIn(value)) {
            // Only a plan's placeholder is sure to stand for one field, and even that may be any keyword.
            stopped = placeholders != Placeholders.PLAN || first instanceof Choice;
            at++;
        } else if (first instanceof Choice choice) {
            choice(slot, choice, value, followed);
        } else {
            take(at++, value, slot, slot.typeOf(value), compound, unsure);
        }
    }

    private void runOut(Slot slot, boolean followed) {
        Choice.Arm fallback = slot.types().get(0) instanceof Choice choice ? choice.fallback() : null;
        if (nextSlots != null) {
            nextSlots.add(slot);
        }
        if (fallback != null) {
            sequence(fallback.parameters(), "", followed);
        } else {
            missing = slot;
            stopped = true;
        }
    }

    private void choice(Slot slot, Choice choice, String value, boolean followed) {
        Choice.Arm arm = choice.arm(value, version);
        if (arm != null || choice.fallback() == null) {
            take(at++, value, slot, arm == null ? null : choice, choice.name(), unsure);
        } else {
            arm = choice.fallback();
        }
        if (arm == null) {
            stopped = true;
        } else {
            unsure |= arm.unsure();
            sequence(arm.parameters(), choice.name(), followed);
        }
    }
}
