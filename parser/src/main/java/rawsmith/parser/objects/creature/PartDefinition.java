package rawsmith.parser.objects.creature;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.objects.creature.PartSelector.Criterion;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** One BP of a BODY object. A creature gets a copy of it for each part that it connects to. */
public final class PartDefinition {
    private record All(List<PartDefinition> parts) {}

    private final Token head;
    private final List<String> types = new ArrayList<>();
    private String category = "";
    private @Nullable PartSelector parent;
    private int count = 1;
    private @Nullable Token size;

    private PartDefinition(Token head) {
        this.head = head;
    }

    /** The parts of a BODY object, in order. */
    public static List<PartDefinition> allOf(ObjectMeaning body) {
        return body.derive(All.class, PartDefinition::readAll).parts();
    }

    private static All readAll(ObjectMeaning body) {
        List<PartDefinition> parts = new ArrayList<>();
        for (Token token : body.object().tokens()) {
            if (token.name().equals("BP")) {
                parts.add(new PartDefinition(token));
            } else if (!parts.isEmpty()) {
                parts.get(parts.size() - 1).read(token);
            }
        }
        return new All(parts);
    }

    private void read(Token token) {
        switch (token.name()) {
            case "CON" -> parent = new PartSelector(Criterion.TOKEN, token.field(1));
            case "CON_CAT" -> parent = new PartSelector(Criterion.CATEGORY, token.field(1));
            case "CONTYPE" -> parent = new PartSelector(Criterion.TYPE, token.field(1));
            case "CATEGORY" -> category = token.field(1);
            case "NUMBER" -> count = Math.max(1, GameNumbers.readInt(token.field(1)));
            case "DEFAULT_RELSIZE" -> size = token;
            case "INDIVIDUAL_NAME" -> {}
            default -> types.add(token.name());
        }
    }

    public Token head() {
        return head;
    }

    public String id() {
        return head.field(1);
    }

    public String name() {
        return head.field(2);
    }

    public String category() {
        return category;
    }

    public List<String> types() {
        return types;
    }

    /** What it connects to; null for the root of a body. */
    public @Nullable PartSelector parent() {
        return parent;
    }

    boolean isNumbered() {
        return count > 1;
    }

    /** How many alike it stands for, as with teeth. */
    public int count() {
        return count;
    }

    /** Its DEFAULT_RELSIZE, if it has one. */
    @Nullable
    Token size() {
        return size;
    }
}
