package rawsmith.parser.editing.overview.reading;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.language.units.RealUnits;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.creature.TokenGroup;

/** One material as the game ends up with it, after its template and every change. */
public final class MaterialProperties {
    /** A number, and the token that set it last. */
    public record Measure(long value, AssembledToken source) {}

    private final TokenGroup tokens;
    private final String ownerName;
    private final String id;

    /** @param ownerName the creature's or plant's name, which goes before the material's; empty for any other */
    MaterialProperties(TokenGroup tokens, String ownerName, String id) {
        this.tokens = tokens;
        this.ownerName = ownerName;
        this.id = id;
    }

    /** The head is the token that starts the material. */
    public TokenGroup tokens() {
        return tokens;
    }

    /** Its name in the state that it has at room temperature. */
    public String name() {
        Measure boiling = temperature("BOILING_POINT");
        Measure melting = temperature("MELTING_POINT");
        if (boiling != null && boiling.value <= Temperatures.ROOM) {
            return name("GAS");
        }
        return name(melting != null && melting.value <= Temperatures.ROOM ? "LIQUID" : "SOLID");
    }

    /** Its name as a SOLID, POWDER, LIQUID or GAS. */
    public String name(String state) {
        String name = "";
        boolean solid = state.equals("SOLID") || state.equals("POWDER");
        for (AssembledToken token : tokens.members()) {
            String named = token.field(1).replace("SOLID_", "");
            if (token.name().equals("STATE_NAME") || token.name().equals("STATE_NAME_ADJ")) {
                if (named.equals(state) || named.equals("ALL") || (solid && named.equals("ALL_SOLID"))) {
                    name = token.field(2);
                }
            } else if (solid && token.name().equals("IS_GEM") && token.field(3).equals("OVERWRITE_SOLID")) {
                name = token.field(1);
            }
        }
        AssembledToken prefix = tokens.last("PREFIX");
        String before = prefix == null ? ownerName : prefix.field(1).equals("NONE") ? "" : prefix.field(1);
        String own = name.isEmpty() || name.equals("n/a") ? Wording.of(id) : name;
        return before.endsWith(" " + own) ? before : Wording.spaced(before, own);
    }

    /** Null if the token is absent, or says NONE. */
    public @Nullable Measure measure(String name) {
        return measureOf(tokens.last(name));
    }

    private static @Nullable Measure measureOf(@Nullable AssembledToken token) {
        return token == null || !GameNumbers.startsWithNumber(token.field(1))
                ? null
                : new Measure(GameNumbers.readInt(token.field(1)), token);
    }

    /** Null if the material has no such point. */
    public @Nullable Measure temperature(String name) {
        String ifItExists = "IF_EXISTS_SET_" + name;
        Measure point = null;
        for (AssembledToken token : tokens.members()) {
            if (token.name().equals(name) || (point != null && token.name().equals(ifItExists))) {
                point = measureOf(token);
                point = point != null && point.value >= RealUnits.NO_TEMPERATURE ? null : point;
            }
        }
        return point;
    }

    /** What it multiplies an item's worth by; null if it does not say. */
    public @Nullable Measure value() {
        Measure value = null;
        for (AssembledToken token : tokens.members()) {
            if (token.name().equals("MATERIAL_VALUE")) {
                value = measureOf(token);
            } else if (token.name().equals("MULTIPLY_VALUE")) {
                value = new Measure((value == null ? 1 : value.value) * Wording.number(token, 1, 1), token);
            }
        }
        return value;
    }
}
