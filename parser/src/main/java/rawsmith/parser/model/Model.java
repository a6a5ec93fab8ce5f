package rawsmith.parser.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An object's values, reached by the names of their tokens.
 *
 * <p>A model is mutable and belongs to one thread at a time. No argument or result is null. Changing a model changes
 * no file. Only Rawsmith implements this, and it may gain methods.
 */
public interface Model {
    /** What this is a model of, such as "TilePage". */
    String modelName();

    /** Every field with its type, in the order declared. */
    List<Field> fields();

    /** The field's value. */
    Result get(String name);

    /** Sets the field, and gives back the new value. */
    Result set(String name, Value value);

    /** Resets the field to what a new model has, and gives back the old value. */
    Result take(String name);

    /** Sets the flag of that name. False if there is no such field, or if it is not a flag. */
    boolean setToken(String name);

    /** The field of that name, if there is one. */
    default Optional<Field> field(String name) {
        List<Field> all = fields();
        int hash = name.hashCode();
        for (int i = 0, count = all.size(); i < count; i++) {
            Field field = all.get(i);
            if (field.name().hashCode() == hash && field.name().equals(name)) return Optional.of(field);
        }
        for (Field field : all) {
            if (field.aliases().contains(name)) return Optional.of(field);
        }
        return Optional.empty();
    }

    /** Sets the field, and gives back the old value. */
    default Result replace(String name, Value value) {
        Result old = get(name);
        Result outcome = set(name, value);
        return outcome instanceof Result.Done ? old : outcome;
    }

    /** Exchanges the field's value with the other model's, and gives back this one's old value. Both change or neither. */
    default Result swap(String name, Model other) {
        Result theirs = other.get(name);
        if (!(theirs instanceof Result.Done incoming)) return theirs;
        Result ours = replace(name, incoming.value());
        if (!(ours instanceof Result.Done outgoing)) return ours;
        Result outcome = other.set(name, outgoing.value());
        if (outcome instanceof Result.Done) return ours;
        set(name, outgoing.value());
        return outcome;
    }

    /** A snapshot of the values by name, without absent values, flags that are off and empty lists. */
    default Map<String, Value> values() {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Field field : fields()) {
            Value value = get(field.name()).orThrow();
            boolean empty = value instanceof Value.Absent
                    || (value instanceof Value.Flag flag && !flag.value())
                    || (value instanceof Value.Repeated repeated
                            && repeated.items().isEmpty());
            if (!empty) values.put(field.name(), value);
        }
        return Collections.unmodifiableMap(values);
    }
}
