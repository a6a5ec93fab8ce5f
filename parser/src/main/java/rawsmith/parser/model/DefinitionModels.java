package rawsmith.parser.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.schema.FileType;
import rawsmith.parser.schema.Schema;
import rawsmith.parser.schema.Scope;
import rawsmith.parser.schema.TokenSpec;

/** Chooses and fills the model of a definition: a declared one where there is one, else the schema's. */
final class DefinitionModels {
    private DefinitionModels() {}

    static Model of(Definition definition) {
        Model model =
                switch (definition.kind()) {
                    case "MATERIAL_TEMPLATE" -> new MaterialTemplate().setId(definition.id());
                    case "TISSUE_TEMPLATE" -> new Tissue().setId(definition.id());
                    case "TILE_PAGE" -> new TilePage().setId(definition.id());
                    case "PALETTE" -> new Palette().setId(definition.id());
                    case "MOD" -> new ModInfo();
                    default -> new SchemaModel(scopeOf(definition.kind()));
                };
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : definition.entries()) {
            entries.add(entry);
            if (entry.name().equals("SELECT_CASTE") && entry.words().equals(List.of("ALL")))
                entries.addAll(entry.entries());
        }
        bind(model, entries);
        if (definition.kind().equals("INORGANIC")) {
            // It is its own material, and so has what its template gave it.
            definition.materialValues().forEach(values -> values.forEach(model::set));
        }
        return model;
    }

    static @Nullable Model under(Definition definition, Entry opener) {
        return under(scopeOf(definition.kind()), definition.entries(), opener);
    }

    private static @Nullable Model under(Scope scope, List<Entry> entries, Entry opener) {
        for (Entry entry : entries) {
            TokenSpec spec = scope.token(entry.name());
            Scope opened = spec == null ? null : spec.opens();
            if (opened == null) continue;
            Model found = entry.equals(opener)
                    ? bind(new SchemaModel(opened), entry.entries())
                    : under(opened, entry.entries(), opener);
            if (found != null) return found;
        }
        return null;
    }

    private static Model bind(Model model, List<Entry> entries) {
        Binding binding = new Binding(model);
        for (Entry entry : entries) binding.add(entry.name(), entry.words());
        binding.finish();
        return model;
    }

    /** Tokens outside any object have their file's OBJECT type as their kind. */
    private static Scope scopeOf(String kind) {
        for (FileType type : Schema.get().fileTypes()) {
            TokenSpec opener = type.scope().token(kind);
            if (opener != null && opener.role() != TokenSpec.Role.MEMBER)
                return Objects.requireNonNullElse(opener.opens(), type.scope());
            if (type.object().equals(kind) || (type.isModInfo() && kind.equals("MOD"))) return type.scope();
        }
        throw new IllegalStateException("This version of Rawsmith knows no objects of the kind " + kind);
    }
}
