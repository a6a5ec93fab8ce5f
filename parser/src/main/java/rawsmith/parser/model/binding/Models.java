package rawsmith.parser.model.binding;

import java.util.List;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.model.Model;
import rawsmith.parser.model.Value;
import rawsmith.parser.syntax.Token;

/** Fills models. Safe on any thread; no argument or result is null. */
public final class Models {
    private Models() {}

    /**
     * Reads tokens into a model and returns it. Numbers are read as the game reads them, so "1.5" is 1. A token that
     * the model has no field for, or that lacks arguments, is passed over.
     */
    public static <M extends Model> M bind(M model, List<Token> tokens) {
        Binding binding = new Binding(model);
        for (Token token : tokens) binding.add(token.name(), token.arguments());
        binding.finish();
        return model;
    }

    /** As {@link #bind}, for tokens that assembly has made. */
    public static <M extends Model> M bindFields(M model, List<? extends Fields> tokens) {
        Binding binding = new Binding(model);
        for (Fields token : tokens) binding.add(token.name(), token.fieldsFrom(1));
        binding.finish();
        return model;
    }

    /** Sets the field that holds a declared model's ID, and returns the model. */
    public static Model identified(Model model, String field, String id) {
        model.set(field, new Value.Text(id)).orThrow();
        return model;
    }
}
