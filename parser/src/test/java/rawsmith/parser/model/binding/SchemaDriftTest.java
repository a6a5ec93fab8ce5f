package rawsmith.parser.model.binding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.Scope;
import rawsmith.parser.language.schema.TokenSpec;
import rawsmith.parser.model.Field;
import rawsmith.parser.model.Material;
import rawsmith.parser.model.MaterialTemplate;
import rawsmith.parser.model.ModInfo;
import rawsmith.parser.model.Model;
import rawsmith.parser.model.Palette;
import rawsmith.parser.model.TilePage;
import rawsmith.parser.model.Tissue;
import rawsmith.parser.model.Value;
import rawsmith.parser.objects.export.SchemaModel;

/** A declared model has a field of the right type for every token of its scope, and no other but its ID. */
class SchemaDriftTest {
    static Stream<Arguments> models() {
        return Stream.of(
                Arguments.of("material", new Material(), Set.of("MATERIAL")),
                Arguments.of("material_template", new MaterialTemplate(), Set.of("MATERIAL_TEMPLATE")),
                Arguments.of("tissue", new Tissue(), Set.of("TISSUE")),
                Arguments.of("tile_page", new TilePage(), Set.of("TILE_PAGE")),
                Arguments.of("palette", new Palette(), Set.of("PALETTE")),
                Arguments.of("info", new ModInfo(), Set.of()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("models")
    void theModelMatchesItsScope(String scopeName, Model model, Set<String> idField) {
        Scope scope = Schema.get().scope(scopeName);
        // A token that opens a scope, such as SYNDROME, is an entry of the definition rather than a value.
        List<Field> wanted = new SchemaModel(scope)
                .fields().stream()
                        .filter(field -> scope.token(field.name()).opens() == null)
                        .toList();
        List<Field> declared = model.fields().stream()
                .filter(field -> !idField.contains(field.name()))
                .toList();
        assertThat(declared).containsExactlyInAnyOrderElementsOf(wanted);
    }

    @Test
    void everyScopeHasByNameAccess() {
        for (Scope scope : Schema.get().scopes()) {
            Model model = new SchemaModel(scope);
            for (TokenSpec spec : scope.tokens()) {
                Value initial = model.get(spec.name()).orThrow();
                assertThat(model.setToken(spec.name())).as(spec.toString()).isEqualTo(spec.isFlag());
                assertThat(model.take(spec.name()).orThrow()).isEqualTo(spec.isFlag() ? new Value.Flag(true) : initial);
            }
            assertThat(model.values()).isEmpty();
        }
    }
}
