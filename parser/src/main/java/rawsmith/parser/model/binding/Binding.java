package rawsmith.parser.model.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.GameNumbers;
import rawsmith.parser.model.Field;
import rawsmith.parser.model.Model;
import rawsmith.parser.model.Value;

/** Gathers tokens into a model as the game reads them: the last of a kind wins, unless that kind repeats. */
public final class Binding {
    private final Model model;
    private final Map<String, List<Value>> repeated = new HashMap<>();

    public Binding(Model model) {
        this.model = model;
    }

    /** Passes over a token that the model has no field for, or that lacks arguments. */
    public void add(String name, List<String> arguments) {
        Field field = model.field(name).orElse(null);
        Value value = field == null ? null : read(field, arguments);
        if (field == null || value == null) return;
        if (field.presence() != Field.Presence.REPEATED) {
            model.set(name, value);
            return;
        }
        List<Value> items = repeated.get(field.name());
        if (items == null) {
            items = new ArrayList<>(((Value.Repeated) model.get(name).orThrow()).items());
            repeated.put(field.name(), items);
        }
        items.add(value);
    }

    public void finish() {
        for (Map.Entry<String, List<Value>> list : repeated.entrySet()) {
            model.set(list.getKey(), new Value.Repeated(list.getValue()));
        }
    }

    private static @Nullable Value read(Field field, List<String> arguments) {
        if (field.isFlag()) return new Value.Flag(true);
        if (arguments.size() < field.required()) return null;
        List<Value> parts = new ArrayList<>();
        for (int i = 0; i < Math.min(arguments.size(), field.arguments().size()); i++) {
            Field.Type type = field.arguments().get(i);
            String text = arguments.get(i);
            if (type == Field.Type.REST) {
                parts.add(new Value.Text(String.join(":", arguments.subList(i, arguments.size()))));
            } else if (type == Field.Type.INT || (type == Field.Type.SCALAR && GameNumbers.startsWithNumber(text))) {
                parts.add(new Value.Int(GameNumbers.readInt(text)));
            } else {
                parts.add(new Value.Text(text));
            }
        }
        if (field.arguments().size() > 1) return new Value.Tuple(parts);
        return parts.isEmpty() ? new Value.Text("") : parts.get(0);
    }
}
