package rawsmith.parser.model;

import java.util.List;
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

    /** As {@link #bind}, for tokens that are in no file: each is its name followed by its arguments. */
    public static <M extends Model> M bindFields(M model, List<List<String>> tokens) {
        Binding binding = new Binding(model);
        for (List<String> fields : tokens) binding.add(fields.get(0), fields.subList(1, fields.size()));
        binding.finish();
        return model;
    }
}
