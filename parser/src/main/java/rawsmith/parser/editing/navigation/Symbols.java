package rawsmith.parser.editing.navigation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.checks.analysis.Analysis;
import rawsmith.parser.editing.CaretContext;
import rawsmith.parser.editing.Location;
import rawsmith.parser.editing.TokenMeaning;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.mods.problem.Place;
import rawsmith.parser.objects.assembly.AssembledToken;
import rawsmith.parser.objects.catalog.RawObject;
import rawsmith.parser.objects.meaning.IdMention;
import rawsmith.parser.objects.meaning.Meanings;
import rawsmith.parser.objects.meaning.ObjectMeaning;
import rawsmith.parser.syntax.Token;

/** Finds what an ID means, and where it is defined. */
public final class Symbols {
    private Symbols() {}

    /** The symbol whose ID is at a position. */
    public static Optional<Symbol> at(Analysis analysis, Path file, int offset) {
        CaretContext cursor = CaretContext.at(analysis, file, offset);
        return Optional.ofNullable(cursor == null ? null : at(cursor));
    }

    /** Where the ID at a position is defined; for a label, every place that declares it. */
    public static List<Location> definitions(Analysis analysis, Path file, int offset) {
        Symbol symbol = at(analysis, file, offset).orElse(null);
        if (symbol != null && symbol.definition() != null) {
            return List.of(Location.of(analysis.workspace(), symbol.definition()));
        }
        return symbol == null
                ? List.of()
                : Usages.of(analysis, symbol).stream()
                        .filter(Usages.Usage::defines)
                        .map(Usages.Usage::location)
                        .toList();
    }

    public static @Nullable Symbol at(CaretContext cursor) {
        TokenMeaning meaning = cursor.meaning();
        if (meaning == null || cursor.object == null) {
            return null;
        }
        Meanings meanings = cursor.analysis.meanings();
        // On the name of an opening token, the object that it opens is meant.
        TokenSpec spec = meaning.spec();
        int field = cursor.field == 0 && spec != null && spec.role() != TokenSpec.Role.MEMBER ? 1 : cursor.field;
        Place place = Place.of(meaning.token(), field);
        for (IdMention mention : IdOccurrences.in(cursor.object, meaning.token().field(field), meanings)) {
            if (place.equals(placeOf(mention.token(), mention.argument().field()))) {
                Symbol symbol = resolve(mention, cursor.object, meanings);
                return symbol.definition() != null || symbol.reach() == ValueType.Reach.GLOBAL
                        ? symbol
                        : whereUsed(symbol, place, meanings);
            }
        }
        return null;
    }

    /** A template, plan or variation names the local IDs of its users, so the first of them says what is meant. */
    private static Symbol whereUsed(Symbol unresolved, Place place, Meanings meanings) {
        for (ObjectMeaning user : meanings.all()) {
            Scope scope = user.object().scope();
            if (scope != null
                    && scope.canDefineLocal(unresolved.kind())
                    && user.locals().has(unresolved.kind(), unresolved.id())) {
                for (IdMention mention : IdOccurrences.in(user, unresolved.id(), meanings)) {
                    if (place.equals(placeOf(mention.token(), mention.argument().field()))) {
                        return resolve(mention, user, meanings);
                    }
                }
            }
        }
        return unresolved;
    }

    /** The field in a file that holds an assembled token's field; the whole call if no one field does. */
    static Place placeOf(AssembledToken token, int field) {
        String value = token.field(field);
        Token call = token.call();
        if (call == null || value.equals(token.source().field(token.sourceField(field)))) {
            return Place.of(token.source(), token.sourceField(field));
        }
        int argument = token.callField(field);
        return argument > 0 ? Place.of(call, argument) : Place.of(call);
    }

    public static Place placeOfDefinition(AssembledToken definition, String id) {
        return placeOf(definition, definition.fieldsFrom(1).indexOf(id) + 1);
    }

    /** What a mention means in one object. */
    static Symbol resolve(IdMention mention, ObjectMeaning object, Meanings meanings) {
        for (ValueType alternative : mention.alternatives()) {
            Symbol found = alternative instanceof ValueType.Id type ? find(type, mention, object, meanings) : null;
            if (found != null) {
                return found;
            }
        }
        ValueType.Id type = mention.type();
        return new Symbol(
                type.reach() == ValueType.Reach.GLOBAL ? type.reach() : ValueType.Reach.LOCAL,
                type.kind(),
                mention.id(),
                type.defines() ? placeOf(mention.token(), mention.argument().field()) : null);
    }

    private static @Nullable Symbol find(
            ValueType.Id type, IdMention mention, ObjectMeaning object, Meanings meanings) {
        String id = mention.id();
        if (type.reach() == ValueType.Reach.GLOBAL) {
            RawObject target = meanings.catalog().find(type.kind(), id);
            return target == null ? null : new Symbol(type.reach(), target.kind(), id, Place.of(target.head(), 1));
        }
        ObjectMeaning holder =
                type.reach() == ValueType.Reach.OWNED ? meanings.find(type.owner(), mention.ownerId()) : object;
        AssembledToken definition = type.reach() == ValueType.Reach.ANYWHERE
                ? meanings.localsAnywhere(type.kind()).get(id)
                : holder == null ? null : holder.locals().definition(type.kind(), id);
        if (definition != null) {
            return new Symbol(ValueType.Reach.LOCAL, type.kind(), id, placeOfDefinition(definition, id));
        }
        return type.reach() == ValueType.Reach.LABEL ? new Symbol(type.reach(), type.kind(), id, null) : null;
    }
}
