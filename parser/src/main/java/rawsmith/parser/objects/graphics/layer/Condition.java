package rawsmith.parser.objects.graphics.layer;

import org.jspecify.annotations.Nullable;
import rawsmith.parser.syntax.Token;

/** Something that must hold for a layer or a group to be drawn. */
public sealed interface Condition permits TraitRequirement, ItemCondition {
    /** The token that does not hold, and why. */
    record Failure(Token token, String reason) {}

    Token token();

    /** Null if the condition holds. */
    @Nullable
    Failure test(Individual individual);

    /** Whether the other holds for everyone for whom this one does. False where that is not plain. */
    boolean implies(Condition other);

    /** Whether nobody can meet both. False where that is not plain. */
    boolean excludes(Condition other);
}
