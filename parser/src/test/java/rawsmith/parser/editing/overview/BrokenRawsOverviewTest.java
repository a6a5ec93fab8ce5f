package rawsmith.parser.editing.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import rawsmith.parser.Raws;
import rawsmith.parser.language.schema.Schema;
import rawsmith.parser.language.schema.TokenSpec;

/** Half-written raws are what an overview sees most. */
class BrokenRawsOverviewTest {
    private static final Map<String, String> SCOPES = Map.of(
            "CREATURE", "creature caste attack ability",
            "INORGANIC", "inorganic syndrome effect",
            "PLANT", "plant growth",
            "ENTITY", "entity position",
            "REACTION", "reaction reagent product",
            "INTERACTION", "interaction interaction_source interaction_target interaction_effect syndrome",
            "ITEM_WEAPON", "item_weapon",
            "ITEM_ARMOR", "item_armor",
            "ITEM_TOOL", "item_tool");

    @Test
    void everyTokenMayLackItsArgumentsOrHaveWrongOnes() {
        for (String arguments : List.of(
                "", ":", ":x:y:z:x:y:z:x", ":-1:-1:-1:-1:-1:-1", ":0:0:0:0", ":99999999999:99999999999:99999999999")) {
            SCOPES.forEach((kind, scopes) -> {
                StringBuilder text = new StringBuilder("[" + kind + ":ODD]");
                for (String scope : scopes.split(" ", -1)) {
                    for (TokenSpec outer : Schema.get().scope(scope).tokens()) {
                        text.append("[" + outer.name() + arguments + "]");
                        if (outer.opens() != null) {
                            outer.opens().tokens().forEach(inner -> text.append("[" + inner.name() + arguments + "]"));
                        }
                    }
                }
                Raws raws = Explained.onTheGame().with(kind.startsWith("ITEM") ? "ITEM" : kind, text.toString());
                Explained odd = Explained.of(raws, kind, "ODD");
                assertThat(odd.facts()).as(kind + arguments).isNotEmpty();
                assertThat(odd.overview().toString()).as(kind + arguments).doesNotContain("NaN", "Infinity");
            });
        }
    }
}
