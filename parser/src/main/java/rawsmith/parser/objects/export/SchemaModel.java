package rawsmith.parser.objects.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Choice;
import rawsmith.parser.language.schema.Parameter;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.language.schema.ValueType;
import rawsmith.parser.model.Field;
import rawsmith.parser.model.Material;
import rawsmith.parser.model.Model;
import rawsmith.parser.model.Result;
import rawsmith.parser.model.Value;

/** By-name access for a scope that has no declared model: its fields come straight from the schema. */
public final class SchemaModel implements Model {
    private static final Map<Scope, Map<String, Field>> FIELDS = new ConcurrentHashMap<>();

    private final Scope scope;
    private final Map<String, Field> fields;
    private final Map<String, Value> values = new HashMap<>();

    public SchemaModel(Scope scope) {
        this.scope = scope;
        this.fields = FIELDS.computeIfAbsent(scope, SchemaModel::fieldsOf);
    }

    @Override
    public String modelName() {
        return scope.name();
    }

    @Override
    public List<Field> fields() {
        return fields.values().stream().distinct().toList();
    }

    @Override
    public Optional<Field> field(String name) {
        return Optional.ofNullable(fields.get(name));
    }

    @Override
    public Result get(String name) {
        Field field = fields.get(name);
        return field == null
                ? new Result.NoSuchField(name)
                : new Result.Done(values.getOrDefault(field.name(), initial(field)));
    }

    @Override
    public Result set(String name, Value value) {
        Field field = fields.get(name);
        if (field == null) return new Result.NoSuchField(name);
        if (!field.accepts(value)) return new Result.WrongType(field, value);
        values.put(field.name(), value);
        return new Result.Done(value);
    }

    @Override
    public Result take(String name) {
        Field field = fields.get(name);
        return field == null ? new Result.NoSuchField(name) : replace(name, initial(field));
    }

    @Override
    public boolean setToken(String name) {
        return set(name, new Value.Flag(true)) instanceof Result.Done;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SchemaModel that && scope.equals(that.scope) && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return modelName() + values();
    }

    private static Value initial(Field field) {
        if (field.isFlag()) return new Value.Flag(false);
        return field.presence() == Field.Presence.REPEATED ? new Value.Repeated(List.of()) : new Value.Absent();
    }

    private static Map<String, Field> fieldsOf(Scope scope) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (TokenSpec spec : scope.tokens()) {
            if (fields.containsKey(spec.name())) continue;
            List<String> names = spellings(spec);
            Field field = fieldOf(spec, names);
            for (String name : names) fields.put(name, field);
        }
        return fields;
    }

    /** A schema line may list different tokens as well as spellings of one, so only Material knows which are which. */
    private static List<String> spellings(TokenSpec spec) {
        Field declared = spec.scope().name().equals("material_template")
                ? new Material().field(spec.name()).orElse(null)
                : null;
        if (declared == null) return List.of(spec.name());
        return Stream.concat(Stream.of(declared.name()), declared.aliases().stream())
                .filter(name -> spec.scope().token(name) != null)
                .toList();
    }

    private static Field fieldOf(TokenSpec spec, List<String> names) {
        List<Field.Type> types = new ArrayList<>();
        int required = addTypes(spec.parameters(), types);
        Field.Presence presence = spec.isFlag()
                ? Field.Presence.ALWAYS
                : spec.repeats() || spec.keyLength() > 0 ? Field.Presence.REPEATED : Field.Presence.OPTIONAL;
        return new Field(names.get(0), names.subList(1, names.size()), presence, types, required);
    }

    /** Returns how many of the added types are required. From where positions stop being fixed, all is one text. */
    private static int addTypes(List<Parameter> parameters, List<Field.Type> types) {
        int required = 0;
        for (int i = 0; i < parameters.size() && !types.contains(Field.Type.REST); i++) {
            Parameter parameter = parameters.get(i);
            boolean last = i == parameters.size() - 1;
            if (parameter instanceof Parameter.Slot slot) {
                types.add(typeOf(slot));
                required++;
            } else if (parameter instanceof Parameter.Compound compound) {
                required += addTypes(compound.parameters(), types);
            } else if (parameter instanceof Parameter.Group group && last && !group.repeats()) {
                addTypes(group.parameters(), types);
            } else {
                types.add(Field.Type.REST);
                required += last && ((Parameter.Group) parameter).optional() ? 0 : 1;
            }
        }
        return required;
    }

    private static Field.Type typeOf(Parameter.Slot slot) {
        ValueType first = slot.types().get(0);
        if (first instanceof Choice || (first instanceof ValueType.Plain plain && plain.takesTheRest()))
            return Field.Type.REST;
        long numbers = slot.types().stream()
                .filter(ValueType.WholeNumber.class::isInstance)
                .count();
        if (numbers == slot.types().size()) return Field.Type.INT;
        return numbers > 0 || slot.types().contains(ValueType.Plain.TILE) ? Field.Type.SCALAR : Field.Type.TEXT;
    }
}
