package rawsmith.parser.checks.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Argument;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.objects.world.MaterialName;

/** Finds the material, object or section that a token of one object names. */
final class NamedTargets {
    record Target(String label, TokenSet tokens) {}

    final TokenSets from;

    /** Set when the object is the game's, and is checked only for what a mod's patch of this other one does to it. */
    final @Nullable ObjectMeaning patchedTarget;

    private final Map<ObjectMeaning, TokenSets> others = new HashMap<>();

    NamedTargets(TokenSets from, @Nullable ObjectMeaning patchedTarget) {
        this.from = from;
        this.patchedTarget = patchedTarget;
    }

    /** What the first reference in the token at an index leads to; null if that is nothing which is loaded. */
    @Nullable
    Target of(int index) {
        List<Argument> arguments = from.tokens.match(index).arguments();
        for (Argument argument : arguments) {
            if (argument.type() instanceof Choice choice && choice.name().equals("material")) {
                return material(MaterialName.at(from.tokens.token(index), argument.field(), from.object.object()));
            }
        }
        for (Argument argument : arguments) {
            if (argument.type() instanceof ValueType.Id id && !id.defines() && id.reach() != ValueType.Reach.LABEL) {
                return id.reach() == ValueType.Reach.LOCAL
                        ? local(id.kind(), argument.value())
                        : object(id.kind(), argument.value());
            }
        }
        return null;
    }

    private @Nullable Target material(MaterialName name) {
        if (!name.isOfAnObject()) return null;
        if (name.kind().equals("INORGANIC")) return object(name.kind(), name.owner());
        TokenSets owner = setsOf(name.kind(), name.owner());
        TokenSet tokens = owner == null ? null : owner.material(name.id());
        return tokens == null ? null : new Target(from.equals(owner) ? name.id() : name.label(), tokens);
    }

    private @Nullable Target object(String kind, String id) {
        TokenSets named = setsOf(kind, id);
        if (named == null) return null;
        return new Target(id, kind.equals("INORGANIC") ? named.asInorganic() : named.everything());
    }

    private @Nullable Target local(String kind, String id) {
        int index = from.indexOf(from.object.locals().definition(kind, id));
        return index == TokenSets.NOWHERE ? null : new Target(id, from.openedBy(index));
    }

    private @Nullable TokenSets setsOf(String kind, String id) {
        if (from.object.object().kind().equals(kind)
                && from.object.object().id().equals(id)) return from;
        ObjectMeaning found = from.context.find(kind, id);
        return found == null ? null : others.computeIfAbsent(found, meaning -> new TokenSets(meaning, from.context));
    }
}
