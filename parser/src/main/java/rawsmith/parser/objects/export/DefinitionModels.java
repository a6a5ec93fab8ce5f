package rawsmith.parser.objects.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rawsmith.parser.language.schema.Fields;
import rawsmith.parser.language.schema.FileType;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.model.Definition;
import rawsmith.parser.model.Entry;
import rawsmith.parser.model.Field;
import rawsmith.parser.model.Material;
import rawsmith.parser.model.MaterialTemplate;
import rawsmith.parser.model.ModInfo;
import rawsmith.parser.model.Model;
import rawsmith.parser.model.Palette;
import rawsmith.parser.model.TilePage;
import rawsmith.parser.model.Tissue;
import rawsmith.parser.model.binding.Binding;
import rawsmith.parser.model.binding.Models;
import rawsmith.parser.objects.creature.TokenNesting;

/** Chooses and fills the model of a definition: a declared one where there is one, else the schema's. */
public final class DefinitionModels {
    /** The kind under which an info.txt is known. */
    public static final String MOD = "MOD";

    private DefinitionModels() {}

    public static Model of(Definition definition) {
        String id = definition.id();
        Model model =
                switch (definition.kind()) {
                    case "MATERIAL_TEMPLATE" -> Models.identified(new MaterialTemplate(), "MATERIAL_TEMPLATE", id);
                    case "TISSUE_TEMPLATE" -> Models.identified(new Tissue(), "TISSUE", id);
                    case "TILE_PAGE" -> Models.identified(new TilePage(), "TILE_PAGE", id);
                    case "PALETTE" -> Models.identified(new Palette(), "PALETTE", id);
                    case MOD -> new ModInfo();
                    default -> new SchemaModel(scopeOf(definition.kind()));
                };
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : definition.entries()) {
            entries.add(entry);
            if (TokenNesting.selectsAllCastes(fieldsOf(entry))) entries.addAll(entry.entries());
        }
        bind(model, entries);
        if (definition.kind().equals("INORGANIC")) {
            // It is its own material. Unset fields are copied too, since a template wipes what stands before it.
            for (Material material : definition.materials()) {
                for (Field field : material.fields())
                    model.set(field.name(), material.get(field.name()).orThrow());
            }
        }
        return model;
    }

    public static @Nullable Model under(Definition definition, Entry opener) {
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

    private static Fields fieldsOf(Entry entry) {
        return Fields.of(
                Stream.concat(Stream.of(entry.name()), entry.words().stream()).toList());
    }

    /** Tokens outside any object have their file's OBJECT type as their kind. */
    private static Scope scopeOf(String kind) {
        for (FileType type : Schema.get().fileTypes()) {
            TokenSpec opener = type.scope().token(kind);
            if (opener != null && opener.role() != TokenSpec.Role.MEMBER)
                return Objects.requireNonNullElse(opener.opens(), type.scope());
            if (type.object().equals(kind) || (type.isModInfo() && kind.equals(MOD))) return type.scope();
        }
        throw new IllegalStateException("This version of Rawsmith knows no objects of the kind " + kind);
    }
}
