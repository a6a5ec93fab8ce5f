package rawsmith.parser.objects.creature;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds the BODY objects that one BODY token lists to a body, and notes what does not fit. */
public final class BodyBuilder {
    public enum Kind {
        /** No part of the listed object has anything to connect to. */
        NOTHING_CONNECTS,
        /** Some of its parts connect and others do not. */
        SOME_UNCONNECTED,
        /** One of its parts connects to a numbered part. */
        NUMBERED_PARENT,
        TOO_MANY_PARTS
    }

    /**
     * A listed object that did not fit.
     *
     * @param listed which of the listed objects is at fault, from 0
     * @param parent the numbered parent, if that is the fault
     */
    public record Flaw(Kind kind, int listed, PartDefinition part, @Nullable PartDefinition parent) {}

    private final PartTree body;
    private final List<Flaw> flaws = new ArrayList<>();

    BodyBuilder(PartTree start, List<List<PartDefinition>> listed) {
        body = start.copy();
        for (int i = 0; i < listed.size() && !body.isFull(); i++) {
            add(i, listed.get(i));
        }
    }

    PartTree body() {
        return body;
    }

    List<Flaw> flaws() {
        return flaws;
    }

    // A part can connect only to parts that are already there, whether from this object or an earlier one.
    private void add(int listed, List<PartDefinition> parts) {
        int sizeBefore = body.size();
        PartDefinition unconnected = null;
        Flaw numbered = null;
        for (PartDefinition part : parts) {
            PartSelector wanted = part.parent();
            BitSet parents =
                    wanted == null ? new BitSet() : (BitSet) body.select(wanted).clone();
            if (wanted == null) {
                body.add(part, PartTree.NO_PARENT);
            } else if (parents.isEmpty() && unconnected == null) {
                unconnected = part;
            }
            for (int parent = parents.nextSetBit(0); parent >= 0; parent = parents.nextSetBit(parent + 1)) {
                if (numbered == null && body.definition(parent).isNumbered()) {
                    numbered = new Flaw(Kind.NUMBERED_PARENT, listed, part, body.definition(parent));
                    flaws.add(numbered);
                }
                body.add(part, parent);
            }
            if (body.isFull()) {
                flaws.add(new Flaw(Kind.TOO_MANY_PARTS, listed, part, null));
                return;
            }
        }
        if (unconnected != null) {
            Kind kind = body.size() == sizeBefore ? Kind.NOTHING_CONNECTS : Kind.SOME_UNCONNECTED;
            flaws.add(new Flaw(kind, listed, unconnected, null));
        }
    }
}
