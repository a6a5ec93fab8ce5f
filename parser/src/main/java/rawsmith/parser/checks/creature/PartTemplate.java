package rawsmith.parser.checks.creature;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.creature.PartSelector.Criterion;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** One BP of a BODY object. A creature gets a copy of it for each part that it connects to. */
final class PartTemplate {
    /** The parts of one BODY object, in order. */
    record All(List<PartTemplate> parts) {}

    private final Token head;
    private final List<String> types = new ArrayList<>();
    private String category = "";
    private @Nullable PartSelector parent;
    private boolean numbered;

    private PartTemplate(Token head) {
        this.head = head;
    }

    static All allOf(ObjectMeaning body) {
        List<PartTemplate> parts = new ArrayList<>();
        for (Token token : body.object().tokens()) {
            if (token.name().equals("BP")) {
                parts.add(new PartTemplate(token));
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
            case "NUMBER" -> numbered = GameNumbers.read(token.field(1)) > 1;
            case "DEFAULT_RELSIZE", "INDIVIDUAL_NAME" -> {}
            default -> types.add(token.name());
        }
    }

    Token head() {
        return head;
    }

    String id() {
        return head.field(1);
    }

    String name() {
        return head.field(2);
    }

    String category() {
        return category;
    }

    List<String> types() {
        return types;
    }

    /** What it connects to; null for the root of a body. */
    @Nullable
    PartSelector parent() {
        return parent;
    }

    boolean isNumbered() {
        return numbered;
    }
}
